import { Incumbent } from './incumbent';
import { Matcher } from './lagrangian';
import type { Options } from './options';
import type { Outcome, Prices, Run, Snapshot } from './outcome';
import { Tariffs } from './tariffs';
import { createRandom } from './random';
import type { SubgradientSettings } from './types';

/** Bits a two-hop frame, for each of the solver's nats. */
const BITS = 1 / (2 * Math.LN2);

/**
 * The paper's algorithm: price each pair at its water-filling power for the weight (1 + δ) w, choose the pairs, and move
 * τ and δ along the subgradient. τ and δ are the paper's, with P = 1 and the widest W = 1.
 * `greedy` chooses down the sorted values in place of the exact assignment, and so has no bound.
 */
export class SubgradientRun implements Run {
  private readonly matcher: Matcher;
  private readonly incumbent: Incumbent;
  private readonly list: Int32Array;
  private readonly delta: Float64Array;
  private readonly userRate: Float64Array;
  private readonly favourite: Int32Array;
  private readonly columnTaken: Uint8Array;
  /** The paper's τ × this = the solver's. */
  private readonly tauScale: number;
  private tau: number;
  private iteration = 0;
  private done = false;
  private bound = Infinity;
  private boundPrices: Prices | null = null;
  private priced: Prices = { tau: 0, delta: [] };
  private keptBound = Infinity;

  constructor(
    private readonly options: Options,
    private readonly settings: SubgradientSettings,
    private readonly greedy: boolean,
  ) {
    const { users, slots, minRate, rateUnit } = options.problem;
    const tariffs = new Tariffs(new Float64Array(users), minRate, Infinity);
    for (let user = 0; user < users; user++) tariffs.open[2 * user] = 1;
    this.matcher = new Matcher(options, tariffs);
    this.incumbent = new Incumbent(options);
    this.incumbent.offer();
    this.list = options.all();
    const random = createRandom(settings.seed);
    this.tau = random();
    this.delta = Float64Array.from(minRate, () => random());
    this.userRate = new Float64Array(users);
    this.favourite = new Int32Array(slots);
    this.columnTaken = new Uint8Array(slots + 1);
    this.tauScale = rateUnit / options.objectiveUnit / BITS;
  }

  step(): boolean {
    if (this.done) return false;
    const { options, delta, matcher, incumbent } = this;
    this.priced = { tau: this.tau * this.tauScale, delta: Array.from(delta, (own, k) => own * options.weight[k]) };
    const bound = this.choose(this.priced);
    if (bound < this.bound) [this.bound, this.boundPrices] = [bound, this.priced];
    incumbent.offerPicks(matcher.picks);
    const moved = this.update(this.settings.stepSize / Math.sqrt(++this.iteration));
    this.done = !moved || this.iteration >= this.settings.maxIterations;
    if (this.done && !this.greedy && incumbent.best.unmetCount > 0) {
      // The bound so far is for every minimum. With no price on the unmet ones, it is for those that are kept.
      const { unmet, tau } = incumbent.best;
      const kept = this.priced.delta.map((own, user) => (unmet[user] ? 0 : own));
      const free = { tau: tau || this.priced.tau, delta: kept.map(() => 0) };
      this.keptBound = Math.min(this.choose({ tau: this.priced.tau, delta: kept }), this.choose(free));
    }
    return true;
  }

  outcome(): Outcome {
    const { best } = this.incumbent;
    return {
      allocation: best,
      bound: Math.max(best.unmetCount > 0 ? this.keptBound : this.bound, best.objective),
      leastUnmet: best.unmetCount > 0 && this.bound < 0 ? 1 : 0,
      prices: this.boundPrices ?? this.priced,
    };
  }

  latest(): Snapshot {
    return { allocation: this.incumbent.trial, prices: this.priced, bound: this.bound };
  }

  /** Leaves the chosen pairs in the matcher and returns the dual function's value. */
  private choose({ tau, delta }: Prices): number {
    const { options, matcher, list } = this;
    const { tariffs } = matcher.pricer;
    tariffs.tau = tau;
    let owed = 0;
    for (let user = 0; user < delta.length; user++) {
      tariffs.weight[user] = options.weight[user] + delta[user];
      owed += delta[user] * options.problem.minRate[user];
    }
    if (this.greedy) this.chooseGreedily();
    const bound = this.greedy ? Infinity : tau * (1 + 1e-10) - owed * (1 - 1e-10) + matcher.match(list, list.length);
    return Number.isFinite(bound) ? bound : Infinity;
  }

  /** Going down the sorted values is the same as always taking the best pair whose slots are free, which needs no sort. */
  private chooseGreedily(): void {
    const { favourite, columnTaken, list, options } = this;
    const { pricer, picks, idleValue } = this.matcher;
    const { value, stride } = pricer;
    const { slots } = options.problem;
    pricer.price(list, list.length, idleValue);
    columnTaken.fill(0);
    for (let row = 0; row < slots; row++) favourite[row] = pricer.bestFreeColumn(row, columnTaken);
    for (let left = slots; left > 0;) {
      let best = -1;
      for (let row = 0; row < slots; row++) {
        if (favourite[row] < 0) continue;
        if (best < 0 || value[row * stride + favourite[row]] > value[best * stride + favourite[best]]) best = row;
      }
      const column = favourite[best];
      if (columnTaken[column]) {
        favourite[best] = pricer.bestFreeColumn(best, columnTaken);
        continue;
      }
      picks[best] = pricer.pick[best * stride + column];
      if (column < slots) columnTaken[column] = 1;
      favourite[best] = -1;
      left--;
    }
  }

  /** False once every multiplier has settled. */
  private update(step: number): boolean {
    const { options, delta, userRate, settings } = this;
    const { pricer, picks } = this.matcher;
    const { table, minRate } = options.problem;
    let power = 0;
    userRate.fill(0);
    for (const pick of picks) {
      if (pick < 0) continue;
      const user = options.user(pick >> 1);
      pricer.respond(pick >> 1, 2 * user);
      power += pricer.power;
      userRate[user] += pricer.rate;
    }
    const tau = Math.min(Math.max(this.tau - step * (1 - power), this.tau / 2), 2 * this.tau);
    let moved = Math.abs(tau - this.tau) > settings.tauTolerance * Math.max(tau, 1);
    this.tau = Math.max(tau, 1e-280);
    for (let user = 0; user < delta.length; user++) {
      const surplus = table.users[user].weight * BITS * (userRate[user] - minRate[user]);
      const next = Math.max(0, delta[user] - step * surplus);
      moved ||= Math.abs(next - delta[user]) > settings.deltaTolerance * Math.max(next, 1);
      delta[user] = next;
    }
    return moved;
  }
}

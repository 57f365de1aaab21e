import { Blend } from './blend';
import type { Incumbent } from './incumbent';
import type { Lagrangian } from './lagrangian';
import { Master } from './master';
import type { Options } from './options';
import { bonusAt, rewardAt, TAU, type Region } from './region';
import type { Allocation } from './water-filling';

// oxlint-disable-next-line typescript/no-explicit-any
export const T: any = {
  smooth: 0.5,
  sc: 0.3,
  ss: 0.1,
  eps: 1e-5,
  seed: 1,
  pol: 1,
  pd: 3,
  pe: 4,
  ini: 0.5,
  pr: 1,
  tol: 0.3,
  stall: 0.1,
  thr: 0.1,
  dive: 0.5,
  piv: 0,
  drop: 0.25,
  loose: 0.4,
  pen: 1,
  like: 0.03,
  extra: 1,
  rounds: 0,
  nodes: 0,
};

/** What all the searches of one solve share. */
export interface Workspace {
  options: Options;
  lagrangian: Lagrangian;
  incumbent: Incumbent;
}

/**
 * Lowers one region's bound by column generation. Each round, the linear programme proposes prices; the Lagrangian
 * turns them into a bound and an assignment; and that assignment's pairs become new columns.
 */
export class Relaxation {
  readonly blend: Blend;
  private readonly master: Master;
  private readonly proposed: Float64Array;
  private readonly probe: Float64Array;
  private region: Region;
  private length = 0;
  private round = 0;
  private smoothing = 0.5;
  private waivers = 0;

  constructor(
    private readonly space: Workspace,
    root: Region,
    allWaivers: number,
  ) {
    this.region = root;
    this.master = new Master(space.options, root.minimum, allWaivers);
    this.blend = new Blend(space.options, this.master);
    this.proposed = new Float64Array(root.prices.length);
    this.probe = new Float64Array(root.prices.length);
  }

  /** `waivers` is how many more minimums may be given up in this region. */
  open(region: Region, waivers: number): void {
    const { problem } = this.space.options;
    if (region.depth > 0) {
      const { keeps, list } = region;
      region.list = new Int32Array(list.length);
      this.length = 0;
      for (let at = 0; at < list.length; at++) if (!keeps || keeps(list[at])) region.list[this.length++] = list[at];
      region.keeps = null;
      problem.work += 4 * list.length + 2000;
    } else this.length = region.list.length;
    this.region = region;
    this.waivers = waivers;
    this.round = 0;
    this.smoothing = T.smooth;
    this.centreBound = Infinity;
    this.master.lp.penalty = T.pen * Math.sqrt(problem.slots);
    this.master.makeRoom();
    if (T.seed) this.anticipate(region);
    this.master.restrict(region, this.length);
    T.nodes++;
  }
  private centreBound = Infinity;

  /** The best estimate of what the region's relaxation is worth. */
  get value(): number {
    return Math.min(this.master.lp.objective, this.region.bound);
  }

  /** A new count of pairs needs other rates from each; without such columns the first prices would be wild. */
  private anticipate(region: Region): void {
    const { blend, master } = this;
    const { options } = this.space;
    if (options.problem.equalPower) return;
    for (let at = 0; at < blend.length; at++) {
      const option = blend.option[at];
      const user = options.user(option);
      const before = blend.pairs[2 * user] + blend.pairs[2 * user + 1];
      if (!options.countsAll(user)) continue;
      for (let range = 2 * user; range < 2 * user + 2; range++) {
        const count = Math.min(Math.max(before, region.fewest[range]), region.most[range]);
        if (region.fewest[range] < 0 || count === before || master.isSettled(range, count)) continue;
        const width = options.width(option);
        const rate =
          T.seed === 1
            ? blend.rate[at] + options.problem.minRate[user] * (1 / count - 1 / before)
            : options.problem.minRate[user] / count;
        const power =
          width * options.floor[option] * Math.expm1((count === 1 ? options.problem.minRate[user] : rate) / width);
        if (power > 0 && power <= 1) master.addPair(option, range, power, options.rate(option, power), 0.01);
      }
    }
  }

  /** Leaves the region with just the options that survived. */
  close(): void {
    const { region, length } = this;
    region.list = 2 * length < region.list.length ? region.list.slice(0, length) : region.list.subarray(0, length);
  }

  /** Adds an allocation's pairs as columns, at their own powers. */
  seed({ choice, power }: Allocation): void {
    const { options } = this.space;
    for (let row = 0; row < choice.length; row++) {
      const option = choice[row];
      if (option < 0 || !(power[row] > 0)) continue;
      const charged = options.problem.equalPower ? 0 : power[row];
      this.master.addPair(option, 2 * options.user(option), charged, options.rate(option, power[row]), 0);
    }
  }

  /** One round. `cutoff` gives the value that a bound must pass to be of interest. True when more would gain little. */
  step(cutoff: () => number, gap: number): boolean {
    const { master, region, probe, proposed } = this;
    const { lagrangian, incumbent, options } = this.space;
    const { lp } = master;
    const first = this.round++ === 0;
    T.rounds++;
    const smoothing = first ? 1 : this.smoothing;
    for (let at = 0; at < probe.length; at++)
      probe[at] = smoothing * region.prices[at] + (1 - smoothing) * proposed[at];
    const bound = lagrangian.evaluate(region, this.length, probe, this.waivers, lp.penalty);
    region.bound = Math.min(region.bound, bound);
    if (bound < this.centreBound) {
      this.centreBound = bound;
      region.prices.set(probe);
    }
    if (region.bound <= cutoff()) return true;
    incumbent.offerPicks(lagrangian.matcher.picks);
    if (region.bound <= cutoff()) return true;

    master.makeRoom();
    // With more than a slot's worth between bound and cutoff, hardly any option can be ruled out.
    const close = (bound - cutoff()) * options.problem.slots < T.pr * bound;
    if (close) this.length = lagrangian.prune(region.list, this.length, cutoff());
    const added = this.addColumns();
    const before = lp.objective;
    const scale = Math.max(region.bound, 1e-6);
    options.problem.work += lp.solve(
      Math.max(
        0.05 * gap * scale,
        T.tol * Math.min(region.bound - Math.max(cutoff(), first ? 0 : before), 0.1 * scale) * (smoothing > 0 ? 1 : 0),
      ) / options.problem.slots,
    );
    master.readPrices(proposed);
    this.blend.read();
    const feasible = lp.violation < 1e-6;
    if (feasible) incumbent.offerBlend(this.blend, region, lagrangian.matcher);
    // Worth its cost only when more of the gap lies in the allocation than in the bound.
    const roundingLags = T.pol * (lp.objective - cutoff()) > region.bound - lp.objective;
    if (feasible && roundingLags && region.bound > cutoff())
      incumbent.polish(region.prices[TAU], region.list, this.length);
    if (T.log)
      console.log(
        region.depth,
        this.round,
        bound.toFixed(5),
        region.bound.toFixed(5),
        lp.objective.toFixed(5),
        lp.violation.toFixed(4),
        cutoff().toFixed(5),
        this.length,
        lp.count,
        added,
        options.problem.work,
      );
    if (region.bound <= cutoff()) return true;

    const stalled = !first && lp.objective <= before + 1e-3 * gap * scale;
    const exhausted = stalled && added === 0 && smoothing === 0;
    const slow = !first && lp.objective <= before + T.stall * (region.bound - before);
    this.smoothing =
      (stalled || slow) && (added === 0 || bound <= this.centreBound) ? Math.max(0, smoothing - T.drop) : T.smooth;
    const slack = region.bound - lp.objective;
    const margin = lp.objective - cutoff();
    const settled = exhausted || (margin > 0 && slack <= Math.min(T.loose * margin, 0.003 * scale) + 0.1 * gap * scale);
    if (!settled) return this.round > 400;
    if (feasible || lp.penalty > 1e7) return true;
    lp.penalty *= 30;
    return false;
  }

  private addColumns(): number {
    const { options, lagrangian } = this.space;
    const { picks } = lagrangian.matcher;
    let added = 0;
    for (let row = 0; row < picks.length; row++) {
      if (picks[row] < 0) continue;
      const option = picks[row] >> 1;
      added += this.addColumn(option, 2 * options.user(option) + (picks[row] & 1));
    }
    options.problem.work += 100 * picks.length;
    return added;
  }

  private addColumn(option: number, range: number): number {
    const { pricer } = this.space.lagrangian.matcher;
    if (!pricer.tariffs.open[range] || pricer.respond(option, range) === -Infinity) return 0;
    return this.master.addPair(option, range, pricer.power, pricer.rate, this.smoothing === 0 ? 1e-9 : T.like) ? 1 : 0;
  }
}

/** The prices at which an allocation's own powers are the best response. */
export function pricesOf(
  { options }: Workspace,
  { choice, power, tau, unmet }: Allocation,
  prices: Float64Array,
): void {
  prices[TAU] = tau;
  if (options.problem.equalPower) return;
  for (let row = 0; row < choice.length; row++) {
    const option = choice[row];
    if (option < 0 || !(power[row] > 0)) continue;
    const user = options.user(option);
    const level = options.floor[option] + power[row] / options.width(option);
    const delta = unmet[user] ? 0 : Math.max(0, level * tau - options.weight[user]);
    prices[rewardAt(2 * user)] = T.ini * delta * options.problem.minRate[user];
    prices[bonusAt(2 * user)] = 0;
  }
}

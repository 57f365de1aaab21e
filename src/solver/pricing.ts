import type { Options } from './options';

/** Below this SNR at full power, u (λ − f) cancels too badly to use. */
const FAINT_SNR = 1e-3;
/** Lets a pair that needs exactly the whole budget through. */
const BUDGET_SLACK = 1 + 1e-9;

/**
 * What a pair is paid: weight · r + reward · min(r / target, 1) + bonus − tau · p.
 * Each user has two tariffs, at 2k and 2k + 1, and a pair takes the better of those that are open.
 */
export class Tariffs {
  tau = 1;
  readonly open: Uint8Array;
  /** The pair must reach the target by itself. */
  readonly alone: Uint8Array;
  readonly reward: Float64Array;
  readonly bonus: Float64Array;

  constructor(
    readonly weight: Float64Array,
    readonly target: Float64Array,
    readonly maxPower: number,
  ) {
    this.open = new Uint8Array(2 * weight.length);
    this.alone = new Uint8Array(2 * weight.length);
    this.reward = new Float64Array(2 * weight.length);
    this.bonus = new Float64Array(2 * weight.length);
  }
}

/** Values every option at its best power and keeps the best for each row and column. */
export class Pricer {
  /** The matrices' row length. The last entry of a row is its best direct link. */
  readonly stride: number;
  readonly value: Float64Array;
  /** 2 × option + which of its user's tariffs, or −1 to leave the row idle. */
  readonly pick: Int32Array;
  /** The value of each entry of the list last priced. */
  readonly listValue: Float64Array;
  /** Set by `respond`. */
  power = 0.5;
  rate = 0.5;

  constructor(
    private readonly options: Options,
    readonly tariffs: Tariffs,
  ) {
    const { slots } = options.problem;
    this.stride = slots + 1;
    this.value = new Float64Array(slots * this.stride);
    this.pick = new Int32Array(slots * this.stride);
    this.listValue = new Float64Array(options.count);
  }

  /** `idleValue` is what each row earns with no pair. Entries that a direct link beats are replaced by it. */
  price(list: Int32Array, length: number, idleValue: Float64Array): void {
    const { options, value, pick, stride, tariffs } = this;
    const { slots } = options.problem;
    if (options.relayed) value.fill(-Infinity);
    for (let row = 0; row < slots; row++) {
      value[row * stride + slots] = idleValue[row];
      pick[row * stride + slots] = -1;
    }
    for (let start = 0, end = 0; start < length; start = end) {
      const group = options.group[list[start]];
      end = this.groupEnd(list, start, length, group);
      const first = 2 * options.groupUser[group];
      if (tariffs.open[first]) this.priceGroup(list, start, end, first, true);
      if (tariffs.open[first + 1]) this.priceGroup(list, start, end, first + 1, !tariffs.open[first]);
    }
    options.problem.work += 40 * options.groupUser.length;
    if (!options.relayed) return;
    for (let row = 0; row < slots; row++) {
      const direct = row * stride + slots;
      const directValue = value[direct];
      const directPick = pick[direct];
      for (let at = direct - slots; at < direct; at++) {
        if (value[at] > directValue) continue;
        value[at] = directValue;
        pick[at] = directPick;
      }
    }
    options.problem.work += 2 * slots * slots;
  }

  /** An option's value under a tariff, exact at any SNR. Leaves the best power and its rate in `power` and `rate`. */
  respond(option: number, tariff: number): number {
    const { options, tariffs } = this;
    const { tau, maxPower } = tariffs;
    const weight = tariffs.weight[tariff >> 1];
    const target = tariffs.target[tariff >> 1];
    const reward = tariffs.reward[tariff];
    if (options.problem.equalPower) {
      this.power = 0;
      this.rate = options.logGain[option];
      if (tariffs.alone[tariff] && this.rate * BUDGET_SLACK < target) return -Infinity;
    } else {
      const width = options.width(option);
      const floor = options.floor[option];
      let power = width * (weight / tau - floor);
      if (reward > 0 || tariffs.alone[tariff]) {
        const needed = width * floor * Math.expm1(target / width);
        if (tariffs.alone[tariff] && needed > maxPower * BUDGET_SLACK) return -Infinity;
        const eager = tariffs.alone[tariff] ? needed : width * ((weight + reward / target) / tau - floor);
        power = Math.max(power, Math.min(needed, eager));
      }
      this.power = Math.max(0, Math.min(power, maxPower));
      this.rate = options.rate(option, this.power);
    }
    const earned = reward > 0 ? reward * Math.min(this.rate / target, 1) : 0;
    return weight * this.rate + earned + tariffs.bonus[tariff] - tau * this.power;
  }

  /** The row's most valuable column among those not taken; the direct link's entry on a tie. */
  bestFreeColumn(row: number, taken: Uint8Array): number {
    const { value, stride } = this;
    const base = row * stride;
    let best = stride - 1;
    if (!this.options.relayed) return best;
    for (let column = 0; column < stride - 1; column++) {
      if (value[base + column] > value[base + best] && !taken[column]) best = column;
    }
    return best;
  }

  private groupEnd(list: Int32Array, start: number, length: number, group: number): number {
    let low = start + 1;
    let high = length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.options.group[list[middle]] === group) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The closed form of `respond`: the best power gives exactly the target, clamped between two water levels. */
  private priceGroup(list: Int32Array, start: number, end: number, tariff: number, fresh: boolean): void {
    const { options, tariffs, value, pick, listValue, stride } = this;
    const { floor, logGain, row, column } = options;
    const { tau, maxPower } = tariffs;
    const width = options.width(list[start]);
    const weight = tariffs.weight[tariff >> 1];
    const target = tariffs.target[tariff >> 1];
    const reward = tariffs.reward[tariff];
    const bonus = tariffs.bonus[tariff];
    const alone = tariffs.alone[tariff] === 1;
    const needy = alone || reward > 0;
    const eagerWeight = reward > 0 ? weight + reward / target : weight;
    const level = weight / tau;
    const eagerLevel = eagerWeight / tau;
    const logLevel = Math.log(level);
    const logEagerLevel = alone ? Infinity : Math.log(eagerLevel);
    const targetNats = needy ? target / width : 0;
    const powerPerFloor = width * Math.expm1(targetNats);
    const faintFloor = 1 / (FAINT_SNR * width);
    const equalPower = options.problem.equalPower;
    const side = tariff & 1;
    let slow = 0;
    for (let at = start; at < end; at++) {
      const option = list[at];
      const f = floor[option];
      const nats = logLevel + logGain[option];
      const eagerNats = logEagerLevel + logGain[option];
      let power = 0;
      let worth = bonus;
      if (equalPower) {
        const rate = logGain[option];
        worth += weight * rate + (rate >= target ? reward : (reward * rate) / target);
        if (alone && rate * BUDGET_SLACK < target) worth = -Infinity;
      } else if (eagerNats > -1e-9) {
        if (nats >= targetNats) {
          power = width * (level - f);
          worth += weight * width * nats + reward - tau * power;
        } else if (eagerNats >= targetNats) {
          power = powerPerFloor * f;
          worth += weight * target + reward - tau * power;
        } else if (eagerNats > 0) {
          power = width * (eagerLevel - f);
          worth += eagerWeight * width * eagerNats - tau * power;
        }
        if (alone && nats < targetNats && power > maxPower * BUDGET_SLACK) worth = -Infinity;
        else if (power > maxPower || f > faintFloor) {
          worth = this.respond(option, tariff);
          slow++;
        }
      }
      if (fresh || worth > listValue[at]) listValue[at] = worth;
      const cell = row[option] * stride + column[option];
      if (worth > value[cell]) {
        value[cell] = worth;
        pick[cell] = 2 * option + side;
      }
    }
    options.problem.work += 4 * (end - start) + 30 * slow;
  }
}

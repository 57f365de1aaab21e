import type { Blend } from './blend';
import type { Options } from './options';
import {
  bonusAt,
  childOf,
  IGNORED,
  KEPT,
  limitPairs,
  OPTIONAL,
  rewardAt,
  splitRange,
  UNLIMITED,
  waiveMinimum,
  type Region,
} from './region';

const WHOLE = 1e-3;
/** How far from whole a share is. */
const doubt = (share: number): number => Math.min(share, 1 - share);

/** Divides a region so that its blend lies in no part. The likelier part comes first; none if the blend is whole. */
export function branch(options: Options, region: Region, blend: Blend): Region[] {
  return (
    tighten(region, blend) ??
    onWaiver(region, blend) ??
    onCount(region, blend) ??
    onSlot(options, region, blend) ??
    onOption(options, region, blend) ??
    []
  );
}

/** What a range's minimum and count cost at the region's prices. At zero, its count is of no interest. */
function pressure(region: Region, range: number): number {
  return Math.max(region.prices[rewardAt(range)], 0) + Math.abs(region.prices[bonusAt(range)]);
}

function tighten(region: Region, blend: Blend): Region[] | null {
  let child: Region | null = null;
  for (let range = 0; range < region.fewest.length; range++) {
    if (region.fewest[range] < 0 || region.fewest[range ^ 1] >= 0 || blend.chosen[range] < WHOLE) continue;
    const pairs = blend.pairs[range] / blend.chosen[range];
    const count = Math.floor(pairs);
    const inside = count >= region.fewest[range] && count < region.most[range];
    if (!inside || doubt(pairs - count) < 0.02 || pressure(region, range) < 1e-6) continue;
    child ??= childOf(region);
    splitRange(child, range, count);
  }
  return child && [child];
}

function onWaiver(region: Region, blend: Blend): Region[] | null {
  let user = -1;
  let most = WHOLE;
  for (let k = 0; k < region.minimum.length; k++) {
    if (region.minimum[k] !== OPTIONAL || doubt(blend.waived[k]) <= most) continue;
    most = doubt(blend.waived[k]);
    user = k;
  }
  return user < 0 ? null : decideMinimum(region, user, blend.waived[user] > 0.5);
}

function decideMinimum(region: Region, user: number, waiveFirst: boolean): Region[] {
  const [kept, waived] = [childOf(region), childOf(region)];
  kept.minimum[user] = KEPT;
  waiveMinimum(waived, user);
  return waiveFirst ? [waived, kept] : [kept, waived];
}

function onCount(region: Region, blend: Blend): Region[] | null {
  let best = { score: 0, user: -1, count: 0, fewFirst: true };
  for (let range = 0; range < region.fewest.length; range++) {
    const user = range >> 1;
    const chosen = blend.chosen[range];
    if (region.minimum[user] === IGNORED || chosen < WHOLE) continue;
    const pairs = blend.pairs[range] / chosen;
    const between = chosen < 1 - WHOLE;
    if (between && region.most[range] >= region.fewest[range ^ 1]) continue;
    const count = between ? region.most[range] : Math.floor(pairs);
    const few = between ? chosen : 1 - (pairs - count);
    const score = doubt(few) * (pressure(region, range) + (between ? pressure(region, range ^ 1) : 0));
    if (doubt(few) > 0.02 && score > Math.max(best.score, 1e-7)) best = { score, user, count, fewFirst: few > 0.5 };
  }
  const { user, count, fewFirst } = best;
  if (user < 0) return null;
  if (region.minimum[user] === OPTIONAL) return decideMinimum(region, user, false);
  const [few, many] = [childOf(region), childOf(region)];
  const parts = [limitPairs(few, user, 0, count) && few, limitPairs(many, user, count + 1, UNLIMITED) && many];
  return (fewFirst ? parts : parts.reverse()).filter((part) => part !== false);
}

/** On whether a slot of either hop serves a user. */
function onSlot(options: Options, region: Region, blend: Blend): Region[] | null {
  const { slots } = options.problem;
  let best = { score: 0, option: -1, firstHop: true, share: 0 };
  for (let at = 0; at < blend.length; at++) {
    if (blend.share[at] > 1 - WHOLE) continue;
    const option = blend.option[at];
    const user = options.user(option);
    let inRow = 0;
    let inColumn = 0;
    let rivals = 0;
    for (let other = 0; other < blend.length; other++) {
      const own = options.user(blend.option[other]) === user;
      if (own && options.row[blend.option[other]] === options.row[option]) inRow += blend.share[other];
      if (options.column[blend.option[other]] !== options.column[option]) continue;
      if (own) inColumn += blend.share[other];
      else rivals += blend.share[other];
    }
    const stake = 0.01 + Math.max(pressure(region, 2 * user), pressure(region, 2 * user + 1));
    if (doubt(inRow) > WHOLE && doubt(inRow) * stake > best.score) {
      best = { score: doubt(inRow) * stake, option, firstHop: true, share: inRow };
    }
    const contest = options.column[option] < slots ? Math.min(inColumn, rivals) : 0;
    if (contest > WHOLE && contest * stake > best.score) {
      best = { score: contest * stake, option, firstHop: false, share: inColumn };
    }
  }
  options.problem.work += 4 * blend.length * blend.length;
  if (best.option < 0) return null;
  const user = options.user(best.option);
  const slotOf = best.firstHop ? options.row : options.column;
  const slot = slotOf[best.option];
  const [given, denied] = [childOf(region), childOf(region)];
  given.keeps = (option) => slotOf[option] !== slot || options.user(option) === user;
  denied.keeps = (option) => slotOf[option] !== slot || options.user(option) !== user;
  if (best.firstHop) given.forced[slot] = 1;
  return best.share > 0.5 ? [given, denied] : [denied, given];
}

function onOption(options: Options, region: Region, blend: Blend): Region[] | null {
  let best = -1;
  for (let at = 0; at < blend.length; at++) {
    if (doubt(blend.share[at]) > (best < 0 ? 2e-5 : doubt(blend.share[best]))) best = at;
  }
  return best < 0 ? null : decideOption(options, region, blend.option[best]);
}

function decideOption(options: Options, region: Region, chosen: number): Region[] {
  const row = options.row[chosen];
  const column = options.column[chosen] < options.problem.slots ? options.column[chosen] : -1;
  const [given, denied] = [childOf(region), childOf(region)];
  given.keeps = (option) => option === chosen || (options.row[option] !== row && options.column[option] !== column);
  given.forced[row] = 1;
  denied.keeps = (option) => option !== chosen;
  return [given, denied];
}

/**
 * For a region whose bound stays high although its blend is whole, which rounding can cause: decides anything still open.
 * Null once one allocation is all that is left.
 */
export function branchBlindly(options: Options, region: Region): Region[] | null {
  const inRow = new Int32Array(options.problem.slots);
  for (const option of region.list) inRow[options.row[option]]++;
  const open = region.list.find((option) => inRow[options.row[option]] > 1 || !region.forced[options.row[option]]);
  if (open !== undefined) return decideOption(options, region, open);
  const user = region.minimum.indexOf(OPTIONAL);
  return user < 0 ? null : decideMinimum(region, user, false);
}

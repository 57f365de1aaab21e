import type { CellResult, Pair } from '../../../src/solver/types';
import type { Recording } from '../../e2e/probe';

export function print(label: string, figure: string, target = ''): void {
  console.log(`    ${label.padEnd(44)} ${figure}${target && `  (target: ${target})`}`);
}

function spread(values: number[]): string {
  if (values.length === 0) throw new Error('nothing was measured');
  const sorted = [...values].sort((a, b) => a - b);
  const at = (share: number): string => sorted[Math.floor(share * (sorted.length - 1))].toFixed(1);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`;
}

/** For every move, the time until a frame was painted with an allocation for that place or a later one. */
export function latency({ moveMs, calls }: Recording, until: 'drawnMs' | 'answeredMs' = 'drawnMs'): string {
  return spread(moveMs.map((ms) => (calls.find(({ pointerMs }) => pointerMs >= ms)?.[until] ?? Infinity) - ms));
}

export const roundTrip = ({ calls }: Recording): string =>
  spread(calls.map(({ sentMs, answeredMs = Infinity }) => answeredMs - sentMs));

export function smoothness({ frameMs, longTaskMs }: Recording): string {
  const perSecond = (1000 * (frameMs.length - 1)) / (frameMs.at(-1)! - frameMs[0]);
  const longest = longTaskMs.length > 0 ? `, the longest ${Math.max(...longTaskMs).toFixed(0)} ms` : '';
  return `${perSecond.toFixed(0)} frames a second, ${longTaskMs.length} long tasks${longest}`;
}

/** Of the other users' pairs in a cell, the share that one answer has and the next has not. */
export function reshuffled({ calls }: Recording, dragged: string): string {
  const keysOf = (pairs: Pair[]): string[] =>
    pairs.flatMap(({ user, relay, hop1, hop2 }) => (user === dragged ? [] : JSON.stringify([user, relay, hop1, hop2])));
  const last = new Map<string, CellResult>();
  let [pairs, changed] = [0, 0];
  for (const result of calls.flatMap(({ results }) => results)) {
    const [before, after] = [keysOf(last.get(result.id)?.pairs ?? []), keysOf(result.pairs)];
    pairs += before.length;
    changed += before.filter((key) => !after.includes(key)).length;
    last.set(result.id, result);
  }
  return `${((100 * changed) / pairs).toFixed(2)}%`;
}

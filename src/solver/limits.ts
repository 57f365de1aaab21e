import type { CellResult } from './types';

export interface CellSize {
  subcarriers: number;
  bands: number;
  users: number;
  relays: number;
}

export const CELL_LIMITS = {
  /** Bands × subcarriers a band. */
  slots: 768,
  users: 2048,
  relays: 128,
  /** Slots² × users, in a cell with relays: this sets the memory. */
  pairings: 12_000_000,
  /** Pairings × relays: this sets the time to the first answer. */
  relayedPairings: 200_000_000,
  /** Slots × users × relays: the size of the gain table. */
  gains: 2_000_000,
} as const;

/** Says why the solver will not take a cell of this size; null if it will. */
export function tooLarge({ subcarriers, bands, users, relays }: CellSize): string | null {
  const slots = subcarriers * bands;
  const pairings = relays > 0 ? slots * slots * users : 0;
  const checks: [count: number, limit: number, what: string][] = [
    [slots, CELL_LIMITS.slots, 'subcarriers over all its bands'],
    [users, CELL_LIMITS.users, 'users'],
    [relays, CELL_LIMITS.relays, 'relays'],
    [pairings, CELL_LIMITS.pairings, 'pairings (subcarriers² × users)'],
    [pairings * relays, CELL_LIMITS.relayedPairings, 'relayed pairings (subcarriers² × users × relays)'],
    [slots * users * relays, CELL_LIMITS.gains, 'relay gains (subcarriers × users × relays)'],
  ];
  const past = users > 0 && checks.find(([count, limit]) => count > limit);
  if (!past) return null;
  const [count, limit, what] = past;
  return `This cell has ${count.toLocaleString('en')} ${what}; the limit is ${limit.toLocaleString('en')}. Use fewer subcarriers, or add base stations to split it.`;
}

export function tooLargeResult(
  id: string,
  users: readonly { id: string; minRate: number }[],
  note: string,
): CellResult {
  return {
    id,
    status: 'too-large',
    objective: 0,
    bound: null,
    gap: null,
    unmet: users.filter((user) => user.minRate > 0).map((user) => user.id),
    mostMetProved: false,
    solveMs: 0,
    pairs: [],
    users: users.map((user) => ({
      id: user.id,
      rate: 0,
      minRate: user.minRate,
      shortfall: user.minRate > 0 ? 'too-large' : null,
    })),
    multipliers: null,
    note,
  };
}

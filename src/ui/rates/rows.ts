import type { CellResult, Shortfall } from '../../solver/types';

export interface RateRow {
  id: string;
  rate: number;
  minRate: number;
  /** Null when the minimum is met. */
  shortfall: Shortfall | 'unserved' | null;
  /** The rate that each band carries on the last hop. */
  byBand: Map<string, number>;
}

export type RateOrder = 'listed' | 'margin' | 'rate';

const rowsByResult = new WeakMap<CellResult, RateRow[]>();

/** Cached, since a drag leaves all cells but one as they were. */
export function rowsOf(result: CellResult): RateRow[] {
  const cached = rowsByResult.get(result);
  if (cached) return cached;
  const rows = new Map(result.users.map((user): [string, RateRow] => [user.id, { ...user, byBand: new Map() }]));
  for (const { user, hop1, hop2, rate } of result.pairs) {
    const { band } = hop2 ?? hop1;
    const byBand = rows.get(user)?.byBand;
    byBand?.set(band, (byBand.get(band) ?? 0) + rate);
  }
  rowsByResult.set(result, [...rows.values()]);
  return rowsOf(result);
}

const margin = ({ rate, minRate, shortfall }: RateRow): number =>
  minRate > 0 ? rate / minRate : shortfall ? 0 : Number.MAX_VALUE;

export function sortRows(rows: RateRow[], order: RateOrder): RateRow[] {
  if (order === 'listed') return rows;
  return rows.toSorted(order === 'rate' ? (a, b) => b.rate - a.rate : (a, b) => margin(a) - margin(b));
}

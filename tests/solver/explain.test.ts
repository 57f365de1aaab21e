import { expect, test } from 'vitest';
import { explain } from '../../src/solver/explain';
import { solveCell } from '../../src/solver/solve';
import type { GainTable } from '../../src/solver/types';
import { rateOf } from './reference';
import { knownCases } from './tables';

const TABLES = knownCases()
  .filter(({ name }) => /^(paper|budget)-/.test(name))
  .map(({ table }) => table);

/** The fastest of every relay, second band and pair of subcarriers. */
function fastestRelayed(table: GainTable, user: number, band: number, power: number): number | undefined {
  const rates = table.bsRelay.flatMap((heard, relay) =>
    heard[band].flatMap((a, i) =>
      table.relayUser[relay][user].flatMap((onward, second) => {
        const d = table.bsUser[user][band][i];
        const width = Math.min(table.bands[band].width, table.bands[second].width);
        return onward.filter((c) => a > d && c > d).map((c) => rateOf({ width, gain: (a * c) / (a + c - d) }, power));
      }),
    ),
  );
  return rates.length ? Math.max(...rates) : undefined;
}

test.each(TABLES)('finds each band’s best options, as trying them all does (%#)', (table) => {
  const result = solveCell(table, { effort: 'live' });
  table.users.forEach(({ id }, user) => {
    const { bands, power, chosen } = explain(table, result, id);
    bands.forEach(({ direct, relayed }, band) => {
      const gain = Math.max(...table.bsUser[user][band]);
      expect(direct.rate / rateOf({ width: table.bands[band].width, gain }, power)).toBeCloseTo(1, 9);
      expect((relayed?.rate ?? -1) / (fastestRelayed(table, user, band, power) ?? -1)).toBeCloseTo(1, 9);
    });
    // The chosen link is one of those tried, so none of the best can be slower.
    const best = Math.max(...bands.flatMap(({ direct, relayed }) => [direct.rate, relayed?.rate ?? 0]));
    expect(best * (1 + 1e-9)).toBeGreaterThanOrEqual(chosen?.rate ?? 0);
  });
});

test('names the pair that holds a better slot', () => {
  const table: GainTable = {
    format: 'triband-gains',
    version: 1,
    bandUse: 'select',
    subcarriers: 2,
    bands: [{ id: 'v', width: 1 }],
    power: 2,
    users: ['near', 'far'].map((id) => ({ id, weight: 1, minRate: 1 })),
    relays: [],
    bsUser: [[[100, 90]], [[50, 0.1]]],
    bsRelay: [],
    relayUser: [],
  };
  const { chosen, bands } = explain(table, solveCell(table), 'near');
  expect(chosen?.hop1.subcarrier).toBe(1);
  expect(bands[0].direct).toMatchObject({ hop1: { subcarrier: 0 }, inUse: false, blockedBy: [{ user: 'far' }] });
});

import { describe, expect, test } from 'vitest';
import { solveCell } from '../../src/solver/solve';
import { SCHEMES } from '../../src/solver/types';
import { faults, slotCount } from './reference';
import { macroTable, oneBand } from './tables';

const tables = [1, 2, 3, 4, 5, 6].map((seed) => macroTable(seed, 6, 3, 2, seed % 2 ? 'select' : 'aggregate'));

describe.each(SCHEMES)('%s', (scheme) => {
  test('gives a valid allocation that does not pass the optimal bound', () => {
    const compared = tables.filter((table) => {
      const result = solveCell(table, { scheme });
      expect(faults(table, result)).toEqual([]);
      if (result.unmet.length > 0) return false;
      expect(result.objective).toBeLessThanOrEqual(solveCell(table).bound! * (1 + 1e-12));
      return true;
    });
    expect(compared.length).toBeGreaterThan(2);
  });

  test('gives the same answer every time', () => {
    const [first, second] = [0, 1].map(() => ({ ...solveCell(tables[1], { scheme }), solveMs: 0 }));
    expect(second).toEqual(first);
  });
});

test('no-pairing forwards on the band and subcarrier that it received on, where optimal does not', () => {
  const relayed = (scheme: 'no-pairing' | 'optimal') =>
    tables.flatMap((table) => solveCell(table, { scheme }).pairs).filter(({ relay }) => relay !== null);
  const restricted = relayed('no-pairing');
  expect(restricted.length).toBeGreaterThan(0);
  expect(restricted.map(({ hop2 }) => hop2)).toEqual(restricted.map(({ hop1 }) => hop1));
  expect(relayed('optimal').some(({ hop1, hop2 }) => hop1.band !== hop2!.band)).toBe(true);
});

test('equal-power gives each pair one share of the budget', () => {
  for (const table of tables) {
    const { pairs } = solveCell(table, { scheme: 'equal-power' });
    expect(pairs).toHaveLength(slotCount(table));
    for (const pair of pairs) expect(pair.bsPower + pair.relayPower).toBeCloseTo(table.power / slotCount(table), 10);
  }
});

test.each([
  ['lte-only', 'lte'],
  ['e-only', 'e'],
] as const)('%s uses that band alone, and refuses a table without it', (scheme, band) => {
  const hops = tables.flatMap((table) => solveCell(table, { scheme }).pairs).flatMap(({ hop1, hop2 }) => [hop1, hop2]);
  expect(new Set(hops.filter((hop) => hop !== null).map((hop) => hop.band))).toEqual(new Set([band]));
  expect(() => solveCell(oneBand(tables[0], 'v'), { scheme })).toThrow(`a band with the id "${band}"`);
});

test('dual bounds the optimum, and greedy gives no bound', () => {
  for (const table of tables) {
    const dual = solveCell(table, { scheme: 'dual' });
    if (dual.unmet.length === 0) expect(dual.bound).toBeGreaterThanOrEqual(solveCell(table).objective);
    expect(solveCell(table, { scheme: 'greedy' }).bound).toBeNull();
  }
});

test('the subgradient loop follows its settings', () => {
  const run = (subgradient: object) => solveCell(tables[0], { scheme: 'dual', subgradient, trace: true }).trace!;
  const iterations = (subgradient: object) => run(subgradient).at(-1)!.iteration;
  expect(iterations({ maxIterations: 7 })).toBe(7);
  expect(iterations({ tauTolerance: 0.1, deltaTolerance: 0.1 })).toBeLessThan(iterations({}));
  expect(run({ stepSize: 0.01 })[3].tau).not.toBe(run({})[3].tau);
  expect(run({ seed: 2 })[0].tau).not.toBe(run({})[0].tau);
});

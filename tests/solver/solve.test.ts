import { describe, expect, test } from 'vitest';
import { tooLarge } from '../../src/solver/limits';
import { solveCell, solveSteps } from '../../src/solver/solve';
import type { CellResult, GainTable } from '../../src/solver/types';
import { faults } from './reference';
import { anySceneTable } from './scene-tables';
import { macroTable } from './tables';

const seeds = (count: number) => Array.from({ length: count }, (_, at) => at + 2);
const links = ({ pairs }: CellResult) => pairs.map(({ user, relay, hop1, hop2 }) => ({ user, relay, hop1, hop2 }));
const scaled = <T>(gains: T, factor: number): T =>
  (Array.isArray(gains) ? gains.map((each) => scaled(each, factor)) : (gains as number) * factor) as T;
const withGains = (table: GainTable, factor: number): GainTable => ({
  ...table,
  bsUser: scaled(table.bsUser, factor),
  bsRelay: scaled(table.bsRelay, factor),
  relayUser: scaled(table.relayUser, factor),
});

describe('on cells too large to enumerate', () => {
  test.each(seeds(30))('cell %i has valid answers that respect each other’s bounds', (seed) => {
    const table = anySceneTable(seed);
    const [full, live] = [solveCell(table), solveCell(table, { effort: 'live' })];
    expect([...faults(table, full), ...faults(table, live)]).toEqual([]);
    expect(live.unmet).toHaveLength(full.unmet.length);
    expect(live.objective).toBeGreaterThanOrEqual(full.objective * 0.99);
    if (String(live.unmet) !== String(full.unmet)) return;
    expect(live.bound).toBeGreaterThanOrEqual(full.objective * (1 - 1e-12));
    expect(full.bound).toBeGreaterThanOrEqual(live.objective * (1 - 1e-12));
  });

  test.each(seeds(10))('cell %i keeps its optimum under a change of units and of the users’ order', (seed) => {
    const table = macroTable(seed, 8, 5, 2, seed % 2 ? 'select' : 'aggregate');
    const other = withGains(table, 1e12);
    other.power *= 1e-4;
    other.bands = table.bands.map(({ id, width }) => ({ id, width: width * 1e8 }));
    other.users = table.users.map((user) => ({ ...user, minRate: user.minRate * 1e8 })).reverse();
    other.bsUser.reverse();
    for (const users of other.relayUser) users.reverse();
    expect(solveCell(other).objective / 1e8 / solveCell(table).objective).toBeCloseTo(1, 3.6);
  });
});

describe('unmet users', () => {
  test('one out of range is named, and the others keep their minimums', () => {
    const table = macroTable(1, 8, 4, 0);
    table.bsUser[2] = scaled(table.bsUser[2], 1e-9);
    const result = solveCell(table);
    expect(result).toMatchObject({ status: 'infeasible', unmet: ['u2'], mostMetProved: true });
    expect(result.users[2].shortfall).toBe('out-of-reach');
  });

  test('with more users than slots, every slot meets one', () => {
    const result = solveCell(withGains(macroTable(1, 4, 40, 1, 'select'), 1e3));
    expect(result.unmet).toHaveLength(36);
    expect(new Set(result.users.map(({ shortfall }) => shortfall))).toEqual(new Set([null, 'no-slot']));
  });

  test('a cell with no users or no bands gives an empty allocation', () => {
    expect(solveCell(macroTable(1, 4, 0, 1))).toMatchObject({ status: 'optimal', objective: 0, pairs: [] });
    const dark = { ...macroTable(1, 4, 1, 0), bands: [], bsUser: [[]] };
    expect(solveCell(dark)).toMatchObject({ status: 'infeasible', unmet: ['u0'], pairs: [] });
  });
});

describe('a warm start', () => {
  const table = macroTable(3, 15, 10, 5);
  const warm = solveCell(table);
  const moved = (factor: number) => ({ ...table, bsUser: table.bsUser.with(0, scaled(table.bsUser[0], factor)) });

  test('keeps the links after a small move, and gives them up after a large one', () => {
    expect(links(solveCell(moved(1.02), { effort: 'live', warm }))).toEqual(links(warm));
    const far = solveCell(moved(1000), { effort: 'live', warm });
    expect(links(far)).not.toEqual(links(warm));
    expect(far.objective).toBeGreaterThan(0.99 * solveCell(moved(1000)).objective);
  });

  test('has no say at full effort', () => {
    expect(solveCell(moved(1.3), { warm }).pairs).toEqual(solveCell(moved(1.3)).pairs);
  });
});

test('steps stream ever better valid results, and end with the answer of one call', () => {
  const table = macroTable(1, 24, 16, 4);
  const solving = solveSteps(table, { targetGap: 0.002 });
  const streamed: CellResult[] = [];
  let step = solving.next();
  for (; !step.done; step = solving.next()) if (step.value) streamed.push(step.value);
  expect(streamed.length).toBeGreaterThan(1);
  expect(streamed.flatMap((result) => faults(table, result))).toEqual([]);
  const objectives = streamed.filter(({ unmet }) => unmet.length === 0).map(({ objective }) => objective);
  expect(objectives).toEqual(objectives.toSorted((a, b) => a - b));
  expect(step.value.pairs).toEqual(solveCell(table, { targetGap: 0.002 }).pairs);
});

test('a trace closes in on the result from both sides, and does not change it', () => {
  const table = macroTable(2, 8, 5, 2);
  const { trace, objective, bound, pairs } = solveCell(table, { trace: true });
  const bounds = trace!.map((step) => step.bound).filter((value) => value !== null);
  expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
  expect(bounds.at(-1)).toBeCloseTo(bound!, 9);
  expect(trace!.at(-1)!.best).toBeCloseTo(objective, 9);
  expect(pairs).toEqual(solveCell(table).pairs);
});

test('a cell past the limits is refused with the cause', () => {
  expect(tooLarge({ subcarriers: 128, bands: 3, users: 64, relays: 16 })).toBeNull();
  const result = solveCell(macroTable(1, 300, 1, 0));
  expect(result).toMatchObject({ status: 'too-large', unmet: ['u0'], bound: null, pairs: [] });
  expect(result.note).toContain('900 subcarriers');
});

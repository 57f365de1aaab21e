import { describe, expect, test } from 'vitest';
import { solveCell } from '../../src/solver/solve';
import { faults } from './reference';
import { knownCases } from './tables';

const cases = knownCases();

describe.each(cases.filter(({ feasible }) => feasible))('$name', ({ table, best, bound }) => {
  test('is proved optimal at full effort, in agreement with HiGHS', () => {
    const result = solveCell(table);
    expect(faults(table, result)).toEqual([]);
    expect(result.status).toBe('optimal');
    expect(result.objective).toBeGreaterThanOrEqual(best * (1 - 1e-4));
    expect(result.objective).toBeLessThanOrEqual(bound * (1 + 1e-6));
    expect(result.bound).toBeGreaterThanOrEqual(best * (1 - 1e-7));
  });

  test('meets every minimum and comes within 1% at live effort', () => {
    const result = solveCell(table, { effort: 'live' });
    expect(faults(table, result)).toEqual([]);
    expect(result.unmet).toEqual([]);
    expect(result.objective).toBeGreaterThanOrEqual(best * 0.99);
    expect(result.bound).toBeGreaterThanOrEqual(best * (1 - 1e-7));
  });
});

describe.each(cases.filter(({ feasible }) => !feasible))('$name', ({ table, mostServed }) => {
  test.each(['full', 'live'] as const)('is proved infeasible and meets the most users at %s effort', (effort) => {
    const result = solveCell(table, { effort });
    expect(faults(table, result)).toEqual([]);
    expect(result.status).toBe('infeasible');
    expect(table.users.length - result.unmet.length).toBe(mostServed);
  });
});

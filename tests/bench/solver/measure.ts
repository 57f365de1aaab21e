import { solveCell } from '../../../src/solver/solve';
import type { CellResult, GainTable, SolveOptions } from '../../../src/solver/types';
import { knownCases } from '../../solver/tables';

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const percent = (share: number): string => `${(100 * share).toPrecision(2)}%`;

export const line = (label: string, figure: string): void => console.log(`  ${label.padEnd(56)} ${figure}`);

/** The run with the median time, from the gain table to the result. */
export function medianSolve(table: GainTable, options: SolveOptions, runs = 5): CellResult {
  const results = Array.from({ length: runs }, () => solveCell(table, options));
  return results.sort((a, b) => a.solveMs - b.solveMs)[runs >> 1];
}

/** Lets the engine compile the solver, as it has in a worker after a moment's use. */
export function warmUp(): void {
  for (let pass = 0; pass < 3; pass++) for (const { table } of knownCases()) solveCell(table);
}

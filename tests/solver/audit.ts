import type { CellResult, GainTable } from '../../src/solver/types';
import { faults } from './reference';

const bits = (mask: number) => mask.toString(2).replaceAll('0', '').length;

/** Every claim of a result that enumeration (`best`, for each set of kept users) shows to be false. */
export function falseClaims(table: GainTable, result: CellResult, best: number[]): string[] {
  const found = faults(table, result);
  const kept = table.users.reduce((mask, user, k) => (result.unmet.includes(user.id) ? mask : mask | (1 << k)), 0);
  const mostMet = Math.max(...best.map((objective, mask) => (objective > -Infinity ? bits(mask) : 0)));
  const { status, bound, objective } = result;
  if (bound !== null && bound < best[kept] * (1 - 1e-9)) found.push(`the bound ${bound} is below ${best[kept]}`);
  if (status === 'optimal' && objective * (1 + 1e-4) < best[kept])
    found.push(`${objective} is not optimal: ${best[kept]} is`);
  if (status === 'infeasible' && mostMet === table.users.length) found.push('a feasible cell is called infeasible');
  if (['optimal', 'feasible'].includes(status) !== (result.unmet.length === 0))
    found.push(`${status} with [${result.unmet.join()}] unmet`);
  if (result.mostMetProved && bits(kept) < mostMet) found.push(`${mostMet} users can be met, not just ${bits(kept)}`);
  result.users.forEach((user, k) => {
    if (user.shortfall === 'out-of-reach' && best[1 << k] > -Infinity) found.push(`${user.id} is within reach`);
  });
  return found;
}

/** Where a result is worse than the best there is: in users met, then in objective, then in what it proved. */
export function shortcomings(table: GainTable, result: CellResult, best: number[], within: number): string[] {
  const mostMet = Math.max(...best.map((objective, mask) => (objective > -Infinity ? bits(mask) : 0)));
  const top = Math.max(...best.filter((_, mask) => bits(mask) === mostMet));
  const met = table.users.length - result.unmet.length;
  if (met < mostMet) return [`meets ${met} users of a possible ${mostMet}`];
  if (met === mostMet && result.objective * (1 + within) < top)
    return [`reaches ${result.objective} of a possible ${top}`];
  if (result.status === 'unresolved') return ['unresolved'];
  return result.gap === null || result.gap > within ? [`leaves a gap of ${result.gap}`] : [];
}

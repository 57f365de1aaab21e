import { solveCell } from '../../../src/solver/solve';
import { anySceneTable } from '../../solver/scene-tables';
import { knownCases } from '../../solver/tables';
import { geometricMean, line, medianSolve, percent, warmUp } from './measure';

const RANDOM_CELLS = 400;

function known(effort: 'full' | 'live'): void {
  const solved = knownCases().map((each) => ({ ...each, result: medianSolve(each.table, { effort }, 3) }));
  const feasible = solved.filter((each) => each.feasible);
  const count = (status: string) => solved.filter(({ result }) => result.status === status).length;
  const times = solved.map(({ result }) => result.solveMs);
  console.log(`The ${solved.length} known tables at ${effort} effort`);
  line('Proved optimal', `${count('optimal')} of ${feasible.length}`);
  line('Proved infeasible', `${count('infeasible')} of ${solved.length - feasible.length}`);
  line('Feasible, with a minimum missed', String(feasible.filter(({ result }) => result.unmet.length > 0).length));
  const losses = feasible.map(({ result, best }) => 1 - result.objective / best);
  line('Worst loss to the best known', percent(Math.max(...losses)));
  line('Worst gap to the bound', percent(Math.max(...feasible.map(({ result }) => result.gap ?? Infinity))));
  line('Time: geometric mean, longest', `${geometricMean(times).toFixed(2)} ms, ${Math.max(...times).toFixed(0)} ms`);
}

function random(): void {
  const tables = Array.from({ length: RANDOM_CELLS }, (_, at) => anySceneTable(at + 1));
  const full = tables.map((table) => solveCell(table));
  const live = tables.map((table) => solveCell(table, { effort: 'live' }));
  const gaps = full.map(({ gap }) => gap ?? Infinity);
  console.log(`${RANDOM_CELLS} random cells of both profiles, up to 16 subcarriers a band, 14 users and 5 relays`);
  line('Full: gap closed to 0.01%', String(gaps.filter((gap) => gap <= 1e-4).length));
  line('Full: worst gap', percent(Math.max(...gaps)));
  line('Full: number of users met proved the most', String(full.filter(({ mostMetProved }) => mostMetProved).length));
  line('Full: longest', `${Math.max(...full.map(({ solveMs }) => solveMs)).toFixed(0)} ms`);
  line(
    'Live: fewer users met than full',
    String(live.filter((each, at) => each.unmet.length > full[at].unmet.length).length),
  );
  line(
    'Live: worst loss to full',
    percent(Math.max(...live.map((each, at) => 1 - each.objective / full[at].objective))),
  );
}

export async function run(): Promise<void> {
  warmUp();
  known('full');
  known('live');
  random();
}

import loadHighs from 'highs';
import { knownCases } from '../../solver/tables';
import { highsModel } from './highs-model';
import { geometricMean, line, medianSolve, warmUp } from './measure';

const GAP = 0.01;
const CAP_S = 10;
const [OPTIMAL, INFEASIBLE] = [7, 8];

export async function run(): Promise<void> {
  console.log(`To a proved gap of 1%, against HiGHS capped at ${CAP_S} s a table (building its model is not timed)`);
  const highs = await loadHighs();
  warmUp();
  const results = knownCases().map(({ name, table }) => {
    const ours = medianSolve(table, { targetGap: GAP });
    if (ours.status !== 'infeasible' && !(ours.gap !== null && ours.gap <= GAP)) throw new Error(`${name} is unproved`);
    const model = highs.createModel(highsModel(table, highs));
    model.options.set({ output_flag: false, mip_rel_gap: GAP, time_limit: CAP_S });
    const start = performance.now();
    const { modelStatus } = model.run();
    const peerMs = Math.min(performance.now() - start, 1000 * CAP_S);
    const widest = Math.max(...table.bands.map(({ width }) => width));
    const agreement = ((model.getObjectiveValue() * widest) / ours.objective).toFixed(3);
    model.dispose();
    const finished = modelStatus === OPTIMAL || modelStatus === INFEASIBLE;
    const outcome = modelStatus === OPTIMAL ? `objective × ${agreement}` : finished ? 'infeasible' : 'capped';
    line(name, `${ours.solveMs.toFixed(2).padStart(7)} ms ${peerMs.toFixed(0).padStart(6)} ms  ${outcome}`);
    return { ours: ours.solveMs, peerMs, ratio: peerMs / ours.solveMs, finished };
  });
  const mean = (key: 'ours' | 'peerMs' | 'ratio') => geometricMean(results.map((result) => result[key]));
  line('Geometric mean: Triband, HiGHS', `${mean('ours').toFixed(2)} ms, ${mean('peerMs').toFixed(0)} ms`);
  line('Times faster: geometric mean (target 300)', mean('ratio').toFixed(0));
  line('Times faster: least (target 1)', Math.min(...results.map(({ ratio }) => ratio)).toFixed(0));
  line('Tables on which HiGHS met its cap', String(results.filter(({ finished }) => !finished).length));
}

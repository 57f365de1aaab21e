import { pathToFileURL } from 'node:url';
import { runOnThreads } from '../../src/cli/sweep-threads';
import { paperStudy } from '../../src/experiments/paper-study';
import { trialsOf, WHOLE } from '../../src/experiments/schedule';
import { EXPERIMENTS, type PaperStudy } from '../../src/experiments/types';

const THREADS = { entry: pathToFileURL('dist/cli/sweep-worker.js'), count: 2 };
const TRIALS = 100;
const TARGET_S = 60;

async function seconds(study: PaperStudy): Promise<number> {
  const started = performance.now();
  await runOnThreads(study, trialsOf(study, WHOLE), THREADS);
  return (performance.now() - started) / 1000;
}

export async function run(): Promise<void> {
  console.log(`The paper's experiments: ${TRIALS} trials on ${THREADS.count} threads, at their default settings`);
  for (const experiment of EXPERIMENTS) {
    const study = { ...paperStudy(experiment), trials: TRIALS };
    const schemes = study.schemes.filter((scheme) => scheme !== 'dual' && scheme !== 'greedy');
    const quick = await seconds({ ...study, schemes });
    const verdict = `${quick < TARGET_S ? 'within' : 'OVER'} the target of ${TARGET_S} s`;
    console.log(`  ${experiment.padEnd(12)} ${quick.toFixed(1).padStart(6)} s  ${schemes.join(', ')}: ${verdict}`);
    if (schemes.length === study.schemes.length) continue;
    console.log(`  ${''.padEnd(12)} ${(await seconds(study)).toFixed(1).padStart(6)} s  with dual and greedy too`);
  }
}

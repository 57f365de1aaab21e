import { paperStudy } from '../../src/experiments/paper-study';
import { runTrials, trialsOf, WHOLE } from '../../src/experiments/schedule';
import { runJob } from '../../src/experiments/trial';
import type { PaperStudy, SceneStudy, Study } from '../../src/experiments/types';
import { preset } from '../radio/scenes';

export const small = (change: Partial<PaperStudy> = {}): PaperStudy => ({
  ...paperStudy('subcarriers'),
  trials: 5,
  x: [4, 6],
  schemes: ['optimal', 'equal-power'],
  ...change,
});

export function sweep(id: string, path: string, x: number[], change: Partial<SceneStudy> = {}): SceneStudy {
  const vary = { path, kind: null, id: null };
  const common = { seed: 1, trials: 2, effort: 'live', measure: 'planned' } as const;
  return { experiment: 'scene', ...common, schemes: ['optimal'], x, vary, scene: preset(id), ...change };
}

export const runHere = (study: Study, shard = WHOLE) =>
  runTrials(study, trialsOf(study, shard), [async (jobs) => jobs.map((job) => runJob(study, job))]);

import { paperStudy } from '../../src/experiments/paper-study';
import type { Experiment, PaperStudy, Samples } from '../../src/experiments/types';
import type { BandUse } from '../../src/solver/types';
import { collect } from './collect';

export interface Findings {
  study: PaperStudy;
  samples: Samples;
}

/** All that was run under one band use. */
export interface Evidence extends Record<Experiment, Findings> {
  bandUse: BandUse;
  /** The `subcarriers` experiment at other values of S0, which the paper does not give. */
  otherS0: Findings[];
}

export const OTHER_S0_DB = [20, 40];

export async function gather(bandUse: BandUse, trials: number, workers: number): Promise<Evidence> {
  async function run(experiment: Experiment, s0Db?: number): Promise<Findings> {
    const usual = paperStudy(experiment);
    const study: PaperStudy = {
      ...usual,
      trials,
      paper: { ...usual.paper, bandUse, s0Db: s0Db ?? usual.paper.s0Db },
      schemes: s0Db === undefined ? usual.schemes : ['optimal', 'no-pairing', 'equal-power'],
    };
    return { study, samples: await collect(study, workers) };
  }
  const otherS0: Findings[] = [];
  for (const s0Db of OTHER_S0_DB) otherS0.push(await run('subcarriers', s0Db));
  return {
    bandUse,
    otherS0,
    bands: await run('bands'),
    distance: await run('distance'),
    subcarriers: await run('subcarriers'),
    users: await run('users'),
  };
}

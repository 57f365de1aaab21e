import { findParameter, type Parameter } from '../scene/parameters';
import { number } from '../scene/parameters/parameter';
import { BAND_IDS, type BandId } from '../scene/types';
import { BAND_LABELS, rateUnit, SCHEME_LABELS } from '../scene/units';
import { LAYOUT_PARAMETERS } from './paper-study';
import { targetParameter } from './targets';
import type { Experiment, Measure, Study } from './types';

const SUBCARRIERS: Parameter = { ...findParameter('paper.subcarriers')!, label: 'Subcarriers in each band, N' };

const PAPER_AXES: Record<Experiment, Parameter> = {
  subcarriers: SUBCARRIERS,
  users: { ...LAYOUT_PARAMETERS.find(({ path }) => path === 'layout.users')!, label: 'Users in each cell, K' },
  bands: SUBCARRIERS,
  distance: {
    ...number('lengthM', 'Link length', 'm', [1, 100_000, 1], 'From the base station to every user.'),
    group: 'network',
  },
};

/** What a study sweeps. */
export function axisParameter(study: Study): Parameter {
  if (study.experiment !== 'scene') return PAPER_AXES[study.experiment];
  const parameter = targetParameter(study.scene, study.vary);
  if (!parameter) throw new Error(`"${study.vary.path}" cannot be swept in this scene.`);
  return parameter;
}

export const MEASURE_LABELS: Record<Measure, string> = {
  weighted: 'Weighted sum rate',
  planned: 'Sum rate',
  interfered: 'Sum rate with interference',
  delivered: 'Delivered rate',
  bands: 'Subcarriers in use',
};

export function measureOf(study: Study): Measure {
  if (study.experiment === 'scene') return study.measure;
  return study.experiment === 'distance' ? 'bands' : 'weighted';
}

/** Empty for a count. */
export function measureUnit(study: Study): string {
  if (measureOf(study) === 'bands') return '';
  return rateUnit(study.experiment === 'scene' ? study.scene.profile : 'paper');
}

export interface Series {
  /** Its name in a CSV file. */
  id: string;
  label: string;
  /** The band that it stands for, if any. */
  band: BandId | null;
}

export function seriesOf(study: Study): Series[] {
  if (measureOf(study) === 'bands') {
    return BAND_IDS.map((band) => ({ id: band.toUpperCase(), label: BAND_LABELS[band], band }));
  }
  return study.schemes.map((id) => ({
    id,
    label: SCHEME_LABELS[id],
    band: id === 'lte-only' ? 'lte' : id === 'e-only' ? 'e' : null,
  }));
}

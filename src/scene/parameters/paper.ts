import { BAND_IDS, type BandId } from '../types';
import { BAND_ENABLED, BAND_USE, FADING, RICIAN_K, SUBCARRIERS } from './common';
import { number, ours, place, type Parameter } from './parameter';

/** Where each band's frequencies may be set, in GHz. */
export const TUNING_GHZ: Record<BandId, [min: number, max: number, step: number]> = {
  lte: [0.5, 7, 0.01],
  v: [40, 75, 0.01],
  e: [60, 100, 0.01],
};

function bandParameters(band: BandId): Parameter[] {
  return place(`paper.bands.${band}.`, { group: 'band', profile: 'paper', band }, [
    BAND_ENABLED,
    ours(
      number('lowGhz', 'Span from', 'GHz', TUNING_GHZ[band], 'One end of the span across which the subcarriers lie.'),
    ),
    ours(
      number(
        'highGhz',
        'Span to',
        'GHz',
        TUNING_GHZ[band],
        'The other end. The centre of the span is the reference frequency.',
      ),
    ),
    number('betaOutdoor', 'β outdoor', '', [1, 6, 0.05], 'The distance exponent in macro cells; 2 is free space.'),
    number('betaIndoor', 'β indoor', '', [1, 6, 0.05], 'The distance exponent in small cells; 2 is free space.'),
    number(
      'shadowingOutdoorDb',
      'Shadowing outdoor',
      'dB',
      [0, 15, 0.1],
      'The standard deviation of shadowing in macro cells.',
    ),
    number(
      'shadowingIndoorDb',
      'Shadowing indoor',
      'dB',
      [0, 15, 0.1],
      'The standard deviation of shadowing in small cells.',
    ),
    number('gamma', 'γ', '', [0, 20, 0.1], 'The frequency exponent: how fast loss grows across the span.'),
  ]);
}

export const PAPER_PARAMETERS: Parameter[] = [
  ...place('paper.', { group: 'network', profile: 'paper' }, [
    SUBCARRIERS,
    BAND_USE,
    ours(
      number(
        's0Db',
        'Reference SNR S0',
        'dB',
        [-20, 80, 0.5],
        'The SNR for unit power at 5 m from a small base station or 10 m from a macro.',
      ),
    ),
    number(
      'minRate',
      'Minimum rate',
      'bit/s/Hz',
      [0, 50, 0.1],
      'What each user is owed, unless it has a minimum of its own.',
    ),
    ours(FADING),
    ours(RICIAN_K),
  ]),
  ...BAND_IDS.flatMap(bandParameters),
];

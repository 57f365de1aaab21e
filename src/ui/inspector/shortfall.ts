import type { Shortfall } from '../../solver/types';

export const SHORTFALL_WORDS: Record<Shortfall | 'unserved', string> = {
  'out-of-reach': 'Out of reach: not even the whole cell’s power and subcarriers would meet its minimum.',
  'no-slot': 'No slot is left: every one went to another user’s minimum.',
  'crowded-out': 'Crowded out: its minimum could be met, but not together with those of the users that are.',
  'too-large': 'Its cell is too large to solve.',
  unserved: 'There is no base station to serve it.',
};

import { endToEnd, over, steps, type Comparison } from './comparisons';
import { OTHER_S0_DB, type Evidence } from './studies';

type Outcome = 'holds' | 'fails' | 'undecided';

export interface Check {
  label: string;
  compare: (evidence: Evidence) => Comparison[];
  judge: (comparison: Comparison) => Outcome;
}

/** Only a 95% interval that lies wholly on one side of the line decides. */
const above =
  (line: number) =>
  ({ mean, ci95 }: Comparison): Outcome =>
    mean - ci95 > line ? 'holds' : mean + ci95 < line ? 'fails' : 'undecided';

const gains = above(0);
const loses = (comparison: Comparison): Outcome => gains({ ...comparison, mean: -comparison.mean });

/** The paper does not say how near is near. Ours: within 2% of the rate, and at most 1% more of the users unmet. */
const near = (comparison: Comparison): Outcome => (comparison.moreUnmet > 0.01 ? 'fails' : above(-0.02)(comparison));

const inRatePlots = (a: string, b: string, judge = gains): Check => ({
  label: `\`${a}\` over \`${b}\``,
  compare: ({ subcarriers, users }) => over([subcarriers, users], a, b),
  judge,
});

const atS0 = (index: number, s0Db: number): Check => ({
  label: `The same against N, at S0 = ${s0Db} dB`,
  compare: ({ otherS0 }) => over([otherS0[index]], 'no-pairing', 'equal-power'),
  judge: gains,
});

const overOneBand = (scheme: string): Check => ({
  label: `\`optimal\` over \`${scheme}\``,
  compare: ({ bands }) => over([bands], 'optimal', scheme),
  judge: gains,
});

const withDistance = (band: string, judge: Check['judge']): Check => ({
  label: `${band} subcarriers ${judge === loses ? 'fall' : 'rise'} from 10 m to 500 m`,
  compare: ({ distance }) => endToEnd(distance, band),
  judge,
});

export const CLAIMS: Record<string, Check[]> = {
  a: ['optimal', 'dual'].map((scheme) => ({
    label: `\`${scheme}\` over itself at the N before`,
    compare: ({ subcarriers }) => steps(subcarriers, scheme),
    judge: gains,
  })),
  b: ['optimal', 'dual'].flatMap((joint) => [inRatePlots(joint, 'no-pairing'), inRatePlots(joint, 'equal-power')]),
  c: [inRatePlots('no-pairing', 'equal-power'), ...OTHER_S0_DB.map((s0Db, index) => atS0(index, s0Db))],
  d: [overOneBand('lte-only'), overOneBand('e-only')],
  e: [withDistance('V', loses), withDistance('E', gains), withDistance('LTE', gains)],
  f: [inRatePlots('greedy', 'optimal', near), inRatePlots('greedy', 'dual', near)],
};

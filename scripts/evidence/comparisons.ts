import { seriesOf } from '../../src/experiments/axis';
import { relativeDifference, total } from '../../src/experiments/statistics';
import { column, valuesOf } from '../../src/experiments/summary';
import type { Experiment, Sample } from '../../src/experiments/types';
import type { Findings } from './studies';

/** A paired difference at one grid point, as a share, with its 95% interval. */
export interface Comparison {
  at: string;
  mean: number;
  ci95: number;
  /** How much larger the first side's share of unmet users is. */
  moreUnmet: number;
}

const PLACES: Record<Experiment, string> = { subcarriers: 'N = #', users: 'K = #', bands: 'N = #', distance: '# m' };

const placeOf = ({ study }: Findings, point: number): string =>
  PLACES[study.experiment].replace('#', String(study.x[point]));

function samplesOf({ study, samples }: Findings, point: number, id: string): Sample[] {
  return column(
    samples,
    point,
    seriesOf(study).findIndex((series) => series.id === id),
  );
}

function compare(at: string, a: Sample[], b: Sample[]): Comparison {
  const difference = relativeDifference(valuesOf(a), valuesOf(b));
  const moreUnmet = total(a.map(({ unmet }, trial) => unmet - b[trial].unmet)) / a.length;
  return { at, mean: difference?.mean ?? 0, ci95: difference?.ci95 ?? Infinity, moreUnmet };
}

/** One curve over another, at every grid point. */
export function over(findings: readonly Findings[], a: string, b: string): Comparison[] {
  return findings.flatMap((each) =>
    each.study.x.map((_, point) => compare(placeOf(each, point), samplesOf(each, point, a), samplesOf(each, point, b))),
  );
}

/** One curve at each grid point, over itself at the point before. */
export function steps(findings: Findings, id: string): Comparison[] {
  return findings.study.x
    .slice(1)
    .map((_, before) =>
      compare(placeOf(findings, before + 1), samplesOf(findings, before + 1, id), samplesOf(findings, before, id)),
    );
}

/** One curve at the last grid point, over itself at the first. */
export function endToEnd(findings: Findings, id: string): Comparison[] {
  const last = findings.study.x.length - 1;
  return [compare(placeOf(findings, last), samplesOf(findings, last, id), samplesOf(findings, 0, id))];
}

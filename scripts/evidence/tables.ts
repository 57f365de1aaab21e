import type { Check } from './claims';
import type { Evidence } from './studies';

function signed(share: number): string {
  const size = Math.abs(100 * share).toFixed(1);
  return size === '0.0' ? size : `${share < 0 ? '−' : '+'}${size}`;
}

function range(shares: number[]): string {
  return [...new Set([Math.min(...shares), Math.max(...shares)].map(signed))].join(' to ');
}

/** "N = 4", "N = 8", "K = 2" as "N = 4, 8 and K = 2". */
const listPlaces = (places: string[]): string =>
  places.map((at, i) => (i === 0 ? at : at[0] === places[i - 1][0] ? `, ${at.slice(4)}` : ` and ${at}`)).join('');

function row({ label, compare, judge }: Check, evidence: Evidence, first: boolean): string {
  const comparisons = compare(evidence);
  const outcomes = (['holds', 'undecided', 'fails'] as const).flatMap((outcome) => {
    const places = comparisons.filter((each) => judge(each) === outcome).map(({ at }) => at);
    if (places.length === 0) return [];
    return places.length === comparisons.length ? `**${outcome}**` : `**${outcome}** at ${listPlaces(places)}`;
  });
  const cells = [
    first ? label : '',
    evidence.bandUse,
    range(comparisons.map(({ mean }) => mean)),
    (100 * Math.max(...comparisons.map(({ ci95 }) => ci95))).toFixed(1),
    range(comparisons.map(({ moreUnmet }) => moreUnmet)),
    outcomes.join('; '),
  ];
  return `| ${cells.join(' | ')} |`;
}

/** A claim's checks as a Markdown table, a row for each band use. */
export function claimTable(checks: readonly Check[], evidence: readonly Evidence[]): string {
  return [
    '| Check | Band use | Difference (%) | ± | Unmet (points) | Outcome |',
    '|---|---|---|---|---|---|',
    ...checks.flatMap((check) => evidence.map((each, index) => row(check, each, index === 0))),
  ].join('\n');
}

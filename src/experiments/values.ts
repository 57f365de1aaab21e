import type { Parameter } from '../scene/parameters';
import { STUDY_LIMITS } from './types';

/** Takes off the noise that adding decimal steps leaves. */
const tidy = (value: number): number => Number(value.toPrecision(12));

function toNumber(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

function expand(word: string): number[] | string {
  const parts = word.split(':').map(toNumber);
  if (!parts.every(Number.isFinite) || (parts.length !== 1 && parts.length !== 3)) {
    return `"${word.slice(0, 30)}" is neither a number nor a range such as 0:5:20 (from, step, to)`;
  }
  if (parts.length === 1) return parts;
  const [from, step, to] = parts;
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (step === 0 || count < 1) return `the steps of ${word} never reach its end`;
  // One past the limit is enough for the caller to refuse.
  return Array.from({ length: Math.min(count, STUDY_LIMITS.points + 1) }, (_, i) => {
    const value = from + i * step;
    return Math.abs(value) < Math.abs(step) * 1e-9 ? 0 : tidy(value);
  });
}

/** Reads "4, 8, 16" or "0:5:20" into rising values without repeats, or says what is wrong. */
export function parseValues(text: string): number[] | string {
  const words = text
    .replaceAll('−', '-')
    .replace(/\s*:\s*/g, ':')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const values = new Set<number>();
  for (const word of words) {
    const some = expand(word);
    if (typeof some === 'string') return some;
    for (const value of some) values.add(value);
    if (values.size > STUDY_LIMITS.points) return `there are more than ${STUDY_LIMITS.points} values`;
  }
  return values.size ? [...values].sort((a, b) => a - b) : 'there are no values';
}

/** Names the first value that the parameter cannot take; null if it can take all. */
export function valuesFault(values: readonly number[], { min, max, type, unit }: Parameter): string | null {
  const wrong = values.find((value) => value < min || value > max || (type === 'integer' && !Number.isInteger(value)));
  if (wrong === undefined) return null;
  return `${wrong} is not a ${type === 'integer' ? 'whole ' : ''}number from ${min} to ${max} ${unit}`.trimEnd();
}

/** A first grid to offer: the whole range where that is modest, else the neighbourhood of the present value. */
export function suggestValues(
  { min, max, step, type, unit, logarithmic }: Parameter,
  present: number | null,
): number[] {
  const around = present ?? min;
  const five = (at: (i: number) => number): number[] => [0, 1, 2, 3, 4].map(at);
  let values: number[];
  if (unit.startsWith('dB'))
    values = five((i) => Math.max(min, around - Math.min(10, (max - min) / 4)) + i * Math.min(5, (max - min) / 8));
  else if (min < -1000) values = five((i) => Math.round(around) + 50 * (i - 2));
  else if ((logarithmic || type === 'integer') && around > 0) values = five((i) => Math.max(min, around / 4) * 2 ** i);
  else if (max >= 10_000) values = five((i) => i * (around || 25));
  else values = five((i) => Math.round((min + ((max - min) * i) / 4) / step) * step);
  const valid = values.map((value) =>
    Math.min(max, Math.max(min, type === 'integer' ? Math.round(value) : tidy(value))),
  );
  return [...new Set(valid)];
}

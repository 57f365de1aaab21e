const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** "1,000" is a thousand to some and one to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Reads a typed number, with a decimal comma or a typographic minus if need be. NaN for anything else. */
export function parseNumber(text: string): number {
  const trimmed = text.trim().replace('−', '-');
  const plain = trimmed.replace(',', '.');
  return DECIMAL.test(plain) && !AMBIGUOUS.test(trimmed) ? Number(plain) : NaN;
}

/** Drops floating-point dust, so that 0.1 + 0.2 shows as 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

/** A value that was typed or stepped shows in full; one that was computed, such as 4/3, is cut short. */
export function showNumber(value: number): string {
  const exact = String(tidy(value));
  return exact.length <= 11 ? exact : String(Number(value.toPrecision(Math.abs(value) < 1000 ? 4 : 10)));
}

export function describeRange(min: number, max: number, unit = ''): string {
  const suffix = unit && ` ${unit}`;
  if (min > -Infinity && max < Infinity) return `from ${min} to ${max}${suffix}`;
  if (min > -Infinity) return `of at least ${min}${suffix}`;
  return max < Infinity ? `of at most ${max}${suffix}` : '';
}

const PLAIN = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });

/** A spin button's ARIA attributes, which may hold neither an exponent nor infinity. */
export function ariaValues(values: Record<'now' | 'min' | 'max', number | null | undefined>): Record<string, string> {
  const finite = Object.entries(values).filter(([, value]) => Number.isFinite(value));
  return Object.fromEntries(finite.map(([name, value]) => [`aria-value${name}`, PLAIN.format(value!)]));
}

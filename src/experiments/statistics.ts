export interface Estimate {
  mean: number;
  /** Half the width of the 95% interval of the mean. Null for a single value, which says nothing of its spread. */
  ci95: number | null;
}

/** The 97.5th percentile of Student's t at 1 to 9 degrees of freedom, where the series below is too coarse. */
const SMALL_T = [12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912, 2.364624, 2.306004, 2.262157];
const Z = 1.959963984540054;

/** The 97.5th percentile of Student's t, by the Cornish-Fisher expansion about the normal's. */
export function studentT975(freedom: number): number {
  if (freedom <= SMALL_T.length) return SMALL_T[freedom - 1];
  const z2 = Z * Z;
  const g1 = (z2 + 1) / 4;
  const g2 = ((5 * z2 + 16) * z2 + 3) / 96;
  const g3 = (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384;
  const g4 = ((((79 * z2 + 776) * z2 + 1482) * z2 - 1920) * z2 - 945) / 92160;
  return Z * (1 + (g1 + (g2 + (g3 + g4 / freedom) / freedom) / freedom) / freedom);
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Adds in the order given, so the same values in the same order give the same bits on any machine. */
export function estimate(values: readonly number[]): Estimate {
  const n = values.length;
  const mean = total(values) / n;
  if (n < 2) return { mean, ci95: null };
  const variance = total(values.map((value) => (value - mean) * (value - mean))) / (n - 1);
  return { mean, ci95: studentT975(n - 1) * Math.sqrt(variance / n) };
}

/** The mean of a - b over trials that share their draws, which cancels the spread that they have in common. */
export function pairedDifference(a: readonly number[], b: readonly number[]): Estimate {
  return estimate(a.map((value, trial) => value - b[trial]));
}

/** The paired difference as a share of b's mean; null if that is 0. */
export function relativeDifference(a: readonly number[], b: readonly number[]): Estimate | null {
  const base = total(b) / b.length;
  if (!base) return null;
  const { mean, ci95 } = pairedDifference(a, b);
  return { mean: mean / base, ci95: ci95 === null ? null : ci95 / base };
}

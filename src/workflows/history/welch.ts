// Welch's t-test: whether the means of two samples differ by more than chance, whatever their variances.
import jStat from 'jstat';

export const CONFIDENCE = 0.95;
/** The square of the sum of the normal quantiles for that confidence and for a power of 80 %. */
const SAMPLE_SIZE_FACTOR = 7.85;
/** Totals that are all equal may be so by chance. Among three on each side, that is rare enough. */
const MIN_SEEDS_WITHOUT_SPREAD = 3;

export interface Difference {
  verdict: 'better' | 'worse' | 'unclear';
  /** B's mean less A's. */
  difference: number;
  /** The confidence interval of the difference; null with too few seeds. */
  interval: [number, number] | null;
  /** For an unclear verdict, about how many seeds on each side would show a difference of this size; or null. */
  seedsNeeded: number | null;
}

export function differenceOf(a: readonly number[], b: readonly number[]): Difference {
  const difference = jStat.mean(b) - jStat.mean(a);
  const unsettled: Difference = { verdict: 'unclear', difference, interval: null, seedsNeeded: null };
  const fewest = Math.min(a.length, b.length);
  if (fewest < 2) return unsettled;

  const [varianceA, varianceB] = [a, b].map((totals) => jStat.variance(totals, true));
  const shareA = varianceA / a.length;
  const shareB = varianceB / b.length;
  const standardError = Math.sqrt(shareA + shareB);
  // Sums of the same scores can differ in their last bits.
  const noise = 1e-9;
  if (standardError < noise && fewest < MIN_SEEDS_WITHOUT_SPREAD) return unsettled;
  const freedom = standardError ** 4 / (shareA ** 2 / (a.length - 1) + shareB ** 2 / (b.length - 1));
  const margin = standardError < noise ? 0 : standardError * jStat.studentt.inv((1 + CONFIDENCE) / 2, freedom);
  const interval: [number, number] = [difference - margin, difference + margin];
  if (Math.abs(difference) > margin + noise) {
    return { ...unsettled, verdict: difference > 0 ? 'better' : 'worse', interval };
  }

  const needed = (SAMPLE_SIZE_FACTOR * (varianceA + varianceB)) / difference ** 2;
  const seedsNeeded = Math.abs(difference) < noise ? null : Math.max(2 * fewest, 5 * Math.ceil(needed / 5));
  return { ...unsettled, interval, seedsNeeded };
}

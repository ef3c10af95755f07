// Student's t-tests: whether a mean differs by more than chance.
import jStat from 'jstat';

export const CONFIDENCE = 0.95;
/** Sums of the same scores can differ in their last bits. */
export const NOISE = 1e-9;
/** The factor in the sample size formula for 95 % confidence and 80 % power: (1.96 + 0.84)². */
const SAMPLE_SIZE_FACTOR = 7.85;
/** Two values can be equal by chance, so a variance of zero is trusted only in a sample of this size. */
const MIN_SIZE_WITHOUT_SPREAD = 3;

export interface Difference {
  verdict: 'better' | 'worse' | 'unclear';
  /** B's mean minus A's mean. */
  difference: number;
  /** The confidence interval of the difference; null if the sample is too small. */
  interval: [number, number] | null;
  /** For an unclear verdict, about how many seeds on each side would show a difference of this size; or null. */
  seedsNeeded: number | null;
}

interface Estimate {
  difference: number;
  /** The variance of the difference between one value of A and one value of B. */
  variance: number;
  standardError: number;
  freedom: number;
  /** The size of each sample. */
  sizes: number[];
}

export function unsettled(difference: number): Difference {
  return { verdict: 'unclear', difference, interval: null, seedsNeeded: null };
}

function judge({ difference, variance, standardError, freedom, sizes }: Estimate, confidence: number): Difference {
  const size = Math.min(...sizes);
  if (size < 2 || (standardError < NOISE && Math.max(...sizes) < MIN_SIZE_WITHOUT_SPREAD)) return unsettled(difference);
  const margin = standardError < NOISE ? 0 : standardError * jStat.studentt.inv((1 + confidence) / 2, freedom);
  const interval: [number, number] = [difference - margin, difference + margin];
  if (Math.abs(difference) > margin + NOISE) {
    return { verdict: difference > 0 ? 'better' : 'worse', difference, interval, seedsNeeded: null };
  }
  const needed = (SAMPLE_SIZE_FACTOR * variance) / difference ** 2;
  const seedsNeeded = Math.abs(difference) < NOISE ? null : Math.max(2 * size, 5 * Math.ceil(needed / 5));
  return { verdict: 'unclear', difference, interval, seedsNeeded };
}

/** The paired t-test, on each pair's difference. */
export function pairedTest(differences: readonly number[], confidence = CONFIDENCE): Difference {
  const sizes = [differences.length];
  const variance = jStat.variance(differences, true);
  const standardError = Math.sqrt(variance / differences.length);
  const freedom = differences.length - 1;
  return judge({ difference: jStat.mean(differences), variance, standardError, freedom, sizes }, confidence);
}

/** Welch's t-test, for two independent samples of any variances. */
export function welchTest(a: readonly number[], b: readonly number[], confidence = CONFIDENCE): Difference {
  const [varianceA, varianceB] = [a, b].map((sample) => jStat.variance(sample, true));
  const shareA = varianceA / a.length;
  const shareB = varianceB / b.length;
  const estimate = {
    difference: jStat.mean(b) - jStat.mean(a),
    variance: varianceA + varianceB,
    standardError: Math.sqrt(shareA + shareB),
    freedom: (shareA + shareB) ** 2 / (shareA ** 2 / (a.length - 1) + shareB ** 2 / (b.length - 1)),
    sizes: [a.length, b.length],
  };
  return judge(estimate, confidence);
}

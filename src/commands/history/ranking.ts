// Ranks runs by their mean total, and tests each run against the best.
import { angleScale, mean, meanSeconds, seedTotals, type Scale } from '../../best/seed-totals.js';
import { compare, type Comparison } from './compare.js';
import type { PastRun } from './past-runs.js';
import { CONFIDENCE, NOISE } from './t-tests.js';

export interface RankedRun {
  name: string;
  /** The three means cover only the cases that all the ranked runs share. */
  mean: number;
  meanZ: number;
  meanSeconds: number | null;
  /** Whether the verdict is "best" or "unclear". */
  isLikeBest: boolean;
  headStart: boolean;
  /** A run is "untested" if it had a head start, or if there are too few seeds for a test. */
  verdict: 'best' | 'worse' | 'unclear' | 'untested';
  /** The confidence interval of this run's total minus the best run's total. */
  interval: Comparison['interval'];
  /** The corresponding interval for the mean Z. Null unless the totals are equal, in which case Z decides. */
  zInterval: Comparison['interval'];
}

function verdictOf(comparison: Comparison): RankedRun['verdict'] {
  const { verdict, interval } = comparison.z ?? comparison;
  if (interval === null) return 'untested';
  return verdict === 'worse' ? 'worse' : 'unclear';
}

/**
 * Holm's step-down method (1979). The runs that are not yet shown to be worse share the error rate equally, and are
 * tested again until no further run drops out. Each comparison has the confidence of the last step that tested it.
 */
function compareByHolm(best: PastRun, others: readonly PastRun[], scale: Scale): Map<PastRun, Comparison> {
  const comparisons = new Map<PastRun, Comparison>();
  let undecided = others;
  let count = 0;
  while (count !== undecided.length) {
    count = undecided.length;
    undecided = undecided.filter((run) => {
      const comparison = compare(best, run, scale, 1 - (1 - CONFIDENCE) / count);
      comparisons.set(run, comparison);
      return verdictOf(comparison) === 'unclear';
    });
  }
  return comparisons;
}

/** Returns the best run first. Between equal totals, the larger mean Z ranks higher. */
export function rankingOf(runs: readonly PastRun[], scale: Scale): RankedRun[] {
  const shared = new Set(scale.cases.map(({ name }) => name));
  const rows = runs.map((run) => ({
    run,
    mean: mean(seedTotals(run.executions, scale)),
    meanZ: mean(seedTotals(run.executions, angleScale(scale))),
    meanSeconds: meanSeconds(run.executions.filter(({ name }) => shared.has(name))),
  }));
  rows.sort((a, b) => (Math.abs(a.mean - b.mean) < NOISE ? b.meanZ - a.meanZ : b.mean - a.mean));
  const [best, ...others] = rows.flatMap(({ run }) => (run.headStart ? [] : run));
  const comparisons = compareByHolm(best, others, scale);
  return rows.map(({ run, ...means }) => {
    const comparison = comparisons.get(run);
    const tested = comparison ? verdictOf(comparison) : 'untested';
    const verdict = run === best ? 'best' : tested;
    return {
      name: run.name,
      ...means,
      isLikeBest: verdict === 'best' || verdict === 'unclear',
      headStart: run.headStart === true,
      verdict,
      interval: comparison?.interval ?? null,
      zInterval: comparison?.z?.interval ?? null,
    };
  });
}

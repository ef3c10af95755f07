// Whether one run is better than another, by the strongest test that their seeds allow.
import { groupBy } from '../../common/group-by.js';
import { scoreFraction } from '../../task/score.js';
import type { PastRun } from './past-runs.js';
import { angleScale, mean, medianZ, scoresBySeed, sum, type Scale } from '../../best/seed-totals.js';
import { CONFIDENCE, NOISE, pairedTest, unsettled, welchTest, type Difference } from './t-tests.js';

export interface Finding extends Difference {
  /** What is tested: the seeds' differences, the cases' differences, or the seeds' totals. Null for a head start. */
  test: 'seeds' | 'cases' | 'welch' | null;
  /** The seeds that the paired test left out, because only one of the runs finished them. */
  unpairedSeeds: (number | null)[];
  /** The numbers of cases on which B's mean is higher and lower than A's. */
  wins: number;
  losses: number;
}

export interface Comparison extends Finding {
  a: string;
  b: string;
  confidence: number;
  /** Whether either run had a head start, in which case the verdict is unclear. */
  headStart: boolean;
  /** The verdict on the mean Z. Null unless the points are equal. */
  zVerdict: Difference['verdict'] | null;
  z: Finding | null;
  /** The cases that both ran. `difference` is in the case's own mean score: in points, or else in percentage points. */
  cases: { name: string; medianZA: number | null; medianZB: number | null; difference: number }[];
}

type Scores = ReadonlyMap<number | null, number[]>;

/** Two pairs leave one degree of freedom, with which even a huge difference is often unclear. */
const MIN_PAIRS_LEFT = 3;

const totalsOf = (scores: Scores) => [...scores.values()].map(sum);

function testScores(
  a: Scores,
  b: Scores,
  byCase: readonly number[],
  confidence: number,
): Difference & Pick<Finding, 'test'> & Partial<Finding> {
  if (Math.min(a.size, b.size) === 1) {
    // The differences by case add up to the difference of the totals, so each is multiplied by the number of cases.
    const found = pairedTest(
      byCase.map((difference) => difference * byCase.length),
      confidence,
    );
    return { ...found, seedsNeeded: null, test: 'cases' };
  }
  const bySeed = [...a].flatMap(([seed, scores]) => {
    const others = b.get(seed);
    return others ? sum(others) - sum(scores) : [];
  });
  const unpaired = Math.max(a.size, b.size) - bySeed.length;
  // The runs stay paired if an interrupt or a damaged line has cost one seed, provided that enough pairs are left.
  // If that seed decides which mean is higher, a paired verdict would contradict the means in the table.
  const agreesWithMeans = mean(bySeed) * sum(byCase) >= 0;
  const isPaired = unpaired === 0 || (unpaired === 1 && bySeed.length >= MIN_PAIRS_LEFT && agreesWithMeans);
  const unpairedSeeds = [...a.keys(), ...b.keys()].filter((seed) => !a.has(seed) || !b.has(seed));
  if (isPaired) return { ...pairedTest(bySeed, confidence), test: 'seeds', unpairedSeeds };
  return { ...welchTest(totalsOf(a), totalsOf(b), confidence), test: 'welch' };
}

function findingOn(a: PastRun, b: PastRun, scale: Scale, confidence: number): Finding {
  const [ofA, ofB] = [a, b].map(({ executions }) => scoresBySeed(executions, scale));
  const meanOn = (scores: Scores, at: number) => mean([...scores.values()].map((own) => own[at]));
  const byCase = scale.cases.map((_, at) => meanOn(ofB, at) - meanOn(ofA, at));
  const wins = byCase.filter((difference) => difference > NOISE).length;
  const losses = byCase.filter((difference) => difference < -NOISE).length;
  // Repeats that start from the stored route are not independent, so no test applies to them.
  const found =
    a.headStart || b.headStart ? { ...unsettled(sum(byCase)), test: null } : testScores(ofA, ofB, byCase, confidence);
  return { unpairedSeeds: [], ...found, wins, losses };
}

/** Each run must have a seed that has ended on all the scale's cases. */
export function compare(a: PastRun, b: PastRun, scale: Scale, confidence = CONFIDENCE): Comparison {
  const points = findingOn(a, b, scale, confidence);
  const z = Math.abs(points.difference) < NOISE ? findingOn(a, b, angleScale(scale), confidence) : null;
  const [inA, inB] = [a, b].map(({ executions }) => groupBy(executions, ({ name }) => name));
  const cases = scale.cases.map(({ name, z0, maxScore }) => {
    const [ofA, ofB] = [inA, inB].map((byCase) => byCase.get(name) ?? []);
    const [shareA, shareB] = [ofA, ofB].map((own) => mean(own.map((one) => scoreFraction(one.z ?? 0, z0))));
    const difference = (scale.max === null ? 100 : (maxScore ?? 0)) * (shareB - shareA);
    return { name, medianZA: medianZ(ofA), medianZB: medianZ(ofB), difference };
  });
  const headStart = Boolean(a.headStart || b.headStart);
  return { a: a.name, b: b.name, ...points, confidence, headStart, zVerdict: z?.verdict ?? null, z, cases };
}

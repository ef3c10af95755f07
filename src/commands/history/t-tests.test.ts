import fc from 'fast-check';
import { expect, test } from 'vitest';
import { upTo } from '../../testing/cases.js';
import { compare } from './compare.js';
import { rankingOf } from './ranking.js';
import { pairedTest, welchTest } from './t-tests.js';

test("the interval is that of another implementation, stdlib's ttest2", () => {
  const [low, high] = welchTest([2, 4, 7], [1, 2, 3]).interval;
  expect(low).toBeCloseTo(-7.748523, 4);
  expect(high).toBeCloseTo(3.081856, 4);
});

/** The share of 2000 pairs of runs that get each verdict. A seed's total is a sum of six cases' random scores. */
function verdictShares(seeds, gain) {
  const [draw] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(1000))), { numRuns: 1, seed: 44 });
  const total = () => upTo(6).reduce((sum) => sum + draw.next().value / 1000, 40);
  const run = (bonus) => upTo(seeds).map(() => total() + bonus);
  const verdicts = upTo(2000).map(() => welchTest(run(0), run(gain)).verdict);
  return (verdict) => verdicts.filter((one) => one === verdict).length / 2000;
}

test.each([3, 5, 20])(
  'two runs of one program with %d seeds are called different about one time in twenty',
  (seeds) => {
    const different = 1 - verdictShares(seeds, 0)('unclear');
    expect(different).toBeGreaterThan(0.025);
    expect(different).toBeLessThan(0.065);
  },
);

test('a gain of two standard deviations is found with ten seeds, and so is such a loss', () => {
  expect(verdictShares(10, 1.4)('better')).toBeGreaterThan(0.95);
  expect(verdictShares(10, -1.4)('worse')).toBeGreaterThan(0.95);
});

test.each([
  [[1], [50, 51, 52], 'unclear'],
  [[1, 1], [2, 2], 'unclear'],
  [[1, 1, 1], [2, 2, 2], 'better'],
  [[1, 1], [2, 2, 2], 'better'],
  [[0.1 + 0.2, 0.3, 0.3], [0.3, 0.3, 0.3], 'unclear'],
])('%j against %j is %s', (a, b, verdict) => expect(welchTest(a, b).verdict).toBe(verdict));

test('the seeds that it advises follow the textbook: 16 for a difference of one deviation, rounded up to fives', () => {
  expect(welchTest([0, 1, 2], [1, 2, 3]).seedsNeeded).toBe(20);
});

test("with unequal sizes, the degrees of freedom are Welch's", () => {
  // All the variance is in the sample of two, so there is one degree of freedom, whose quantile is tan(0.475 π).
  expect(welchTest([5, 5, 5, 5, 5], [4, 6]).interval[1]).toBeCloseTo(Math.tan(0.475 * Math.PI), 4);
});

test('the paired interval is that of the tables: t is 4.303 for two degrees of freedom', () => {
  expect(pairedTest([1, 2, 3]).interval[1]).toBeCloseTo(2 + 4.30265 / Math.sqrt(3), 4);
});

test.each([
  ['seeds', 4, upTo(10), upTo(10)],
  ['cases', 20, [1], [2]],
  ['cases', 20, [1], [2, 3, 4]],
  ['welch', 4, upTo(4), upTo(15).map((seed) => 100 + seed)],
])(
  'by the test of %s, two runs of one program are called different about one time in twenty (%#)',
  (kind, count, ...seeds) => {
    const [draw] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(1000))), { numRuns: 1, seed: 55 });
    const cases = upTo(count).map((id) => ({ name: `${id}`, z0: 179, maxScore: 1 }));
    // Cases differ in how hard they are and in their spread, and some seeds are luckier than others.
    const zOf = (name, seed) =>
      100 + Number(name) + (kind === 'seeds' ? seed : 0) + ((1 + (name % 3)) * draw.next().value) / 1000;
    const runWith = (own) => ({
      executions: own.flatMap((seed) => cases.map(({ name }) => ({ name, seed, z: zOf(name, seed) }))),
    });
    const found = upTo(1000).map(() => compare(...seeds.map(runWith), { cases, valueOf: (_, z) => z }));
    expect(found[0].test).toBe(kind);
    const different = found.filter(({ verdict }) => verdict !== 'unclear').length / found.length;
    expect(different).toBeGreaterThan(0.03);
    expect(different).toBeLessThan(0.07);
  },
);

const Z_SCALE = { cases: [{ name: 'a', z0: 179 }], max: null, valueOf: (_, z) => z };
const runOf = (name, zs, firstSeed = 1) => ({
  name,
  executions: zs.map((z, at) => ({ name: 'a', seed: firstSeed + at, z })),
});

test.each([
  [2, 2, 1, 'seeds'],
  [4, 3, 1, 'seeds'],
  [10, 10, 2, 'seeds'],
  [3, 2, 1, 'welch'],
  [10, 10, 3, 'welch'],
  [10, 10, 9, 'welch'],
])('seeds 1 to %d against %d seeds from seed %d get the test of %s', (countA, countB, firstSeed, kind) => {
  expect(compare(runOf('a', upTo(countA)), runOf('b', upTo(countB), firstSeed), Z_SCALE).test).toBe(kind);
});

// By SciPy, these losses against the best run have p = 0.0006, 0.0197, 0.0389 and 0.2302. The verdicts are those of
// statsmodels' multipletests. Bonferroni's method fails the first row, and uncorrected tests fail the second.
test.each([
  [
    [7, 2.66, 2.14],
    ['worse', 'worse', 'worse'],
  ],
  [
    [7, 2.14, 1],
    ['worse', 'unclear', 'unclear'],
  ],
])("a ranking corrects its tests by Holm's method: losses of %j are %j", (losses, verdicts) => {
  const runs = [0, ...losses].map((loss) =>
    runOf(
      `${loss}`,
      upTo(5).map((seed) => (loss ? 53 - seed - loss : 50)),
    ),
  );
  const found = rankingOf(runs, Z_SCALE).slice(1).reverse();
  expect(found.map(({ verdict }) => verdict)).toEqual(verdicts);
  expect(found.map(({ interval }) => (interval[1] < 0 ? 'worse' : 'unclear'))).toEqual(verdicts);
});

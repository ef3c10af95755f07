import fc from 'fast-check';
import { expect, test } from 'vitest';
import { upTo } from '../../testing/cases.js';
import { differenceOf } from './welch.js';

test("the interval is that of another implementation, stdlib's ttest2", () => {
  const [low, high] = differenceOf([2, 4, 7], [1, 2, 3]).interval;
  expect(low).toBeCloseTo(-7.748523, 4);
  expect(high).toBeCloseTo(3.081856, 4);
});

/** The share of 2000 pairs of runs that get each verdict. A seed's total is a sum of six cases' random scores. */
function verdictShares(seeds, gain) {
  const [draw] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(1000))), { numRuns: 1, seed: 44 });
  const total = () => upTo(6).reduce((sum) => sum + draw.next().value / 1000, 40);
  const run = (bonus) => upTo(seeds).map(() => total() + bonus);
  const verdicts = upTo(2000).map(() => differenceOf(run(0), run(gain)).verdict);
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
  [[0.1 + 0.2, 0.3, 0.3], [0.3, 0.3, 0.3], 'unclear'],
])('%j against %j is %s', (a, b, verdict) => expect(differenceOf(a, b).verdict).toBe(verdict));

test('the seeds that it advises follow the textbook: 16 for a difference of one deviation, rounded up to fives', () => {
  expect(differenceOf([0, 1, 2], [1, 2, 3]).seedsNeeded).toBe(20);
});

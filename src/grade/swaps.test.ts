import { expect, test } from 'vitest';
import { bentLine, lines, upTo } from '../testing/cases.js';
import { describeSwaps } from './swaps.js';

/** Points on which the order 1, 2, …, n is straight but for one turn, whose angle is half a degree over `z`. */
function inputWith(name, z, n = 3) {
  const points = bentLine(n, 180 - z - 0.5);
  return { name: `${name}.in`, instance: { z0: 179, points }, warnings: [] };
}

/** `angle` is what the order 1, 2, … has on its input, and `z` what its own output was given. */
const suspect = (name, { angle, z, n = 3, data = lines(upTo(n)) }) => ({
  input: inputWith(name, angle, n),
  output: { name: `${name}.out`, data },
  z,
});
const junk = (name, angle, n) => suspect(name, { angle, n, z: null, data: 'x' });
const MISNAMED = 'a.out fits b.in far better than a.in; is it misnamed?';

test.each([
  [5, 30, [MISNAMED]],
  [5, 29, []],
  [10, 35, [MISNAMED]],
  [10, 34, []],
  [null, 30, [MISNAMED]],
])('an output with Z = %s at home, and %d on another input, gives %j', (z, angle, warnings) => {
  expect(describeSwaps([suspect('a', { angle: 100, z }), junk('b', angle)])).toEqual(warnings);
});

test('of several better homes, the best is named', () => {
  const others = [junk('c', 60), junk('b', 90), junk('d', 70)];
  expect(describeSwaps([suspect('a', { angle: 1, z: 1 }), ...others])).toEqual([MISNAMED]);
});

test('two outputs that fit each other are named once, even if neither is good', () => {
  const pair = [suspect('a', { angle: 20, z: 1 }), suspect('b', { angle: 20, z: 1 })];
  expect(describeSwaps(pair)).toEqual([
    "a.out and b.out fit each other's inputs far better than their own; are they swapped?",
  ]);
});

test('an output whose better home has a better home elsewhere is not called swapped', () => {
  const a = suspect('a', { angle: 1, z: null, data: lines(upTo(4)) });
  const b = suspect('b', { angle: 90, n: 4, z: null, data: lines(upTo(5)) });
  expect(describeSwaps([a, b, junk('c', 90, 5)])).toEqual([MISNAMED, expect.stringMatching(/^b.out fits c.in/)]);
});

test('the other input is tried in the same mode', () => {
  const suspects = [suspect('a', { angle: 1, z: null, data: '1 2 3' }), junk('b', 90)];
  expect([describeSwaps(suspects), describeSwaps(suspects, 'lenient')]).toEqual([[], [MISNAMED]]);
});

test('over twelve poor outputs are a poor program, and get no warning', () => {
  const among = (count) => [suspect('a', { angle: 1, z: 1 }), junk('b', 90), ...upTo(count - 2).map((k) => junk(k, 1))];
  expect([describeSwaps(among(12)), describeSwaps(among(13))]).toEqual([[MISNAMED], []]);
});

test('two invalid outputs that are valid for each other are swapped, whatever their angles', () => {
  const a = suspect('a', { angle: 1, z: null, data: lines(upTo(4)) });
  const b = suspect('b', { angle: 1, n: 4, z: null, data: lines(upTo(3)) });
  expect(describeSwaps([a, b])).toEqual([expect.stringContaining('are they swapped?')]);
});

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines, upTo } from '../testing/cases.js';
import { testdata } from '../testing/files.js';
import { locate } from './diagnostic.js';
import { anyRouteIn, formatOutput, parseOutput, readRoute } from './output.js';

const DIAGNOSES = JSON.parse(readFileSync(testdata('wrong', 'diagnoses.json'), 'utf8'));

test.each(readdirSync(testdata('wrong')).filter((name) => name.endsWith('.txt')))('%s gets its diagnosis', (name) => {
  const { refusal } = parseOutput(readFileSync(testdata('wrong', name)), 7);
  expect(DIAGNOSES).toHaveProperty([name]);
  expect(locate(name, refusal)).toContain(DIAGNOSES[name]);
});

test('printing then parsing is the identity', () => {
  const routes = fc.integer({ min: 3, max: 1000 }).chain((n) => fc.shuffledSubarray(upTo(n), { minLength: n }));
  fc.assert(
    fc.property(routes, (route) => void expect(parseOutput(formatOutput(route), route.length).value).toEqual(route)),
  );
});

test('only --lenient reads several numbers on a line', () => {
  expect(parseOutput('2 3\n1\n', 3, { mode: 'lenient' }).value).toEqual([2, 3, 1]);
  expect(parseOutput('2 3\n1\n', 3, { mode: 'strict' }).ok).toBe(false);
});

test.each(['\n', '\r\n', '\r', '\r\r\n'])('every refusal counts lines that end in %j alike', (lineEnd) => {
  for (const stray of ['x', '\0']) expect(parseOutput(['1', '2', stray].join(lineEnd), 3).refusal.line).toBe(3);
});

test.each([
  [[3, 1, 2, 1, 2, 3], 2],
  [[3, 1, 2, ...upTo(200), ...upTo(15).toReversed()], 3],
])('several routes in a row are named as that (%#)', (numbers, count) => {
  expect(parseOutput(lines(numbers), 3).refusal.message).toContain(`${count} routes`);
  expect(parseOutput(lines([...numbers, 2]), 3).refusal.message).not.toContain('routes');
});

test.each([
  ['3 1 2 3', 4, /^found 4 numbers, expected 3; .*, 3, is repeated.*N is printed/],
  ['2 1 3 2', 4, /^found 4 numbers, expected 3; .*, 2, is repeated[^N]*$/],
  ['0 1 2 3', 1, /^found 4 numbers, expected 3; is 0 the angle/],
  ['180 1 2 3', 1, /^found 4 numbers, expected 3; is 180 the angle/],
  ['181 1 2 3', 4, /^found 4 numbers, expected 3; .*extra .* 3$/],
  ['-1 1 2 3', 4, /^found 4 numbers, expected 3; .*extra .* 3$/],
  ['4 1 2 3', 4, /^found 4 numbers, expected 3; .*another input.*N = 4$/],
  ['2 1', 2, /^found 2 numbers, expected 3; .*checkpoint 3 is missing$/],
  ['0 1 3', 1, /^found 0, .* 1 to 3$/],
  ['4 1 2', 1, /^found 4, .* 1 to 3$/],
  ['3 3 1', 2, /^checkpoint 3 .*twice.*lines 1 and 2.*checkpoint 2 is missing$/],
  ['1 68.2 2 3', 2, /^found "68.2", .* 1 to 3; .*decimal point/],
])('%s gets no cause that does not fit', (numbers, line, facts) => {
  const { refusal } = parseOutput(lines(numbers.split(' ')), 3);
  expect(refusal).toMatchObject({ line, message: expect.stringMatching(facts) });
});

test.each(['3 1\n2 4\n5 6\n7 8\n', '3 1\n2 4\n5 6\n7\n', '1 2\n3 4\n5 6\n7 8\n', '2 1\n3 4\n5 6\n'])(
  '%j is a route, not an input',
  (text) => {
    expect(parseOutput(text, text.trim().split(/\s/).length, { mode: 'lenient' }).ok).toBe(true);
  },
);

test.each([
  ['3 90\n0 0\n1 1\n2 2\n', 8, 'default', true],
  ['3 90\n0 0\n1 1\n2 2\n', 3, 'lenient', true],
  ['4 90\n0 0\n1 1\n2 2\n', 3, 'default', false],
  ['2 90\n0 0\n1 1\n', 3, 'default', false],
  ['3 90\n0 0\nx\n2 2\n', 3, 'default', false],
])('%j, for N = %d in the mode %s, is called an input: %s', (text, n, mode, isInput) => {
  expect(parseOutput(text, n, { mode }).refusal.message.includes('this is an input file')).toBe(isInput);
});

test('a route for another input has from 3 to 1000 points', () => {
  const isForAnother = (count) => parseOutput(lines(upTo(count)), 10).refusal.message.includes('for another input');
  expect([2, 3, 1000, 1001].filter(isForAnother)).toEqual([3, 1000]);
});

test('a refusal is of the kind "value" where there are N integers, and they are no permutation', () => {
  const kindOf = (numbers) => parseOutput(lines(numbers), 3).refusal.kind;
  expect(
    [
      [1, 1, 2],
      [1, 2, 4],
      [1, 2],
    ].map(kindOf),
  ).toEqual(['value', 'value', 'format']);
});

test('a position has its line, and a refusal of the whole file has none', () => {
  expect(readRoute('\n2\n\n3\n1\n', 3).value.lineOf(1)).toBe(4);
  expect(locate('a.out', parseOutput('', 3).refusal)).toBe('a.out: the file is empty');
});

test.each([
  ['2 3\n1', [2, 3, 1]],
  ['2 1', null],
  ['2 3 3', null],
  ['2 3 1\ndone', null],
  ['', null],
])('the route of any length in %j is %j', (text, route) => expect(anyRouteIn(text)).toEqual(route));

test.each([
  ['68.25', true],
  ['  Z = 168  ', true],
  ['z:68.2', true],
  ['best 68.2', false],
  ['68.2 s', false],
  ['1068.2', false],
])('%j after a whole route is taken for its angle: %s', (text, isAngle) => {
  expect(parseOutput(`1\n2\n3\n${text}\n`, 3).refusal.message.includes('the angle is printed after')).toBe(isAngle);
});

import { expect, test } from 'vitest';
import { AerobaticsError, rank } from '../library/index.js';
import { TABLE } from '../testing/cases.js';

/** Six results with these scores; null is a missing output. */
const submission = (source, scores) => ({
  source,
  cases: TABLE.map(([, , maxScore], at) => ({
    name: `input_0${at + 1}.txt`,
    subtask: at + 1,
    status: scores[at] === null ? 'missing' : 'partial',
    z: scores[at],
    score: scores[at] ?? 0,
    fraction: (scores[at] ?? 0) / maxScore,
  })),
});
const alone = (name, each) => ({ name, submissions: [submission(name, Array(6).fill(each))] });

test('equal rounded totals share a rank, and are listed by their exact totals', () => {
  const standings = rank([alone('a', 1.6), alone('b', 1), alone('c', 1.7), alone('d', 5)]);
  expect(standings.map(({ rank, name, total }) => [rank, name, total.rounded])).toEqual([
    [1, 'd', 30],
    [2, 'c', 10],
    [2, 'a', 10],
    [4, 'b', 6],
  ]);
});

test('the two rules for several submissions', () => {
  const submissions = [submission('x', [9, 1, 1, 1, 1, null]), submission('y', [1, 3, 3, 3, 2.5, null])];
  const under = (rule) =>
    rank([{ name: 'a', submissions }, alone('b', 3)], { rule }).map(
      ({ name, total, cases }) => `${name} ${total.exact} ${cases.map(({ source }) => source)}`,
    );
  expect(under(undefined)).toEqual(['a 20.5 x,y,y,y,y,', 'b 18 b,b,b,b,b,b']);
  expect(under('best-submission')).toEqual(['b 18 b,b,b,b,b,b', 'a 13 x,x,x,x,x,']);
});

test("a set that is not the contest's ranks by its mean", () => {
  const of = (name, ...fractions) => ({
    name,
    submissions: [
      { cases: fractions.map((fraction, at) => ({ name: `${at}`, subtask: null, score: null, z: 1, fraction })) },
    ],
  });
  const standings = rank([of('a', 0.1, 0.2, 0.3), of('b', 0.3, 0.2, 0.1), of('c', 0.2, 0.2, 0.201)]);
  expect(standings.map(({ rank, total }) => [rank, total])).toEqual([
    [1, null],
    [2, null],
    [2, null],
  ]);
});

test.each([
  [[alone('a', 1)], { rule: 'best' }],
  [[{ name: 'a', submissions: [] }]],
  [[alone('a', 1), { name: 'b', submissions: [{ cases: [] }] }]],
  [null],
])('bad arguments are refused (%#)', (...args) => expect(() => rank(...args)).toThrow(AerobaticsError));

const sourcesOf = (submissions, rule) =>
  rank([{ name: 'a', submissions }], { rule })[0].cases.map(({ source }) => source);
const changed = ({ source, cases }, change) => ({ source, cases: cases.map((result) => ({ ...result, ...change })) });

test('of whole submissions with equal scores, the one with the larger angles counts, and then the earlier', () => {
  const at = (source, z) => changed(submission(source, Array(6).fill(5)), { z });
  expect(sourcesOf([at('x', 150), at('y', 160), at('z', 160), at('w', 155)], 'best-submission')[0]).toBe('y');
  const zero = (source, z) => changed(submission(source, Array(6).fill(0)), { z });
  expect(sourcesOf([zero('invalid', null), zero('valid', 0)], 'best-submission')[0]).toBe('valid');
});

test('among zeros an invalid output is shown, and not a missing one or a later invalid one', () => {
  const missing = submission('m', Array(6).fill(null));
  const invalid = (source) => changed({ ...missing, source }, { status: 'invalid' });
  expect(sourcesOf([missing, invalid('x'), invalid('y'), missing])).toEqual(Array(6).fill('x'));
  const said = (message) => changed(missing, { message });
  expect(rank([{ name: 'a', submissions: [said('first'), said('second')] }])[0].cases[0].message).toBe('first');
});

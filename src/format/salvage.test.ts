import { expect, test } from 'vitest';
import { lines, upTo } from '../testing/cases.js';
import { readableCheckpoints, salvageRoutes } from './salvage.js';

const found = (text, n) => [...new Set([...salvageRoutes(Buffer.from(text), n)].map((route) => route.join(' ')))];

test.each([
  ['68.2\n2\n3\n1\n', ['2 3 1']],
  ['2\n3\n1\n1\n2\n3\n3\n', ['2 3 1', '1 2 3']],
  ['2\nbest so far: 1\n3\n1\n', ['2 3 1']],
  ['route: [2, 3, 1]\n\xff\0', ['2 3 1']],
  ['1\n2\n3\n1\n', ['1 2 3', '2 3 1']],
  ['2\n3\n1', ['2 3 1']],
  ['2\n3\n1.5\n', []],
  ['2\n3\n-1\n', []],
  ['2\n3\n3\n', []],
  ['2\n+3\n1\n', ['2 3 1']],
  ['2\n3+\n1\n', []],
  ['2\n4\n1\n', []],
  ['2\n65539\n1\n', []],
  ['2 3\nbest: 2\n1', ['2 3 1']],
  ['2\rbest: 2\r3\r1\r\0', ['2 3 1']],
  ['2\nx\n3\n1,', []],
  ['+2 3 1', ['2 3 1']],
  ['2\r3\rbest: 2\r1', ['2 3 1']],
  ['2\n3\n1\nbest: 1 2', ['2 3 1']],
  ['1 2 3 1 2 3 1', ['1 2 3', '2 3 1']],
])('%j holds %j', (text, routes) => expect(found(text, 3)).toEqual(routes));

test('a whole permutation is a route, even if its last number may have been cut short', () => {
  expect(found(`${lines(upTo(12).slice(1))}1`, 12)).toEqual(['2 3 4 5 6 7 8 9 10 11 12 1']);
});

test('each route is given once', () => {
  expect([...salvageRoutes(Buffer.from('2 3 1'), 3)]).toHaveLength(1);
});

test.each([
  ['3\n0\n1\n4\n', [3, 1]],
  ['[3, 1]\nstep 2\n2.5\n2\n', [3, 1, 2]],
  ['1\n2\n3\n1\n2\n', [1, 2, 3, 1]],
  ['', []],
])('of the invalid output %j, %j can be drawn', (text, checkpoints) => {
  expect(readableCheckpoints(text, 3)).toEqual(checkpoints);
});

import { expect, test } from 'vitest';
import { lines, upTo } from '../testing/cases.js';
import { salvageRoutes } from './salvage.js';

const found = (text, n, mayBeCut = true) => [
  ...new Set(salvageRoutes(Buffer.from(text), n, mayBeCut).map((route) => route.join(' '))),
];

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
])('%j holds %j', (text, routes) => expect(found(text, 3)).toEqual(routes));

test('a last number that may have been cut in half completes no route', () => {
  const text = `${lines(upTo(12).slice(1))}1`;
  expect([found(text, 12), found(text, 12, false).length, found(`${text}\n`, 12).length]).toEqual([[], 1, 1]);
});

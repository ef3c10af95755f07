import { expect, test } from 'vitest';
import { lineInput, lines, upTo } from '../testing/cases.js';
import { viewFor } from '../testing/reports.js';

const STRAIGHT = upTo(20);
const POOR = STRAIGHT.with(9, 11).with(10, 10);

test.each([
  ['repeats a checkpoint', POOR.with(5, 2), ''],
  ['has a number out of range', POOR.with(5, 0), ''],
  ['repeats a checkpoint, between lines of a log', POOR.with(5, 2), 'step 3 of 9\n'],
  ['is too short, between lines of a log', POOR.slice(2), 'step 3 of 9\n'],
])('routes keep their numbers if the fifth %s', (_, invalid, log) => {
  const routes = upTo(21).map((number) => ({ 5: invalid, 9: STRAIGHT })[number] ?? POOR);
  const { facts, search } = viewFor(lineInput(20, 90), routes.map(lines).join(log));
  expect(facts).toContain('route 9 of 21, the best');
  expect(search.numbers).toEqual(upTo(21).toSpliced(4, 1));
  expect(search.routes.map((route) => [...route])).toEqual(routes.toSpliced(4, 1));
});

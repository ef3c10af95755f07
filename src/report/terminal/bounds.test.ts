import { Chalk } from 'chalk';
import { expect, test } from 'vitest';
import { renderProved } from './prove.js';
import { renderSet } from './set.js';
import { SOLVED_COLUMNS, solvedFields, solverProgress } from './solve.js';

const PLAIN = new Chalk({ level: 0 });
const CASE = { name: 'a.in', z0: 151, z: 150.0009, status: 'partial', fraction: 0.9, score: null, maxScore: null };
const BOUNDED = { ...CASE, message: null, upperBound: 150.9990001, optimal: false, seconds: 1, boundKind: 'walks' };

test('every report rounds a bound up, and a gap too, since less would claim more than is proved', () => {
  const set = { cases: [BOUNDED], total: null, warnings: [] };
  expect(renderSet(set, PLAIN, SOLVED_COLUMNS)).toContain('150.000° │ 151.000°');
  expect(renderProved([BOUNDED], [], PLAIN)).toContain('150.000° │ 151.000° │ 0.999° │ walks');
  expect(solvedFields(BOUNDED)[0]).toEqual(['Bound', '150.99901°']);
  expect(solverProgress('a.in', 151, 1, BOUNDED)).toContain('bound 151.000°');
});

test('Z0 is out of reach only under the bound', () => {
  expect(renderProved([BOUNDED], [], PLAIN)).toContain('No route reaches Z0 on a.in.');
  expect(renderProved([{ ...BOUNDED, upperBound: 151 }], [], PLAIN)).not.toContain('No route');
});

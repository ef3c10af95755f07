import { expect, test } from 'vitest';
import { PLAIN, rowsOf } from '../testing/reports.js';
import { describeUnexplained, renderProved } from './prove/table.js';
import { renderSet } from '../report/terminal/set.js';
import { SOLVED_COLUMNS, solvedFields } from './solve/table.js';
import { solverProgress } from '../cli/output/solver-progress.js';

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

test('only a proved optimum is called optimal, and a case without a route has no gap', () => {
  const cases = [
    { ...BOUNDED, upperBound: CASE.z, optimal: true, boundKind: 'clauses' },
    { ...BOUNDED, z: null, boundKind: 'table' },
  ];
  expect(rowsOf(renderProved(cases, [], PLAIN))).toEqual([
    'Input | Z0 | Z | Bound | Gap | Proved by',
    'a.in | 151° | 150.000° | 150.000° | optimal | clauses',
    'a.in | 151° | - | 151.000° | - | table of subsets',
  ]);
});

test('a case that the solver has not worked on shows no bound', () => {
  const cases = [
    { ...BOUNDED, optimal: true },
    { ...BOUNDED, seconds: 0 },
  ];
  expect(rowsOf(renderSet({ cases, total: null }, PLAIN, SOLVED_COLUMNS))).toEqual([
    'Input | Z0 | Z | Bound | Time | Verdict | Score',
    'a.in | 151° | 150.000° | optimal | 1.0 s | partial | 90.0 %',
    'a.in | 151° | 150.000° | - | 0.0 s | partial | 90.0 %',
  ]);
});

test('the cases without a written proof are named, and no others', () => {
  const explained = { ...BOUNDED, name: 'b.in', obstacle: [1, 2, 3] };
  expect(describeUnexplained([explained])).toEqual([]);
  expect(describeUnexplained([{ ...BOUNDED, obstacle: null }, explained])).toEqual([
    expect.stringMatching(/no written proof for a.in \(walks\)/),
  ]);
});

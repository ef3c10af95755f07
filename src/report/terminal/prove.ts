// The results of `prove`.
import type { ChalkInstance } from 'chalk';
import { listed, printable } from '../../common/text.js';
import type { CaseResult } from '../../grade/result.js';
import type { BoundKind } from '../../solve/proof/bound.js';
import type { ProvedCase } from '../../workflows/prove/prove-case.js';
import { boundInDegrees } from '../numbers.js';
import { NOT_APPLICABLE } from '../wording.js';
import { wrap } from './layout.js';
import { COLUMNS, renderOrigin, renderReasons } from './set.js';
import { renderTable, type Column } from './table.js';

const KIND_WORDS: Record<BoundKind, string> = {
  simple: 'widest angles',
  table: 'table of subsets',
  walks: 'walks',
  clauses: 'clauses',
};

function gapText({ z, upperBound, optimal }: ProvedCase, paint: ChalkInstance): string {
  if (optimal) return paint.green('optimal');
  return z === null ? NOT_APPLICABLE : boundInDegrees(upperBound - z, 3);
}

const PROVED_COLUMNS: readonly Column<ProvedCase>[] = [
  COLUMNS.name,
  COLUMNS.z0,
  COLUMNS.z,
  { title: 'Bound', kind: 'number', cell: ({ upperBound }) => boundInDegrees(upperBound, 3) },
  { title: 'Gap', kind: 'number', cell: gapText },
  { title: 'Proved by', kind: 'word', cell: ({ boundKind }) => KIND_WORDS[boundKind] },
];

/** `failed` are the cases whose lack of a route needs a reason. */
export function renderProved(
  cases: readonly ProvedCase[],
  failed: readonly CaseResult[],
  paint: ChalkInstance,
): string {
  const outOfReach = cases.filter(({ upperBound, z0 }) => upperBound < z0).map(({ name }) => name);
  const verdict = `No route reaches Z0 on ${listed(outOfReach)}.`;
  return [
    renderTable(cases, PROVED_COLUMNS, paint),
    renderReasons(failed),
    outOfReach.length > 0 ? `${wrap(printable(verdict), 2)}\n` : '',
    renderOrigin(cases),
  ].join('');
}

export function describeUnexplained(cases: readonly ProvedCase[]): string[] {
  const unexplained = cases.filter(({ obstacle }) => obstacle === null);
  if (unexplained.length === 0) return [];
  const names = listed(unexplained.map(({ name, boundKind }) => `${name} (${KIND_WORDS[boundKind]})`));
  return [`There is no written proof for ${names}, since only a bound by clauses has one`];
}

export function proverProgress(name: string, seconds: number, upperBound: number): string {
  return `${name}  ${seconds.toFixed(1)} s  bound ${boundInDegrees(upperBound, 3)}`;
}

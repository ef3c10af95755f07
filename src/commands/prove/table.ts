// Renders the results of `prove` for the terminal.
import type { ChalkInstance } from 'chalk';
import { listed, printable } from '../../common/text.js';
import type { GradedCase } from '../../grade/result.js';
import type { BoundKind } from '../../solve/proof/bound.js';
import type { ProvedCase } from '../../report/proof/prove-case.js';
import { boundInDegrees, degrees } from '../../report/numbers.js';
import { NOT_APPLICABLE } from '../../report/wording.js';
import { wrap } from '../../report/terminal/layout.js';
import { COLUMNS, renderOrigin, renderReasons } from '../../report/terminal/set.js';
import { renderTable, type Column } from '../../report/terminal/table.js';
import { forcedEdgesOf } from '../../solve/proof/forced.js';
import type { Proof } from './prove-files.js';

const KIND_WORDS: Record<BoundKind, string> = {
  simple: 'widest angles',
  table: 'table of subsets',
  walks: 'walks',
  clauses: 'clauses',
};

/** An optimal route's bound is rounded down like its Z, because the two are equal and should look equal. */
function boundText({ upperBound, optimal }: ProvedCase): string {
  return optimal ? degrees(upperBound, 3) : boundInDegrees(upperBound, 3);
}

function gapText({ z, upperBound, optimal }: ProvedCase, paint: ChalkInstance): string {
  if (optimal) return paint.green('optimal');
  return z === null ? NOT_APPLICABLE : boundInDegrees(upperBound - z, 3);
}

const PROVED_COLUMNS: readonly Column<ProvedCase>[] = [
  COLUMNS.name,
  COLUMNS.z0,
  COLUMNS.z,
  { title: 'Bound', kind: 'number', cell: boundText },
  { title: 'Gap', kind: 'number', cell: gapText },
  { title: 'Proved by', kind: 'word', cell: ({ boundKind }) => KIND_WORDS[boundKind] },
];

/** `failed` lists the cases without a valid route for which the reason is printed. */
export function renderProved(
  cases: readonly ProvedCase[],
  failed: readonly GradedCase[],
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

function describeEdges({ row: { input, grading }, result }: Proof): string[] {
  const ends = result.forcedEnds.map((checkpoint) => checkpoint - 1);
  const edges = forcedEdgesOf(input.instance, ends).map(([v, w]) => [Math.min(v, w) + 1, Math.max(v, w) + 1]);
  if (edges.length === 0) return [];
  const { route } = grading;
  const named = (some: number[][]) => listed(some.map((edge) => edge.join('-')));
  const needed = `The route must then have the edge${edges.length > 1 ? 's' : ''} ${named(edges)}.`;
  if (route === null) return [needed];
  const lacking = edges.filter(([a, b]) => Math.abs(route.indexOf(a) - route.indexOf(b)) !== 1);
  return [needed, lacking.length > 0 ? `Your route lacks ${named(lacking)}.` : 'Your route does too.'];
}

/**
 * Describes the ends and edges that any route must have to reach Z0, and whether the user's route has them. Returns an
 * empty text if the user's route already reaches Z0.
 */
export function renderNeeds(proof: Proof): string {
  const { name, status, z0, forcedEnds, upperBound } = proof.result;
  if (status === 'full') return '';
  const { route } = proof.row.grading;
  const cannot = `${listed(forcedEnds.map(String))} cannot make ${z0}°`;
  const sentences = [];
  if (forcedEnds.length > 2) sentences.push(`${cannot}, and a route has only two ends.`);
  else if (upperBound < z0) return '';
  else if (forcedEnds.length === 0) sentences.push(`every checkpoint can make ${z0}°, so none is forced to be an end.`);
  else {
    sentences.push(`${cannot}, so ${forcedEnds.length === 1 ? 'it must be an end' : 'they must be the ends'}.`);
    if (route) sentences.push(`Your route ends at ${route[0]} and ${route.at(-1)}.`);
    sentences.push(...describeEdges(proof));
  }
  return `${wrap(printable(`${name}: ${sentences.join(' ')}`), 2)}\n`;
}

export function describeUnexplained(cases: readonly ProvedCase[]): string[] {
  const unexplained = cases.filter(({ obstacle }) => obstacle === null);
  if (unexplained.length === 0) return [];
  const names = listed(unexplained.map(({ name, boundKind }) => `${name} (${KIND_WORDS[boundKind]})`));
  return [`There is no written proof for ${names}, because proofs are written only for bounds of the kind "clauses"`];
}

export function proverProgress(name: string, seconds: number, upperBound: number): string {
  return `${name}  ${seconds.toFixed(1)} s  bound ${boundInDegrees(upperBound, 3)}`;
}

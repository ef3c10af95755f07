// A table says which inputs of a set count, and how many points each is worth. It is either the JOI's table, or a
// setter's subtasks.csv, or the empty table MEAN, which scores a set by its mean percentage.
import { groupBy } from '../common/group-by.js';
import type { Note } from '../format/note.js';
import { totalScore, type Total } from '../task/score.js';
import { findSubtask, SUBTASKS } from '../task/subtasks.js';
import { subtaskNamedBy, type InputCase } from './input-case.js';
import type { CaseScore } from './result.js';
import { caseNote } from './notes.js';

/** A row of a setter's own table. Row k is subtask k. */
export interface TableRow {
  input: string;
  points: number;
}

export interface Table {
  /** The points of subtask 1, 2 and so on. If the list is empty, the set is scored by its mean percentage. */
  points: readonly number[];
  /** Maps the name of each input that counts to its subtask number, in the order of the subtasks. */
  counting: ReadonlyMap<string, number>;
  /** The inputs that count for nothing and need no output, such as the sample. */
  extras: ReadonlySet<string>;
  /** The rows of the setter's subtasks.csv, or null if this table did not come from one. */
  own: readonly TableRow[] | null;
  notes: readonly Note[];
}

/** An input's name, and the number of the JOI subtask that has the same N and Z0, if any. */
export type SubtaskCandidate = Pick<CaseScore, 'name' | 'subtask'>;
type Scored = Pick<CaseScore, 'name' | 'score' | 'fraction'>;

export const MEAN: Table = { points: [], counting: new Map(), extras: new Set(), own: null, notes: [] };

const isNamedForIt = ({ name, subtask }: SubtaskCandidate) => subtaskNamedBy(name)?.id === subtask;

export function claimsEverySubtask(inputs: readonly SubtaskCandidate[]): boolean {
  const claimed = new Set(inputs.map(({ subtask }) => subtask));
  return SUBTASKS.every(({ id }) => claimed.has(id));
}

function meanTable(inputs: readonly SubtaskCandidate[]): Table {
  const named = inputs.filter(({ name }) => subtaskNamedBy(name) !== null);
  const lacksTable = named.length > 1 && !named.some(isNamedForIt);
  return lacksTable ? { ...MEAN, notes: [caseNote('no table', { files: named.map(({ name }) => name) })] } : MEAN;
}

/** Returns the JOI's table if the inputs qualify by "Which sets get a total" in docs/scoring.md, or else MEAN. */
function builtInTable(inputs: readonly SubtaskCandidate[]): Table {
  const claimantsOf = groupBy(inputs, ({ subtask }) => subtask);
  const counting = new Map<string, number>();
  const needed = new Set<SubtaskCandidate>();
  const notes: Note[] = [];
  for (const { id } of SUBTASKS) {
    const claimants = claimantsOf.get(id) ?? [];
    const winner = claimants.length === 1 ? claimants[0] : claimants.find(isNamedForIt);
    if (winner) counting.set(winner.name, id);
    for (const claimant of winner ? [winner] : claimants) needed.add(claimant);
    if (claimants.length < 2) continue;
    const files = claimants.map(({ name }) => name);
    notes.push(caseNote('rival inputs', { files, subtask: id, counting: winner?.name ?? null }));
  }
  const absent = SUBTASKS.filter(({ id }) => !claimantsOf.has(id)).map(({ id }) => String(id));
  if (2 * counting.size <= (absent.length === 0 ? SUBTASKS.length : inputs.length)) return meanTable(inputs);
  notes.push(caseNote('absent inputs', { subtasks: absent }));
  const extras = absent.length === 0 ? inputs.filter((input) => !needed.has(input)) : [];
  const points = SUBTASKS.map(({ maxScore }) => maxScore);
  return { points, counting, extras: new Set(extras.map(({ name }) => name)), own: null, notes };
}

export function tableFor(inputs: readonly SubtaskCandidate[], own: readonly TableRow[] | null = null): Table {
  if (own === null) return builtInTable(inputs);
  const counting = new Map(own.map(({ input }, index) => [input, index + 1]));
  const extras = new Set(inputs.map(({ name }) => name).filter((name) => !counting.has(name)));
  return { points: own.map(({ points }) => points), counting, extras, own, notes: [] };
}

/** Derives a table from results that the library was given. If their points are not the JOI's, it uses those points. */
export function tableOfResults(results: readonly CaseScore[]): Table {
  const hasOwnPoints = ({ n, z0, subtask, maxScore }: CaseScore) => {
    const builtIn = n === undefined ? SUBTASKS.find(({ id }) => id === subtask) : findSubtask(n, z0);
    return typeof maxScore === 'number' && (builtIn?.id !== subtask || builtIn.maxScore !== maxScore);
  };
  const others = results.filter((result) => !hasOwnPoints(result));
  if (others.length === results.length || claimsEverySubtask(others)) return tableFor(results);
  const rows = results.flatMap(({ name, maxScore }) => (maxScore === null ? [] : { input: name, points: maxScore }));
  return tableFor(results, rows);
}

/**
 * Gives the input its subtask in a setter's table, and drops the "misnamed input" note where that no longer applies.
 */
export function placedIn(table: Table, input: InputCase): InputCase {
  if (table.own === null && !table.notes.some((note) => caseNote.is(note, 'no table'))) return input;
  const notes = input.notes.filter((note) => !caseNote.is(note, 'misnamed input'));
  if (table.own === null) return { ...input, notes };
  const id = table.counting.get(input.name);
  return { ...input, notes, subtask: id === undefined ? null : { id, maxScore: table.points[id - 1] } };
}

/** Whether the table has points, and an input that counts for each subtask. */
export function isComplete({ points, counting }: Table): boolean {
  return points.length > 0 && counting.size === points.length;
}

/** The subtask's number as it stands in the names of a judge's files, such as 03. */
export function codenameOf(subtask: number, subtasks: number): string {
  return String(subtask).padStart(Math.max(2, String(subtasks).length), '0');
}

/** Removes the floating-point error from a sum of decimals, so that 0.1 + 0.2 gives 0.3. */
const withoutFloatError = (sum: number) => Number(sum.toPrecision(13));

/** Returns how many decimals a total has: as many as the table's points have, but at most four. */
export function decimalsOf(points: readonly number[]): number {
  const isEnough = (decimals: number) =>
    points.every((value) => Number(value.toFixed(decimals)) === withoutFloatError(value));
  return [0, 1, 2, 3].find(isEnough) ?? 4;
}

/** Rounds a sum of scores as the table's totals are rounded. A half rounds up. */
export function roundedIn({ points }: Table, sum: number): number {
  const scale = 10 ** decimalsOf(points);
  return Math.round(sum * scale) / scale;
}

/** Returns null if the table has no points. A subtask without a result scores 0. */
export function totalOf(results: readonly Scored[], table: Table): Total | null {
  const { points, counting } = table;
  if (points.length === 0) return null;
  const resultOf = new Map(results.map((result) => [result.name, result]));
  const counted = [...counting.keys()].flatMap((name) => resultOf.get(name) ?? []);
  const sum = totalScore(counted.map(({ score }) => score ?? 0)).exact;
  const isSumOfPoints = counted.every(({ fraction }) => fraction === 0 || fraction === 1);
  const allPoints = withoutFloatError(totalScore(points).exact);
  const exact = Math.min(isSumOfPoints ? withoutFloatError(sum) : sum, allPoints);
  return { exact, rounded: roundedIn(table, exact), max: roundedIn(table, allPoints) };
}

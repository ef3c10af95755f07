import type { Note } from '../format/note.js';
import { totalScore, type Total } from '../task/score.js';
import { SUBTASKS } from '../task/subtasks.js';
import { subtaskNamedBy } from './input-case.js';
import { isValid, type CaseResult, type CaseScore } from './result.js';

/** The verdict on a set of cases. */
export interface SetResult<Case extends CaseScore = CaseResult> {
  cases: Case[];
  /** Null unless the cases are the contest's. */
  total: Total | null;
  /** What concerns the set and no single case. */
  notes: Note[];
}

type Claimant = Pick<CaseResult, 'name' | 'subtask'>;

/** Of several cases with one subtask's N and Z0, only the one named for it can count. */
function caseThatCounts<Case extends Claimant>(claimants: readonly Case[]): Case | undefined {
  if (claimants.length === 1) return claimants[0];
  return claimants.find(({ name, subtask }) => subtaskNamedBy(name)?.id === subtask);
}

/** The case that counts for each subtask that has one, in the order of the subtasks. */
export function countingCases<Case extends Claimant>(cases: readonly Case[]): Case[] {
  return SUBTASKS.flatMap(({ id }) => caseThatCounts(cases.filter(({ subtask }) => subtask === id)) ?? []);
}

/**
 * Adds up a set. It is the contest's when it has cases for all six subtasks and at least four of them count, or,
 * with a subtask absent, when most of its cases count. An absent subtask scores 0.
 */
export function summarize<Case extends CaseScore>(cases: readonly Case[]): SetResult<Case> {
  const scores: number[] = [];
  const absent: number[] = [];
  const notes: Note[] = [];
  for (const { id } of SUBTASKS) {
    const claimants = cases.filter(({ subtask }) => subtask === id);
    const counting = caseThatCounts(claimants);
    if (counting) scores.push(counting.score ?? 0);
    if (claimants.length === 0) absent.push(id);
    if (claimants.length > 1) {
      const files = claimants.map(({ name }) => name);
      notes.push({ kind: 'rival inputs', files, subtask: id, counting: counting?.name ?? null });
    }
  }
  const isContest = absent.length === 0 ? scores.length > SUBTASKS.length / 2 : scores.length > cases.length / 2;
  if (!isContest) return { cases: [...cases], total: null, notes: [] };

  if (absent.length > 0) notes.push({ kind: 'absent inputs', files: absent.map(String) });
  const bySubtask = cases.toSorted((a, b) => (a.subtask ?? SUBTASKS.length + 1) - (b.subtask ?? SUBTASKS.length + 1));
  return { cases: bySubtask, total: totalScore(scores), notes };
}

export function singleCase<Case extends CaseScore>(result: Case): SetResult<Case> {
  return { cases: [result], total: null, notes: [] };
}

export function meanFraction(cases: readonly CaseScore[]): number {
  return cases.reduce((sum, { fraction }) => sum + fraction, 0) / cases.length;
}

/** The cases beside the contest's six, such as its sample. They count for nothing, and need no output. */
export function extraCases<Case extends CaseScore>({ cases, total }: Omit<SetResult<Case>, 'notes'>): Set<Case> {
  const claimants = SUBTASKS.map(({ id }) => cases.filter(({ subtask }) => subtask === id));
  if (total === null || claimants.some((found) => found.length === 0)) return new Set();
  const needed = new Set(claimants.flatMap((found) => caseThatCounts(found) ?? found));
  return new Set(cases.filter((result) => !needed.has(result)));
}

/** The cases that have no valid output, and should have. */
export function failedCases<Case extends CaseScore>(set: SetResult<Case>): Case[] {
  const extras = extraCases(set);
  return set.cases.filter((result) => !isValid(result) && !(result.status === 'missing' && extras.has(result)));
}

/** The notes on the set and on each of its cases. */
export function allNotesOf({ cases, notes }: SetResult): Note[] {
  return [...cases.flatMap((result) => result.notes), ...notes];
}

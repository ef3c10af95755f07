// What a command has to say beside its table, as values. report/notes.ts puts them into words.
import type { CaseResult } from '../../grade/result.js';

export type NoteKind =
  // On a choice of routes.
  | 'better routes'
  | 'misnamed'
  | 'unsearched'
  | 'strays'
  | 'random order'
  | 'usual names score less'
  | 'rivals'
  | 'totals'
  | 'left out'
  | 'reference'
  | 'broken'
  // On what a judge would refuse.
  | 'names'
  | 'folders'
  | 'stray entries'
  | 'leading bytes'
  | 'large'
  | 'misread'
  // On the rows of a class.
  | 'joined'
  | 'alike'
  | 'merged'
  | 'by case'
  | 'wrapper'
  | 'unowned'
  | 'nobody'
  | 'unlisted'
  | 'handed out'
  | 'same routes'
  | 'common routes'
  // On a file that was written over.
  | 'beaten'
  | 'replaced'
  | 'rewritten'
  | 'put back'
  | 'recovered'
  | 'left alone';

export interface Note {
  kind: NoteKind;
  /** The files or folders that it is about. A note without any is dropped. */
  files: readonly string[];
  /** The points at stake, for the kinds that count only when there are some. */
  points?: number;
  /** The totals that the note compares. */
  totals?: readonly number[];
  /** Whether points and totals are mean percentages, since the inputs are not the contest's. */
  isMean?: boolean;
  cases?: readonly CaseResult[];
  /** Contestants, with the cases for which they have the same routes. */
  groups?: readonly { names: readonly string[]; cases: readonly CaseResult[] }[];
  /** Where the files' earlier contents are kept. */
  copies?: readonly string[];
  /** What to type after `aerobatics`: a command's name, its paths, and its options. */
  command?: { name: string; paths: readonly string[]; options?: readonly string[] };
}

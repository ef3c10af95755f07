// Whatever a command has to say beside its result, as values. report/notes.ts puts them into words.
import type { Diagnostic } from './diagnostic.js';

/** A note is about some files or folders. One without any is dropped. */
type About<Kind extends string, Facts = unknown> = { kind: Kind; files: readonly string[] } & Facts;

/** What is wrong with one file, and where. */
export interface Fault extends Diagnostic {
  file: string;
}

export interface NamedCase {
  name: string;
  subtask: number | null;
}

/** What to type after `aerobatics`: a command's name, its paths, and its options. */
export interface SuggestedCommand {
  name: string;
  paths: readonly string[];
  options?: readonly string[];
}

/** `isMean` says that points and totals are mean percentages, since the inputs have no table of points. */
type Points = { points: number; isMean?: boolean };
type Totals = { totals: readonly number[]; isMean: boolean };
type Command = { command?: SuggestedCommand };
type Header = { n: number; z0: number; subtask: number | null };

type FaultKind = 'odd form' | 'skipped input' | 'unchecked' | 'zero' | 'broken' | 'unwritten' | 'unused';

type OnInputs =
  | About<
      | 'more skipped inputs'
      | 'other inputs'
      | 'not named as inputs'
      | 'absent inputs'
      | 'leftovers'
      | 'extras'
      | 'no table'
    >
  | About<'contest below' | 'only the contest', { folder: string }>
  | About<'only the top' | 'unused table', { message: string }>
  | About<'same inputs', { moreGroups: number }>
  | About<'misnamed input', { named: Header; actual: Header }>
  | About<'rival inputs', { subtask: number; counting: string | null }>
  | About<'hopeless Z0', { z0: number; bound: number; areOthersInDoubt: boolean }>
  | About<'doubtful Z0' | 'weak answers' | 'stale proofs'>;

type OnChoice =
  | About<'better routes' | 'misnamed', Points & Command & { cases: readonly NamedCase[] }>
  | About<'unsearched', Diagnostic & Points>
  | About<'strays' | 'rivals', Points & Command>
  | About<'usual names score less', Points & Totals>
  | About<'totals', Totals>
  | About<'in a journal', Command>
  | About<'random order' | 'left out' | 'reference'>;

type OnJudges =
  | About<'names' | 'folders' | 'stray entries' | 'leading bytes' | 'large', Command>
  | About<'misread'>
  | About<'task name', { allowed: string }>;

type OnClass =
  | About<'joined' | 'alike' | 'merged' | 'by case' | 'wrapper' | 'unowned' | 'nobody' | 'unlisted'>
  | About<
      'guessed' | 'id against name' | 'nothing handed in' | 'handed in again' | 'common routes' | 'not in the gradebook'
    >
  | About<'pair', { partners: readonly string[] }>
  | About<'same routes', { cases: readonly NamedCase[]; isMean: boolean }>;

/** `copies` are where the files' earlier contents are kept. */
export type OnOverwriting = About<
  'beaten' | 'replaced' | 'rewritten' | 'put back' | 'recovered' | 'left alone' | 'set aside',
  { copies: readonly string[] }
>;

/** For the last three, `files` are words of the command line. */
type OnRunning =
  | About<'changed program' | 'no seed' | 'split path'>
  | About<'moved scratch', { folder: string }>
  | About<'CRLF script', { words: readonly string[] }>
  | About<'graded file', { isInDoubt: boolean }>
  | About<'miscased' | 'late options'>
  | About<'idle option', { message: string }>;

export type Note = About<FaultKind, Diagnostic> | OnInputs | OnChoice | OnJudges | OnClass | OnOverwriting | OnRunning;

export function noteOf(kind: FaultKind, { file, line, message }: Fault): Note {
  return { kind, files: [file], line, message };
}

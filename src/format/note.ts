// A note is something that a command has to say beside its result. It is a value: its kind, its facts, and the wording
// of that kind. Each folder defines its own kinds in a notes.ts, and report/notes.ts turns notes into lines of text.
import { listed } from '../common/text.js';
import { locate, type Diagnostic, type Fault } from './diagnostic.js';

/** What to type after `aerobatics`: a command's name, its paths, and its options. */
export interface SuggestedCommand {
  name: string;
  paths: readonly string[];
  options?: readonly string[];
}

/** The facts listed here are the ones that shared code understands. A kind of note may have any others too. */
export interface Note {
  kind: string;
  wording: Wording<never>;
  files?: readonly string[];
  folder?: string;
  message?: string;
  /** The points that are at stake. */
  points?: number;
  command?: SuggestedCommand;
  /** Where the earlier contents of the files are kept. */
  copies?: readonly string[];
}

/** What a note is about, ready for use in a sentence. */
interface Subjects {
  /** The subjects as a list in words, such as "a, b and c". */
  names: string;
  /** Picks the singular or the plural, by the number of subjects. */
  pick: (one: string, several: string) => string;
}

interface WordingOptions<Field> {
  /** The field that lists what the note is about; `files` by default. A note whose list is empty is not shown. */
  lists?: Field;
  /** Notes of one kind are merged into one, unless this is set. */
  standsAlone?: true;
  /** What to do, or the words that lead up to the note's command. Kinds with the same advice share a line. */
  advice?: string;
  /** The advice for a place where no command can be typed, such as the page. */
  adviceWithoutShell?: string;
}

export interface Wording<Facts> extends WordingOptions<string> {
  /** A warning is for what can change a score or cost a file. Any other note is shown only on request. */
  warns: 'always' | 'for points' | 'never';
  say: (note: Facts & Subjects) => string;
}

function wordingThatWarns(warns: Wording<never>['warns']) {
  return <Facts = unknown, Field extends string = 'files'>(
    say: Wording<NoInfer<Facts & Record<Field, readonly string[]>>>['say'],
    options?: WordingOptions<Field>,
  ): Wording<NoInfer<Facts & Record<Field, readonly string[]>>> => ({ warns, say, ...options });
}
export const always = wordingThatWarns('always');
/** The note is a warning only if its `points` are over 0. */
export const forPoints = wordingThatWarns('for points');
export const quiet = wordingThatWarns('never');

type FactsOf<One> = One extends Wording<infer Facts> ? Facts : never;

/** Returns a function that makes notes of these kinds. Its method `is` tests the kind of any note. */
export function noteMaker<Kinds extends Record<string, Wording<never>>>(wordings: Kinds) {
  type Made<Kind extends keyof Kinds> = Note & FactsOf<Kinds[Kind]>;
  const make = <Kind extends keyof Kinds & string>(kind: Kind, facts: FactsOf<Kinds[Kind]>) =>
    ({ ...(facts as object), kind, wording: wordings[kind] }) as Made<Kind>;
  const is = <Kind extends keyof Kinds>(note: Note, kind: Kind): note is Made<Kind> => note.wording === wordings[kind];
  return Object.assign(make, { is });
}

/** The facts of a note about one fault. */
export const factsOf = ({ file, line, message }: Fault) => ({ files: [file], line, message });

/** Puts the facts of a fault into words. The line is left out when the note is about several files. */
export function located({ files, line, message }: Diagnostic & { files: readonly string[] }): string {
  return locate(listed(files), { line: files.length === 1 ? line : null, message });
}

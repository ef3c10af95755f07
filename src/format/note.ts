// A note is a warning or remark that a command reports beside its result. It is a plain value with a kind, some data,
// and a function that words it. Each folder defines its kinds in a notes.ts, and report/notes.ts renders notes as text.
import { listed } from '../common/text.js';
import { locate, type Diagnostic, type Fault } from './diagnostic.js';

/** A command line to suggest to the user, without the leading `aerobatics`. */
export interface SuggestedCommand {
  name: string;
  paths: readonly string[];
  options?: readonly string[];
}

/** Shared code reads only the fields declared here. Each kind of note may add fields of its own. */
export interface Note {
  kind: string;
  wording: Wording<never>;
  files?: readonly string[];
  folder?: string;
  message?: string;
  /** How many points of score the user may gain or lose through what the note reports. */
  points?: number;
  command?: SuggestedCommand;
  /** The paths of the backup copies of files that were overwritten. */
  copies?: readonly string[];
}

/** Helpers for naming a note's subjects, usually files, in a sentence. */
interface Subjects {
  /** The subjects as a list in words, such as "a, b and c". */
  names: string;
  /** Returns the singular form if there is one subject, and the plural form otherwise. */
  pick: (one: string, several: string) => string;
}

interface WordingOptions<Field> {
  /** The name of the field that lists the note's subjects (default: `files`). An empty list hides the note. */
  lists?: Field;
  /** If set, each note of this kind is shown separately instead of being merged with the others. */
  standsAlone?: true;
  /** Advice for the user, or the text before the suggested command. Kinds with equal advice share a line. */
  advice?: string;
  /** Replaces `advice` where the user cannot type a command, such as on the HTML page. */
  adviceWithoutShell?: string;
}

export interface Wording<Facts> extends WordingOptions<string> {
  /** When the note is shown by default, as a warning. Only what can change a score or lose a file should warn. */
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
/** Defines a kind of note that is shown as a warning only if its `points` field is greater than 0. */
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

/** Converts a fault to the fields that a note about it needs. */
export const factsOf = ({ file, line, message }: Fault) => ({ files: [file], line, message });

/** Formats "file, line N: message". The line number is omitted when the note is about several files. */
export function located({ files, line, message }: Diagnostic & { files: readonly string[] }): string {
  return locate(listed(files), { line: files.length === 1 ? line : null, message });
}

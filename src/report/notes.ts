// Notes in words, for the terminal, the page, JSON and CSV.
import { groupBy } from '../common/group-by.js';
import { listed } from '../common/text.js';
import type { Note } from '../format/note.js';
import { commandLine } from './command-line.js';
import { BY_HAND, WORDINGS, type Wording } from './note-wordings.js';

export interface NoteLine {
  text: string;
  /** What to type. It follows the text, and is never wrapped, so that it can be copied. */
  command?: string;
  isWarning: boolean;
}

const SAID_ONE_BY_ONE: Note['kind'][] = [
  'skipped input',
  'misnamed input',
  'rival inputs',
  'same inputs',
  'same routes',
  'miscased',
];

const wordingOf = ({ kind }: Note) => WORDINGS[kind] as Wording<Note>;

/** Notes become one if they say the same of different files. */
function gistOf(note: Note): string {
  if (SAID_ONE_BY_ONE.includes(note.kind)) return `${note.kind} ${note.files.join()}`;
  return 'message' in note ? `${note.kind} ${note.message}` : note.kind;
}

function merged(notes: readonly Note[]): Note {
  const files = [...new Set(notes.flatMap((note) => note.files))];
  const copies = [...new Set(notes.flatMap((note) => ('copies' in note ? note.copies : [])))];
  return 'copies' in notes[0] ? { ...notes[0], files, copies } : { ...notes[0], files };
}

function isWarning(note: Note): boolean {
  const { warns } = wordingOf(note);
  return warns === 'always' || (warns === 'for points' && 'points' in note && note.points > 0);
}

function say(note: Note): string {
  const pick = (one: string, several: string) => (note.files.length === 1 ? one : several);
  return wordingOf(note).say({ ...note, names: listed(note.files), pick });
}

function lineFor(notes: readonly Note[], hasShell: boolean): NoteLine {
  const [first] = notes;
  const { advice = '' } = wordingOf(first);
  const command = hasShell && 'command' in first ? first.command && commandLine(first.command) : undefined;
  const ending = advice.endsWith(':') && command === undefined ? BY_HAND[advice] : advice;
  const said = notes.map(say).join('; ');
  return { text: ending ? `${said}. ${ending}` : said, command, isWarning: notes.some(isWarning) };
}

/** The page has no shell, and so gets no commands. */
export function wordNotes(notes: readonly Note[], hasShell = true): NoteLine[] {
  const told = notes.filter(({ files }) => files.length > 0);
  const distinct = [...groupBy(told, gistOf).values()].map(merged);
  const lines = groupBy(distinct, (note) => wordingOf(note).advice ?? gistOf(note));
  return [...lines.values()].map((sharing) => lineFor(sharing, hasShell));
}

export const textOf = ({ text, command }: NoteLine) => (command ? `${text} ${command}` : text);

export const textsOf = (notes: readonly Note[]) => wordNotes(notes).map(textOf);

/** A case's notes are about its input or its output, and each keeps its own line number. */
export const textsOnCase = (notes: readonly Note[]) => notes.flatMap((note) => textsOf([note]));

/**
 * A result as programs get it. At any depth, its `notes` become `warnings`, which has every note in words. A set's
 * `table` is left out, since its cases and its total show it.
 */
export type InWords<Value> = Value extends object
  ? { [Key in keyof Value as Key extends 'notes' ? 'warnings' : Key]: Key extends 'notes' ? string[] : Value[Key] }
  : Value;

export function inWords<Value>(value: Value): InWords<Value> {
  if (typeof value !== 'object' || value === null) return value as InWords<Value>;
  if (Array.isArray(value)) return value.map(inWords) as InWords<Value>;
  const word = 'status' in value ? textsOnCase : textsOf;
  const entries = Object.entries(value)
    .filter(([key]) => key !== 'table')
    .map(([key, inner]) => (key === 'notes' ? ['warnings', word(inner as Note[])] : [key, inWords<unknown>(inner)]));
  return Object.fromEntries(entries) as InWords<Value>;
}

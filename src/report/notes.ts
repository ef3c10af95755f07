// Turns notes, which are warnings and remarks kept as values, into text for the terminal, the page, JSON and CSV.
import { groupBy } from '../common/group-by.js';
import { listed } from '../common/text.js';
import type { Note } from '../format/note.js';
import { commandLine } from './command-line.js';

export interface NoteLine {
  text: string;
  /** A suggested command. It is printed after the text, and is never wrapped, so that the user can copy it. */
  command?: string;
  isWarning: boolean;
}

const fieldOf = ({ wording }: Note) => wording.lists ?? 'files';
const subjectsOf = (note: Note) => note[fieldOf(note) as keyof Note] as readonly string[];

/**
 * Returns the key by which notes are merged. Notes with the same key say the same thing about different files or
 * people.
 */
function gistOf(note: Note): string {
  return `${note.kind} ${note.wording.standsAlone ? subjectsOf(note).join() : (note.message ?? '')}`;
}

function merged(notes: readonly Note[]): Note {
  const subjects = [...new Set(notes.flatMap(subjectsOf))];
  const copies = [...new Set(notes.flatMap((note) => note.copies ?? []))];
  return { ...notes[0], [fieldOf(notes[0])]: subjects, copies };
}

function isWarning({ wording, points = 0 }: Note): boolean {
  return wording.warns === 'always' || (wording.warns === 'for points' && points > 0);
}

function say(note: Note): string {
  const subjects = subjectsOf(note);
  const pick = (one: string, several: string) => (subjects.length === 1 ? one : several);
  // The cast is safe, because `noteMaker` has type-checked the note's fields against the note's wording.
  return note.wording.say({ ...note, names: listed(subjects), pick } as never);
}

function lineFor(notes: readonly Note[], hasShell: boolean): NoteLine {
  const [first] = notes;
  const { advice = '', adviceWithoutShell } = first.wording;
  const command = hasShell && first.command ? commandLine(first.command) : undefined;
  const ending = advice.endsWith(':') && command === undefined ? adviceWithoutShell : advice;
  const said = notes.map(say).join('; ');
  return { text: ending ? `${said}. ${ending}` : said, command, isWarning: notes.some(isWarning) };
}

/** The page passes `hasShell` as false, because its users cannot run suggested commands. */
export function wordNotes(notes: readonly Note[], hasShell = true): NoteLine[] {
  const told = notes.filter((note) => subjectsOf(note).length > 0);
  const distinct = [...groupBy(told, gistOf).values()].map(merged);
  const lines = groupBy(distinct, (note) => note.wording.advice ?? gistOf(note));
  return [...lines.values()].map((sharing) => lineFor(sharing, hasShell));
}

export const textOf = ({ text, command }: NoteLine) => (command ? `${text} ${command}` : text);

export const textsOf = (notes: readonly Note[]) => wordNotes(notes).map(textOf);

/** The notes on one case are not merged, so that each keeps its own file and line number. */
export const textsOnCase = (notes: readonly Note[]) => notes.flatMap((note) => textsOf([note]));

/**
 * The public form of a result, as the library and JSON give it. At every depth, the field `notes` becomes `warnings`,
 * with the text of each note. A set's `table` is removed, because its cases and total carry the same information.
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

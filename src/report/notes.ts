// Notes in words, for the terminal, the page, JSON and CSV, and which of them are said unasked.
import { groupBy } from '../common/group-by.js';
import { counted, listed } from '../common/text.js';
import type { SetResult } from '../grade/set.js';
import type { Note, NoteKind } from '../workflows/notes/note.js';
import { commandLine } from './command-line.js';

export interface NoteLine {
  text: string;
  /** Whether it can change a score or cost a file. Any other line is only for whoever asks. */
  isWarning: boolean;
}

/** All the notes of one kind. */
interface Merged extends Note {
  /** The files as a list in words. */
  names: string;
  /** Picks the words that fit the number of files. */
  pick: (one: string, several: string) => string;
}

interface Wording {
  warns: 'always' | 'for points' | 'never';
  say: (note: Merged) => string;
  /** What to do, or what leads up to the note's command. Kinds with the same advice share a line. */
  advice?: string;
}

const totalsOf = ({ totals = [], isMean }: Note) => totals.map((total) => (isMean ? `${total} %` : String(total)));

function worth({ points = 0, isMean }: Note): string {
  return `worth ${counted(Number(points.toFixed(1)), isMean ? 'more percentage point' : 'more point')}`;
}

function casesOf({ cases = [], isMean }: Note): string {
  if (isMean || cases.some(({ subtask }) => subtask === null)) return listed(cases.map(({ name }) => name));
  return `subtask${cases.length > 1 ? 's' : ''} ${listed(cases.map(({ subtask }) => String(subtask)))}`;
}

function sameRoutes({ groups = [], ...note }: Note): string {
  const each = groups.map(({ names, cases }) => `${names.join(' = ')} (${casesOf({ ...note, cases })})`);
  return `the same routes, forwards or reversed: ${each.join('; ')}`;
}

function keptAs({ copies = [] }: Note): string {
  return copies.length > 0 ? `; what was there is kept as ${listed(copies)}` : '';
}

const always = (say: Wording['say'], advice?: string): Wording => ({ warns: 'always', say, advice });
const forPoints = (say: Wording['say'], advice?: string): Wording => ({ warns: 'for points', say, advice });
const quiet = (say: Wording['say']): Wording => ({ warns: 'never', say });

const FOR_JUDGE = 'To make a new zip for the judge:';
/** What to do where there is no command to give, as on the page. */
const BY_HAND: Record<string, string> = {
  [FOR_JUDGE]: "Make a new zip with only the outputs at its top, under the judge's names",
};
const FOR_CLASS = 'To get one row for each student, list them in a file, and add --roster FILE';

const WORDINGS: Record<NoteKind, Wording> = {
  'better routes': forPoints(
    (note) => `${note.names} ${note.pick('has', 'have')} better routes for ${casesOf(note)}, ${worth(note)}`,
    'To use them:',
  ),
  misnamed: forPoints(
    (note) => `the names look mixed up: ${note.names} ${note.pick('fits', 'fit')} ${casesOf(note)}, ${worth(note)}`,
    'To put them right:',
  ),
  unsearched: forPoints(({ names }) => `could not search ${names}`),
  strays: forPoints(({ names }) => `left out ${names}: neither name nor route fits an input`),
  'random order': always(
    ({ names, pick }) =>
      `${names} ${pick('has', 'have')} the angles of a random order; ${pick('was it', 'were they')} made for other points?`,
  ),
  'usual names score less': forPoints((note) => {
    const [usual, row] = totalsOf(note);
    return `the files with the usual names score ${usual}, but the row has ${row}, through ${note.names}`;
  }),
  rivals: forPoints(({ names }) => `the total mixes the routes of ${names}`, 'If these are different people:'),
  totals: quiet(
    (note) => `on its own, ${listed(totalsOf(note).map((total, at) => `${note.files[at]} scores ${total}`))}`,
  ),
  'left out': quiet(({ names }) => `left out ${names}, since only one submission counts`),
  reference: quiet(({ names }) => `left out ${names}, since a folder "reference" is for the solver's routes`),
  broken: quiet(({ names }) => `passed over ${names}`),

  names: always(
    ({ names }) => `a judge that asks for output_01.txt to output_06.txt would not take ${names}`,
    FOR_JUDGE,
  ),
  folders: always(({ names }) => `LibreOJ would not find ${names}, since it looks only at the zip's top`, FOR_JUDGE),
  'stray entries': always(({ names }) => `CMS and UOJ would refuse the whole zip for holding ${names}`, FOR_JUDGE),
  'leading bytes': always(
    ({ names }) => `LibreOJ would not open ${names}, since bytes stand before the zip`,
    FOR_JUDGE,
  ),
  large: always(({ names }) => `CMS by default refuses a file of over 100,000 bytes, such as ${names}`, FOR_JUDGE),
  misread: always(({ names }) => `the zip is right for a judge, but grade would pair ${names} with other inputs here`),

  joined: always(({ names }) => `joined ${names}`, FOR_CLASS),
  alike: always(({ names }) => `${names} may be one person's`, FOR_CLASS),
  merged: always(({ names, pick }) => `${names} ${pick('holds', 'each hold')} several whole submissions`, FOR_CLASS),
  'by case': always(({ names }) => `${names} each hold only one case`, FOR_CLASS),
  wrapper: always(({ names }) => `took the two entries of ${names} for two people`, FOR_CLASS),
  unowned: always(({ names }) => `the outputs that lie loose in ${names} have a row of their own`, FOR_CLASS),
  nobody: quiet(({ names, pick }) => `left out ${names}, which ${pick('holds', 'hold')} no outputs`),
  unlisted: always(
    ({ names }) => `no single student of the roster is named in ${names}`,
    'Add the id that stands there to the roster',
  ),
  'handed out': always(({ names, pick }) => `${names} ${pick('was', 'were')} handed out`),
  'same routes': always(sameRoutes),
  'common routes': always(sameRoutes, 'If you gave routes to everyone, name their folder with --hand-out'),

  beaten: quiet((note) => `stored a better route in ${note.names}${keptAs(note)}`),
  replaced: always((note) => `${note.names} held no route for this input${keptAs(note)}`),
  rewritten: always((note) => `rewrote ${note.names} in canonical form${keptAs(note)}`),
  'put back': always((note) => `put the better route back into ${note.names}${keptAs(note)}`),
  recovered: always(
    (note) => `an earlier run did not finish, so put the better route back into ${note.names}${keptAs(note)}`,
  ),
  'left alone': always(
    (note) => `${note.names} got worse or went away, perhaps through another program${keptAs(note)}`,
  ),
};

function merge(notes: readonly Note[]): Merged {
  const files = [...new Set(notes.flatMap((note) => note.files))];
  const copies = [...new Set(notes.flatMap((note) => note.copies ?? []))];
  const pick = (one: string, several: string) => (files.length === 1 ? one : several);
  return { ...notes[0], files, copies, names: listed(files), pick };
}

function isWarning({ kind, points = 0 }: Note): boolean {
  const { warns } = WORDINGS[kind];
  return warns === 'always' || (warns === 'for points' && points > 0);
}

function lineFor(notes: readonly Merged[]): NoteLine {
  const [{ kind, command }] = notes;
  const { advice } = WORDINGS[kind];
  const text = notes.map((note) => WORDINGS[note.kind].say(note)).join('; ');
  let ending = advice;
  if (advice?.endsWith(':')) ending = command ? `${advice} ${commandLine(command)}` : BY_HAND[advice];
  return { text: ending ? `${text}. ${ending}` : text, isWarning: notes.some(isWarning) };
}

export function wordNotes(notes: readonly Note[]): NoteLine[] {
  const told = notes.filter(({ files }) => files.length > 0);
  const merged = [...groupBy(told, ({ kind }) => kind).values()].map(merge);
  return [...groupBy(merged, ({ kind }) => WORDINGS[kind].advice ?? kind).values()].map(lineFor);
}

export const textsOf = (lines: readonly NoteLine[]) => lines.map(({ text }) => text);

/** Makes one line of the warnings that say the same of several files, such as that they are in UTF-16. */
export function mergeWarnings(warnings: readonly string[]): string[] {
  const parsed = [...new Set(warnings)].map((text) => {
    const [, file = '', cause = text] = /^(.+?)(?:, line \d+)?: (.*)$/.exec(text) ?? [];
    return { text, file, cause };
  });
  return [...groupBy(parsed, ({ cause }) => cause)].map(([cause, same]) =>
    same.length === 1 ? same[0].text : `${listed(same.map(({ file }) => file))}: ${cause}`,
  );
}

/** The result as JSON has it: its warnings include every note. */
export function withNotes<Result extends Pick<SetResult, 'warnings'>>(result: Result, notes: readonly Note[]): Result {
  return { ...result, warnings: [...result.warnings, ...textsOf(wordNotes(notes))] };
}

/** The warnings for a page. It has no shell, and so gets no commands. */
export function warningsForPage(notes: readonly Note[]): string[] {
  const lines = wordNotes(notes.map((note) => ({ ...note, command: undefined })));
  return textsOf(lines.filter((line) => line.isWarning));
}

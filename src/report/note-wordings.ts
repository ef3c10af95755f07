// The words for each kind of note, and whether it is said unasked.
import { capped, counted, folderInWords, listed } from '../common/text.js';
import { locate, type Diagnostic } from '../format/diagnostic.js';
import type { NamedCase, Note } from '../format/note.js';
import { boundInDegrees } from './numbers.js';

export type NoteOf<Kind extends Note['kind']> = Note & { kind: Kind };

interface Files {
  /** The files as a list in words. */
  names: string;
  /** Picks the words that fit the number of files. */
  pick: (one: string, several: string) => string;
}

export interface Wording<One> {
  /** A warning is for what can change a score or cost a file. Any other note is only for whoever asks. */
  warns: 'always' | 'for points' | 'never';
  say: (note: One & Files) => string;
  /** What to do, or what leads up to the note's command. Kinds with the same advice share a line. */
  advice?: string;
}

const MAX_NAMED_AS_UNCHECKED = 30;

const FOR_JUDGE = 'To make a new zip for the judge:';
const FOR_CLASS = 'To get one row for each student, list them in a file, and add --roster FILE';
const FOR_Z0 = '--reachable draws until the solver reaches it';
/** What to do where there is no command to give, as on the page. */
export const BY_HAND: Record<string, string> = {
  [FOR_JUDGE]: "Make a new zip with only the outputs at its top, under the judge's names",
};

function wording(warns: Wording<unknown>['warns']) {
  return <One>(say: Wording<One>['say'], advice?: string): Wording<One> => ({ warns, say, advice });
}
const always = wording('always');
const forPoints = wording('for points');
const quiet = wording('never');

/** The line is left out where the same is said of several files. */
function located({ files, line, message }: Diagnostic & Pick<Note, 'files'>): string {
  return locate(listed(files), { line: files.length === 1 ? line : null, message });
}

function totalsOf({ totals, isMean }: { totals: readonly number[]; isMean: boolean }): string[] {
  return totals.map((total) => (isMean ? `${total} %` : String(total)));
}

function casesOf({ cases, isMean }: { cases: readonly NamedCase[]; isMean?: boolean }): string {
  if (isMean || cases.some(({ subtask }) => subtask === null)) return listed(cases.map(({ name }) => name));
  return `subtask${cases.length > 1 ? 's' : ''} ${listed(cases.map(({ subtask }) => String(subtask)))}`;
}

function gainOf(note: NoteOf<'better routes' | 'misnamed'>): string {
  const unit = note.isMean ? 'more percentage point' : 'more point';
  return `${casesOf(note)}, worth ${counted(Number(note.points.toFixed(4)), unit)}`;
}

function keptAs({ copies }: { copies: readonly string[] }): string {
  return copies.length > 0 ? `; what was there is kept as ${listed(copies)}` : '';
}

function misnamedInput({ files, named, actual }: NoteOf<'misnamed input'>): string {
  const graded = actual.subtask === null ? 'a case outside the table' : `subtask ${actual.subtask}`;
  const expected = `${files[0]} is named for subtask ${named.subtask} (N = ${named.n}, Z0 = ${named.z0})`;
  return `${expected} but has N = ${actual.n}, Z0 = ${actual.z0}, so it is graded as ${graded}`;
}

function hopelessZ0({ files, z0, bound, areOthersInDoubt }: NoteOf<'hopeless Z0'>): string {
  const why = files.length > 1 ? '' : ` = ${z0}: no route does better than ${boundInDegrees(bound, 2)}`;
  return `${listed(files)} cannot reach Z0${why}${areOthersInDoubt ? ', and others may not' : ''}; ${FOR_Z0}`;
}

const splitPath = (folder: string) => `a shell would split the path of the temporary folder ${folder}`;

export const WORDINGS: { [Kind in Note['kind']]: Wording<NoteOf<Kind>> } = {
  'odd form': always(located),
  zero: always(located),
  unused: always((note) => `left out ${located(note)}`),
  unchecked: always((note) => `skipped ${located(note)}`),
  unwritten: always((note) => `cannot write ${located(note)}`),
  broken: quiet((note) => `passed over ${located(note)}`),
  'skipped input': always((note) => `skipped a file that looks like an input but is not valid: ${located(note)}`),

  'more skipped inputs': always(({ files }) => `skipped ${files.length} more; "aerobatics validate" names them all`),
  'contest below': always(
    ({ names, folder }) => `only the inputs at the top of ${names} are used; for the contest's, give ${folder}`,
  ),
  'other inputs': always(({ names }) => `left out the inputs in ${names}; to use those, give their folder`),
  'only the contest': always(({ names, folder }) => `only the contest's inputs in ${folder} are used, not ${names}`),
  'only the top': always(({ message }) => `only the inputs at the top are used: ${message}`),
  'unused table': always(({ message }) => `ignored a table of points: ${message}`),
  'same inputs': always(({ names, moreGroups }) => {
    const more = moreGroups > 0 ? `, and so are ${moreGroups} more groups of files` : '';
    return `${names} are the same input${more}; remove the copies, or a case may count twice`;
  }),
  'not named as inputs': always(({ files }) => {
    const names = capped(files, MAX_NAMED_AS_UNCHECKED, (count) => `${count} more`).join(', ');
    return `skipped these files, which are not named as inputs: ${names}`;
  }),
  'misnamed input': always(misnamedInput),
  'no table': always(
    ({ names }) =>
      `${names} lack their subtasks' N and Z0; to give them points, list them in a subtasks.csv beside them`,
  ),
  'rival inputs': always(({ names, subtask, counting }) => {
    const outcome = counting ? `only ${counting} counts` : `name one input_0${subtask}.txt to make it count`;
    return `${names} claim subtask ${subtask}; ${outcome}`;
  }),
  'absent inputs': always(({ files }) => `there is no input for subtask ${files.join(', ')}; the total counts 0 there`),
  leftovers: always(
    ({ names }) => `left ${names} from before; remove what you do not want, since every command takes the whole folder`,
  ),
  extras: always(({ names }) => `left out ${names}, which the contest does not score`),
  'hopeless Z0': always(hopelessZ0),
  'doubtful Z0': always(() => `Z0 may be out of reach; ${FOR_Z0}`),
  'weak answers': always(({ names }) => `the answer for ${names} is under Z0, so full marks may be out of reach`),
  'stale proofs': always(({ names }) => `left ${names} from an earlier proof, which may not fit any more`),

  'better routes': forPoints(
    (note) => `${note.names} ${note.pick('has', 'have')} better routes for ${gainOf(note)}`,
    'To use them:',
  ),
  misnamed: forPoints(
    (note) => `the names look mixed up: ${note.names} ${note.pick('fits', 'fit')} ${gainOf(note)}`,
    'To put them right:',
  ),
  'in a journal': always(
    ({ names }) => `a run that has not finished keeps a better route in ${names}; run or solve puts it back`,
    'To use it now:',
  ),
  unsearched: forPoints((note) => `could not search ${located(note)}`),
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
  totals: quiet((note) => {
    const scores = totalsOf(note).map((total, at) => `${folderInWords(note.files[at])} scores ${total}`);
    return `on its own, ${listed(scores)}`;
  }),
  'left out': quiet(({ names }) => `left out ${names}, since only one submission counts`),
  reference: quiet(({ names }) => `left out ${names}, since a folder "reference" is for the solver's routes`),

  names: always(({ names }) => `a judge that asks for output_01.txt and so on would not take ${names}`, FOR_JUDGE),
  folders: always(({ names }) => `LibreOJ would not find ${names}, since it looks only at the zip's top`, FOR_JUDGE),
  'stray entries': always(({ names }) => `CMS and UOJ would refuse the whole zip for holding ${names}`, FOR_JUDGE),
  'leading bytes': always(
    ({ names }) => `LibreOJ would not open ${names}, since bytes stand before the zip`,
    FOR_JUDGE,
  ),
  large: always(({ names }) => `CMS by default refuses a file of over 100,000 bytes, such as ${names}`, FOR_JUDGE),
  misread: always(({ names }) => `the zip is right for a judge, but grade would pair ${names} with other inputs here`),
  'task name': always(
    ({ names, allowed }) =>
      `the folder's name becomes the task's, and ${allowed} there, so rename ${names} before you import it`,
  ),

  joined: always(({ names }) => `joined ${names}`, FOR_CLASS),
  alike: always(({ names }) => `${names} may be one person's`, FOR_CLASS),
  merged: always(({ names, pick }) => `${names} ${pick('holds', 'each hold')} several whole submissions`, FOR_CLASS),
  'by case': always(({ names }) => `${names} each hold only one case`, FOR_CLASS),
  wrapper: always(({ names }) => `took the two entries of ${names} for two people`, FOR_CLASS),
  unowned: always(
    ({ files }) => `the outputs that lie loose in ${listed(files.map(folderInWords))} have a row of their own`,
    FOR_CLASS,
  ),
  nobody: quiet(({ names, pick }) => `left out ${names}, which ${pick('holds', 'hold')} no outputs`),
  unlisted: always(
    ({ names }) => `no single student of the roster is named in ${names}`,
    "To mend that, add the folder's name to the student's row",
  ),
  guessed: always(({ names, pick }) => `guessed that ${names} ${pick('is', 'are')} this student's`),
  'id against name': always(({ names }) => `took ${names} by the id, although another student's name stands there`),
  pair: always(({ names, partners }) => `shares ${names} with ${listed(partners)}`),
  'nothing handed in': always(({ files }) => `nothing was handed in by ${files.join('; ')}`),
  'handed in again': always(({ files }) => `handed in more than once, whatever the deadline: ${files.join('; ')}`),
  'not in the gradebook': always(({ names }) => `the gradebook lacks the work in ${names}, which belongs to no row`),
  'same routes': always((note) => `${note.names} have the same routes, forwards or reversed, for ${casesOf(note)}`),
  'common routes': always(
    () => 'nearly everyone has the same routes; if you handed them out, name them with --hand-out',
  ),

  beaten: quiet((note) => `stored a better route in ${note.names}${keptAs(note)}`),
  replaced: always((note) => `${note.names} held no route for this input${keptAs(note)}`),
  rewritten: always((note) => `rewrote ${note.names} in canonical form${keptAs(note)}`),
  'put back': always((note) => `put the better route back into ${note.names}${keptAs(note)}`),
  recovered: always(
    (note) => `an earlier run did not finish, so put the better route back into ${note.names}${keptAs(note)}`,
  ),
  'set aside': always(
    (note) =>
      `an earlier run did not finish, and it is unknown whether ${note.names} is as good as it was${keptAs(note)}`,
  ),
  'left alone': always(
    (note) => `${note.names} got worse or went away, perhaps through another program${keptAs(note)}`,
  ),

  'changed program': always(
    ({ names }) => `${names} changed during the run, so the results may come from two versions of the program`,
  ),
  'CRLF script': always(
    ({ names, words }) =>
      `${names} has Windows line ends (CRLF), which a shell refuses in its #! line; running it as: ${words.join(' ')}`,
  ),
  'graded file': always(({ names, isInDoubt }) => {
    const why = isInDoubt
      ? 'perhaps by another job; the sure way is to write to "{OUTPUT}"'
      : 'since it printed no better route';
    return `graded ${names}, written while the program ran, ${why}`;
  }),
  'moved scratch': always(({ names, folder }) => `${splitPath(names)}, so the program's files are in ${folder}`),
  'split path': always(({ names }) => `${splitPath(names)}; in a shell's line, put each placeholder in quotes`),
  'no seed': always(() => 'the program gets no seed; to give it one, add "{SEED}" to its arguments'),
  miscased: always(
    ({ names }) => `${names} is passed on as it is; to have it filled in, write "${names.toUpperCase()}"`,
  ),
  'late options': always(({ names }) => `${names} went to your program; options of run must stand before the program`),
  'idle option': always(({ names, message }) => `${names} ${message}`),
};

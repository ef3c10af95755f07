import { folderInWords, listed } from '../../common/text.js';
import { casesOf, totalsOf, type Cases, type Totals } from '../../files/choice/notes.js';
import { always, forPoints, noteMaker, quiet } from '../../format/note.js';

const FOR_CLASS = 'To get one row for each student, list the students in a file, and add --roster FILE';

/** The notes that only `standings` has. */
export const classNote = noteMaker({
  joined: always(({ names }) => `counted as one contestant: ${names}`, { advice: FOR_CLASS, lists: 'groups' }),
  alike: always(({ names }) => `${names} may belong to the same person`, { advice: FOR_CLASS, lists: 'groups' }),
  merged: always(({ names, pick }) => `${names} ${pick('holds', 'each hold')} several whole submissions`, {
    advice: FOR_CLASS,
    lists: 'contestants',
  }),
  'by case': always(({ names }) => `${names} each hold only one case`, { advice: FOR_CLASS, lists: 'contestants' }),
  wrapper: always(({ names }) => `treated the two entries in ${names} as two contestants`, { advice: FOR_CLASS }),
  unowned: always(
    ({ files }) =>
      `the outputs directly in ${listed(files.map(folderInWords))} name no contestant, so they have a row of their own`,
    { advice: FOR_CLASS },
  ),
  nobody: quiet(({ names, pick }) => `left out ${names}, which ${pick('holds', 'hold')} no outputs`),
  unlisted: always(({ names }) => `could not match ${names} to one student of the roster`, {
    advice: "To fix this, add the folder's name to the student's row in the roster",
    lists: 'contestants',
  }),
  'to check': always<{ message: string }>(
    ({ files, message }) => `check the match with ${files.join(', ')}: ${message}`,
  ),
  'code page': always<{ codePage: string }>(
    ({ names, codePage }) => `${names} is not Unicode, and was read as ${codePage}`,
    {
      advice: 'If names look wrong, save it again with File, Save As, and the type "CSV UTF-8"',
    },
  ),
  'nothing handed in': always(({ students }) => `nothing was handed in by ${students.join('; ')}`, {
    lists: 'students',
  }),
  'handed in again': always(
    ({ students }) =>
      `these students handed in more than once, and work after any deadline counts too: ${students.join('; ')}`,
    { lists: 'students' },
  ),
  'not in the gradebook': always(
    ({ names }) => `the gradebook leaves out the work in ${names}, which matches no student`,
    {
      lists: 'contestants',
    },
  ),
  replaced: always<{ column: string }, 'cells'>(
    ({ column, cells }) => `the gradebook replaces these values in ${column}: ${cells.join('; ')}`,
    {
      lists: 'cells',
      standsAlone: true,
    },
  ),
  kept: always(({ cells }) => `the gradebook keeps the marks of students who handed in nothing: ${cells.join('; ')}`, {
    lists: 'cells',
  }),
  'not marked': always(
    ({ students }) =>
      `the gradebook leaves these students' cells unchanged, since their archives could not be opened: ${students.join('; ')}`,
    { lists: 'students', advice: 'Unpack the archives, and run the command again' },
  ),
  'common routes': always(
    () => 'nearly everyone has the same routes; if you handed them out, name them with --hand-out',
    { lists: 'contestants' },
  ),
  'same routes': always<Cases, 'contestants'>(
    (note) => `${note.names} have the same routes, forwards or reversed, for ${casesOf(note)}`,
    { lists: 'contestants', standsAlone: true },
  ),
  'usual names score less': forPoints<Totals & { points: number }>((note) => {
    const [usual, row] = totalsOf(note);
    return `the total of ${row} depends on ${note.names}; the files with the usual names alone score ${usual}`;
  }),
});

import type { Diagnostic } from '../format/diagnostic.js';
import { always, located, noteMaker } from '../format/note.js';

type Header = { n: number; z0: number; subtask: number | null };
type Misnamed = { named: Header; actual: Header };

function misnamedInput({ files, named, actual }: Misnamed & { files: readonly string[] }): string {
  const graded = actual.subtask === null ? 'a case without points' : `subtask ${actual.subtask}`;
  const expected = `${files[0]} is named for subtask ${named.subtask} (N = ${named.n}, Z0 = ${named.z0})`;
  return `${expected} but has N = ${actual.n}, Z0 = ${actual.z0}, so it is graded as ${graded}`;
}

/** The notes about a case, and about the table that scores it. */
export const caseNote = noteMaker({
  'odd form': always<Diagnostic>(located),
  zero: always<Diagnostic>(located),
  'random order': always(
    ({ names, pick }) =>
      `${names} ${pick('has', 'have')} the angles of a random order; ${pick('was it', 'were they')} made for a different input?`,
  ),
  'misnamed input': always<Misnamed>(misnamedInput, { standsAlone: true }),
  'no table': always(
    ({ names }) =>
      `${names} do not have the N and Z0 of the contest's subtasks; to give them points, list them in a subtasks.csv beside them`,
  ),
  'rival inputs': always<{ subtask: number; counting: string | null }>(
    ({ names, subtask, counting }) => {
      const outcome = counting ? `only ${counting} counts` : `name one input_0${subtask}.txt to make it count`;
      return `${names} have the N and Z0 of subtask ${subtask}; ${outcome}`;
    },
    { standsAlone: true },
  ),
  'absent inputs': always(
    ({ subtasks }) => `there is no input for subtask ${subtasks.join(', ')}; the total counts 0 there`,
    { lists: 'subtasks' },
  ),
  'doubtful table': always<Diagnostic>(located),
  'unused table': always<Diagnostic>((note) => `ignored ${located(note)}`),
  'unused points': always(
    ({ names }) => `${names} is ignored, because it applies only to cases that are not subtasks`,
    {
      lists: 'options',
    },
  ),
});

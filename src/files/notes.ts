import type { Diagnostic } from '../format/diagnostic.js';
import { always, located, noteMaker } from '../format/note.js';

/** The notes about finding inputs, and about files that could not be used or written. */
export const fileNote = noteMaker({
  unused: always<Diagnostic>((note) => `left out ${located(note)}`),
  unwritten: always<Diagnostic>((note) => `cannot write ${located(note)}`),
  'skipped input': always<Diagnostic>(
    (note) => `skipped a file that looks like an input but is not valid: ${located(note)}`,
    { standsAlone: true },
  ),
  'more skipped inputs': always(
    ({ files }) => `skipped ${files.length} more such files; "aerobatics validate" lists them all`,
  ),
  'contest below': always<{ folder: string }>(
    ({ names, folder }) =>
      `only the inputs at the top of ${names} are used; to use the contest's inputs, give ${folder} instead`,
  ),
  'other inputs': always(({ names }) => `left out the inputs in ${names}; to use those, give their folder`),
  'only the contest': always<{ folder: string }>(
    ({ names, folder }) => `only the contest's inputs in ${folder} are used, not ${names}`,
  ),
  'only the top': always<{ message: string }>(({ message }) => `only the inputs at the top are used: ${message}`),
  'same inputs': always<{ moreGroups: number }>(
    ({ names, moreGroups }) => {
      const more = moreGroups > 0 ? `, and so are ${moreGroups} more groups of files` : '';
      return `${names} are the same input${more}; remove the copies, or a case may count twice`;
    },
    { standsAlone: true },
  ),
});

import { listed } from '../../common/text.js';
import { always, noteMaker, type Note } from '../../format/note.js';

/** The notes that only `history` has. */
export const historyNote = noteMaker({
  'newer run': always<Pick<Note, 'command'> & { savedAs: readonly string[] }, 'runs'>(
    ({ names, pick, savedAs }) =>
      `${pick('a newer run was', 'newer runs were')} also named ${names}, and saved as ${listed(savedAs)}`,
    { lists: 'runs', advice: 'To use the newest:' },
  ),
  'doubtful score': always<{ gradedFiles: readonly string[] }, 'runs'>(
    ({ names, gradedFiles }) =>
      `the score of ${names} counts ${listed(gradedFiles)}, which another program may have written during the run`,
    { lists: 'runs' },
  ),
});

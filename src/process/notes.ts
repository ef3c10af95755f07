import { always, noteMaker } from '../format/note.js';

/** The notes about the user's program. */
export const programNote = noteMaker({
  'changed program': always(
    ({ names }) => `${names} changed during the run, so the results may come from two versions of the program`,
  ),
  'CRLF script': always<{ words: readonly string[] }>(
    ({ names, words }) =>
      `${names} has Windows line ends (CRLF), which a shell refuses in its #! line; running it as: ${words.join(' ')}`,
  ),
});

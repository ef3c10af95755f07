import { always, noteMaker } from '../../format/note.js';

/** The notes that only `solve` has. */
export const solveNote = noteMaker({
  'out of time': always(
    ({ names }) => `the time ran out before any search had finished with a route for ${names}; give a longer --time`,
  ),
});

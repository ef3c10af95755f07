import { always, noteMaker } from '../../format/note.js';

export const packNote = noteMaker({
  misread: always(
    ({ names }) =>
      `the zip's file names are right for a judge, but "aerobatics grade" would match ${names} to the wrong inputs`,
  ),
});

import { always, noteMaker } from '../../format/note.js';

export const exportNote = noteMaker({
  extras: always(({ names }) => `left out ${names}, which the contest does not score`),
  'weak answers': always(({ names }) => `the answer for ${names} is under Z0, so full marks may be out of reach`),
  'task name': always<{ allowed: string }>(
    ({ names, allowed }) =>
      `the folder's name becomes the task's, and ${allowed} there, so rename ${names} before you import it`,
  ),
});

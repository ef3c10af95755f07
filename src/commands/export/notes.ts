import { always, noteMaker } from '../../format/note.js';

export const exportNote = noteMaker({
  extras: always(({ names }) => `left out ${names}, which the contest does not score`),
  'weak answers': always(
    ({ names }) => `the reference output for ${names} does not reach Z0, so full marks may be impossible`,
  ),
  'task name': always<{ allowed: string }>(
    ({ names, allowed }) =>
      `rename the folder ${names} before you import it: its name is used as the task's name, in which ${allowed}`,
  ),
});

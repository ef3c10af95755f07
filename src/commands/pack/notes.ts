import { always, noteMaker } from '../../format/note.js';

export const packNote = noteMaker({
  misread: always(({ names }) => `the zip is right for a judge, but grade would pair ${names} with other inputs here`),
});

import { capped } from '../../common/text.js';
import type { Diagnostic } from '../../format/diagnostic.js';
import { always, located, noteMaker } from '../../format/note.js';

const MAX_NAMED_AS_UNCHECKED = 30;

export const validateNote = noteMaker({
  unchecked: always<Diagnostic>((note) => `skipped ${located(note)}`),
  'not named as inputs': always(({ files }) => {
    const names = capped(files, MAX_NAMED_AS_UNCHECKED, (count) => `${count} more`).join(', ');
    return `skipped these files, which are not named as inputs: ${names}`;
  }),
});

import { always, noteMaker } from '../../format/note.js';

/** The notes that only `prove` has. */
export const proveNote = noteMaker({
  'stale proofs': always(({ names }) => `kept ${names} from an earlier proof, which may be out of date`),
});

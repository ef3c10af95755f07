// Files that exist only in memory.
import { CaseNames } from '../files/pairing/case-names.js';
import { asInputFile } from '../files/pairing/input-file.js';

export const fileOf = (name, text) => ({ name, path: name, diskPath: null, read: () => Buffer.from(text) });

/** `inputs` are texts by name. */
export const namesOf = (inputs) =>
  new CaseNames(Object.entries(inputs).map(([name, text]) => asInputFile(fileOf(name, text), true)));

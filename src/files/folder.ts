import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { AerobaticsError, InputError } from '../format/errors.js';
import { startsLikeInput } from '../format/input.js';
import { compareNames, isHidden, isInputName, isPlainTextName, outputNamesFor } from './names.js';
import { readOutputFile, statOrNull } from './read.js';
import { reasonOf } from './system-error.js';

/** The names of a folder's visible files, in order. Pipes and devices are left out, since reading one can hang. */
export function listFiles(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !isHidden(entry.name))
      .filter((entry) =>
        entry.isSymbolicLink() ? statOrNull(join(folder, entry.name))?.isFile() !== false : entry.isFile(),
      )
      .map((entry) => entry.name)
      .sort(compareNames);
  } catch (error) {
    throw new AerobaticsError(`cannot read the folder ${folder}: ${reasonOf(error)}`);
  }
}

/** The inputs in a folder: files named as inputs, and other text files that start with `N Z0`. At least one. */
export function listInputs(folder: string): string[] {
  const inputs = listFiles(folder).filter((name) => {
    if (!isPlainTextName(name)) return isInputName(name);
    const file = readOutputFile(join(folder, name), name);
    return 'data' in file && startsLikeInput(file.data);
  });
  if (inputs.length === 0) {
    throw new InputError(`there are no inputs in the folder ${folder}; expected files such as input_01.txt or x.in`);
  }
  const inputFor = new Map<string, string>();
  for (const name of inputs) {
    for (const output of outputNamesFor(name)) {
      const rival = inputFor.get(output.toLowerCase());
      if (rival) throw new InputError(`${rival} and ${name} in ${folder} both pair with ${output}; rename one`);
      inputFor.set(output.toLowerCase(), name);
    }
  }
  return inputs;
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statOrNull(a), statOrNull(b)];
  return first !== null && second !== null && first.dev === second.dev && first.ino === second.ino;
}

// Every file in a folder or zip, and below it, that is meant as an input.
import { inputsAmong } from '../files/pairing/find-inputs.js';
import { describeDuplicates } from '../files/pairing/duplicate-inputs.js';
import { search } from '../files/source/search.js';
import { isArchiveName } from '../files/source/names.js';
import { isUnread, type Folder, type SourceFile } from '../files/source/source.js';
import { InputError } from '../common/errors.js';
import { capped } from '../common/text.js';

export interface ToValidate {
  files: SourceFile[];
  /** What is not checked. */
  warnings: string[];
}

const MAX_NAMED = 30;

export function filesToValidate(root: Folder): ToValidate {
  const top = root.list();
  if (isUnread(top)) throw new InputError(`${root.path}: ${top.reason}`);
  const { places, unopened, overflow } = search(root, top);
  if (overflow) throw new InputError(`cannot check all of ${root.path}: ${overflow}; give the inputs' own folders`);
  const found: ToValidate = { files: [], warnings: unopened.map((reason) => `skipped ${reason}`) };
  const skipped: string[] = [];
  for (const { files, depth } of places) {
    const inputs = inputsAmong(files);
    // Below the top and away from any input, a file that starts with two numbers is more likely a log.
    const meant = depth === 0 || inputs.files.length > 0 ? [...inputs.files, ...inputs.skipped] : [];
    const paths = new Set(meant.map(({ path }) => path));
    found.files = found.files.concat(meant);
    found.warnings.push(...describeDuplicates(inputs.files));
    for (const { name, path } of files) {
      if (!paths.has(path) && !isArchiveName(name)) skipped.push(path);
    }
  }
  const named = capped(skipped, MAX_NAMED, (count) => `${count} more`).join(', ');
  if (skipped.length > 0) found.warnings.push(`skipped these files, which are not named as inputs: ${named}`);
  return found;
}

// Every file in a folder or zip, and below it, that is meant as an input.
import { inputsAmong } from '../files/pairing/find-inputs.js';
import { notesOnDuplicates } from '../files/pairing/duplicate-inputs.js';
import { search } from '../files/source/search.js';
import { isArchiveName } from '../files/source/names.js';
import { isUnread, type Folder, type SourceFile } from '../files/source/source.js';
import { InputError } from '../common/errors.js';
import { noteOf, type Note } from '../format/note.js';

export interface ToValidate {
  files: SourceFile[];
  /** What is not checked. */
  notes: Note[];
}

export function filesToValidate(root: Folder): ToValidate {
  const top = root.list();
  if (isUnread(top)) throw new InputError(`${root.path}: ${top.reason}`);
  const { places, unopened, overflow } = search(root, top);
  if (overflow) throw new InputError(`cannot check all of ${root.path}: ${overflow}; give the inputs' own folders`);
  const found: ToValidate = { files: [], notes: unopened.map((fault) => noteOf('unchecked', fault)) };
  const skipped: string[] = [];
  for (const { files, depth } of places) {
    const inputs = inputsAmong(files);
    // Below the top and away from any input, a file that starts with two numbers is more likely a log.
    const meant = depth === 0 || inputs.files.length > 0 ? [...inputs.files, ...inputs.skipped] : [];
    const paths = new Set(meant.map(({ path }) => path));
    found.files = found.files.concat(meant);
    found.notes.push(...notesOnDuplicates(inputs.files));
    for (const { name, path } of files) {
      if (!paths.has(path) && !isArchiveName(name)) skipped.push(path);
    }
  }
  found.notes.push({ kind: 'not named as inputs', files: skipped });
  return found;
}

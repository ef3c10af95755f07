// Files and folders that exist only in memory.
import { caseNamesOf } from '../files/pairing/case-names.js';
import { findInputs, withTable } from '../files/pairing/find-inputs.js';
import { findOutputs } from '../files/pairing/find-outputs.js';
import { asInputFile } from '../files/pairing/input-file.js';
import { listNested, SEPARATOR } from '../files/source/source.js';
import { gradeSet } from '../files/choice/grade-set.js';
import { mapStrings } from './files.js';
import { inWords } from '../report/notes.js';

/** Give this as a file's contents to make the file unreadable. */
export const UNREADABLE = { reason: 'it is locked' };

export function fileOf(name, contents) {
  return { name, path: name, diskPath: null, read: () => (contents === UNREADABLE ? contents : Buffer.from(contents)) };
}

/** `files` maps each path to its contents. */
export function folderOf(path, files) {
  const nested = Object.entries(files).map(([name, contents]) => ({
    ...fileOf(name, contents),
    steps: name.split('/'),
  }));
  const folder = { name: path, path, diskPath: null, kind: 'folder', id: path, list: () => listNested(folder, nested) };
  return folder;
}

export const withSlashes = (text) => text.replaceAll(SEPARATOR, '/');

/** `inputs` maps each input's name to its text. */
export const namesOf = (inputs) =>
  caseNamesOf(withTable(Object.entries(inputs).map(([name, text]) => asInputFile(fileOf(name, text), true))));

/** A graded set as JSON has it, with every note among its warnings. */
export const asJson = ({ set }) => inWords(set);

/** What `grade` gives for files in memory, with forward slashes. */
export function gradeInMemory(outputs, { inputs, mode, path = 'out' }) {
  const set = findInputs(folderOf('in', inputs));
  const graded = gradeSet(set, findOutputs(set, folderOf(path, outputs)), { mode });
  return mapStrings(asJson(graded), withSlashes);
}

// Files and folders that exist only in memory.
import { takeAnswers } from '../files/pairing/answers.js';
import { CaseNames } from '../files/pairing/case-names.js';
import { findInputs } from '../files/pairing/find-inputs.js';
import { findOutputs } from '../files/pairing/find-outputs.js';
import { asInputFile } from '../files/pairing/input-file.js';
import { listNested, SEPARATOR } from '../files/source/source.js';
import { lineInput, lines, upTo } from './cases.js';

/** In place of a file's contents. */
export const UNREADABLE = { reason: 'it is locked' };

export function fileOf(name, contents) {
  return { name, path: name, diskPath: null, read: () => (contents === UNREADABLE ? contents : Buffer.from(contents)) };
}

/** `files` are contents by path. */
export function folderOf(path, files) {
  const nested = Object.entries(files).map(([name, contents]) => ({
    ...fileOf(name, contents),
    steps: name.split('/'),
  }));
  const folder = { name: path, path, diskPath: null, kind: 'folder', id: path, list: () => listNested(folder, nested) };
  return folder;
}

export const withSlashes = (text) => text.replaceAll(SEPARATOR, '/');

/** `inputs` are texts by name. */
export const namesOf = (inputs) =>
  new CaseNames(Object.entries(inputs).map(([name, text]) => asInputFile(fileOf(name, text), true)));

/** Three small cases, and the route for each. */
export const THREE_INPUTS = Object.fromEntries(upTo(3).map((id) => [`input_0${id}.txt`, lineInput(id + 2, 90)]));
export const routeFor = (id) => lines(upTo(id + 2));

export function answersIn(outputs, { inputs = THREE_INPUTS, mode, path = 'out' } = {}) {
  return takeAnswers(findOutputs(findInputs(folderOf('in', inputs)), folderOf(path, outputs)), mode);
}

// Which files of a folder or zip are the inputs.
import { InputError } from '../../format/errors.js';
import { listed } from '../../format/text.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { search } from '../source/search.js';
import { byName, isUnread, pathIn, type Folder, type Listing, type SourceFile } from '../source/source.js';
import { asInputFile, subtaskOf, type InputFile } from './input-file.js';
import { isInputName, isPlainTextName, isSamplePath, outputNamesFor } from './names.js';

export interface InputSet {
  /** The folder, zip or file that was given. */
  source: Folder | SourceFile;
  /** At least one. */
  files: InputFile[];
  /** The set that one input is part of, which shows how its outputs are named; otherwise `files` again. */
  wholeSet: InputFile[];
  warnings: string[];
}

export class NoInputsError extends InputError {}

interface Group {
  path: string;
  files: InputFile[];
}

/** In a larger folder, inputs are read again when they are needed. */
const MAX_KEPT_FILES = 500;

/** Files named as inputs, and other text files that start with `N Z0`. */
export function inputsAmong(files: readonly SourceFile[]): InputFile[] {
  return files
    .filter(({ name }) => isInputName(name) || isPlainTextName(name))
    .map((file) => asInputFile(file, files.length <= MAX_KEPT_FILES))
    .filter((file) => isInputName(file.name) || file.header() !== null);
}

/** Says which two inputs would share an output, if any do. */
export function findClash(files: readonly InputFile[]): string | null {
  const inputFor = new Map<string, InputFile>();
  for (const file of files) {
    for (const output of outputNamesFor(file.name)) {
      const rival = inputFor.get(output.toLowerCase());
      if (rival) return `${rival.path} and ${file.path} both pair with ${output}`;
      inputFor.set(output.toLowerCase(), file);
    }
  }
  return null;
}

export function isWholeContest(files: readonly InputFile[]): boolean {
  const subtasks = new Set(files.map(subtaskOf));
  return SUBTASKS.every(({ id }) => subtasks.has(id));
}

function contentsOf({ files }: Group): string {
  return files
    .map((file) => file.read())
    .map((data) => (isUnread(data) ? '' : new TextDecoder().decode(data)))
    .join('\0');
}

/** The folder with the contest's inputs, or else all folders together. Throws when that leaves two readings. */
function chooseAmong(groups: readonly Group[], root: Folder): Pick<InputSet, 'files' | 'warnings'> {
  const contests = groups.filter(({ files }) => isWholeContest(files));
  if (contests.length > 0 && contests.every((group) => contentsOf(group) === contentsOf(contests[0]))) {
    const others = groups.filter((group) => !contests.includes(group)).map(({ path }) => path);
    const warning = `only the contest's inputs in ${contests[0].path} are used, not those in ${listed(others)}`;
    return { files: contests[0].files, warnings: others.length > 0 ? [warning] : [] };
  }
  const files = groups.flatMap((group) => group.files);
  if (groups.length === 1 || (contests.length === 0 && findClash(files) === null)) return { files, warnings: [] };
  const paths = (contests.length > 0 ? contests : groups).map(({ path }) => path);
  throw new InputError(`${root.path} holds several sets of inputs: ${listed(paths)}; give one of those in its place`);
}

function searchForInputs(root: Folder, top: Listing, topInputs: InputFile[]): Pick<InputSet, 'files' | 'warnings'> {
  const { places, unopened, overflow } = search(root, top);
  if (overflow) throw new InputError(`cannot search ${root.path} for inputs: ${overflow}; give the inputs' own folder`);
  const groups = places
    .map(({ folder, relative, files }) => {
      const inputs = relative === '' ? topInputs : inputsAmong(files);
      const isSample = inputs.every(({ name }) => isSamplePath(pathIn(relative, name)));
      return { path: folder.path, files: inputs, isSample };
    })
    // A name alone, such as Makefile.in, does not make a folder one of inputs.
    .filter(({ files }) =>
      files === topInputs ? files.length > 0 : files.some((file) => file.header() !== null || /\d/.test(file.name)),
    );
  const proper = groups.filter(({ isSample, files }) => !isSample || isWholeContest(files));
  if (groups.length > 0) return chooseAmong(proper.length > 0 ? proper : groups, root);
  const hints = ['expected files such as input_01.txt or x.in', ...unopened.slice(0, 3)];
  throw new NoInputsError(
    `there are no inputs in the ${root.kind === 'zip' ? 'zip' : 'folder'} ${root.path}; ${hints.join('; ')}`,
  );
}

/** The inputs at the top, or, if there are none but samples, those at any depth. */
export function findInputs(root: Folder): InputSet {
  const top = root.list();
  if (isUnread(top)) throw new NoInputsError(`${root.path}: ${top.reason}`);
  const topInputs = inputsAmong(top.files);
  let found = { files: topInputs, warnings: [] as string[] };
  if (topInputs.every(({ name }) => isSamplePath(name))) {
    try {
      found = searchForInputs(root, top, topInputs);
    } catch (error) {
      if (topInputs.length === 0 || !(error instanceof InputError)) throw error;
      found.warnings.push(`only the samples are used: ${error.message}`);
    }
  }
  const clash = findClash(found.files);
  if (clash) throw new InputError(`${clash}; rename one`);
  // Listing a zip again would read it again.
  return { source: { ...root, list: () => top }, ...found, wholeSet: found.files };
}

/** One input, with `beside` as the files of its folder. */
export function singleInput(source: SourceFile, beside: readonly SourceFile[] = []): InputSet {
  const input = asInputFile(source, true);
  const wholeSet = [input, ...inputsAmong(beside.filter(({ name }) => name !== source.name))].sort(byName);
  return { source, files: [input], wholeSet: findClash(wholeSet) ? [input] : wholeSet, warnings: [] };
}

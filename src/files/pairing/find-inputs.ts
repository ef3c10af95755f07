// Finds the input files in a folder or zip.
import { InputError } from '../../common/errors.js';
import { capped, listed, MAX_LISTED } from '../../common/text.js';
import { locate } from '../../format/diagnostic.js';
import { factsOf, type Note } from '../../format/note.js';
import { claimsEverySubtask, tableFor, type Table, type TableRow } from '../../grade/table.js';
import { search, type FolderSearch } from '../source/search.js';
import { byName, isUnread, pathIn, SEPARATOR, type Folder, type SourceFile } from '../source/source.js';
import { FileContents } from './contents.js';
import { asInputFile, faultOf, asSubtaskCandidate, type InputFile } from './input-file.js';
import { isInputName, isPlainTextName, isSamplePath, outputNamesFor, namePatternOf } from './names.js';
import { isTableFile, isTableOf, readTable } from './table-file.js';
import { notesOnDuplicates, textOf } from './duplicate-inputs.js';
import { fileNote } from '../notes.js';

export interface InputSet {
  /** The folder, zip or file that was given. */
  source: Folder | SourceFile;
  /** The inputs to grade. The array is never empty. */
  files: InputFile[];
  /** Equals `files`, except when a single input was given: then it has all the inputs of that input's folder. */
  wholeSet: InputFile[];
  /** The scoring table for `wholeSet`. `tableFile` is the subtasks.csv that was found for it, if any. */
  table: Table;
  tableFile?: SourceFile;
  notes: Note[];
}

export class NoInputsError extends InputError {}

interface InputFolder {
  path: string;
  /** The folder's path from the root of the search. */
  relative: string;
  files: InputFile[];
  /** Files that are not valid inputs, although they start like one or are named like the inputs beside them. */
  skipped: InputFile[];
  tableFile?: SourceFile;
}

interface InputChoice {
  used: InputFolder[];
  notes: Note[];
}

/** Inputs are cached in memory only if their folder has at most this many files. Otherwise they are reread. */
const MAX_KEPT_FILES = 500;

function isInput(file: InputFile): boolean {
  const startsLikeOne = file.header() !== null;
  if (isInputName(file.name)) return startsLikeOne || new FileContents(file).route === null;
  return startsLikeOne && faultOf(file) === null;
}

/** Selects the inputs: files with an input's name that do not hold a route, and other text files that are valid. */
export function inputsAmong(files: readonly SourceFile[]): Pick<InputFolder, 'files' | 'skipped' | 'tableFile'> {
  const candidates = files
    .filter(({ name }) => isInputName(name) || isPlainTextName(name))
    .map((file) => asInputFile(file, files.length <= MAX_KEPT_FILES));
  const inputs = new Set(candidates.filter(isInput));
  const series = new Set([...inputs].map(({ name }) => namePatternOf(name)));
  const looksLikeInput = (file: InputFile) => file.header() !== null || series.has(namePatternOf(file.name));
  const skipped = candidates.filter((file) => !inputs.has(file) && looksLikeInput(file));
  return { files: [...inputs], skipped, tableFile: files.find(isTableFile) };
}

/** Returns an error message if two inputs would have the same output file name, and otherwise null. */
function findClash(files: readonly InputFile[]): string | null {
  const inputFor = new Map<string, InputFile>();
  for (const file of files) {
    for (const output of outputNamesFor(file.name)) {
      const rival = inputFor.get(output.toLowerCase());
      if (rival) return `${rival.path} and ${file.path} would both use the output ${output}`;
      inputFor.set(output.toLowerCase(), file);
    }
  }
  return null;
}

const namesOf = (files: readonly SourceFile[]) => files.map(({ name }) => name);

/** Whether the inputs are a complete contest: a subtasks.csv names them, or they cover all six JOI subtasks. */
function isWholeContest({ files, tableFile }: Pick<InputFolder, 'files' | 'tableFile'>): boolean {
  return (
    (tableFile !== undefined && isTableOf(tableFile, namesOf(files))) ||
    claimsEverySubtask(files.map(asSubtaskCandidate))
  );
}

/** Whether there is an input for every subtask of the set's table. */
export function hasEverySubtask({ wholeSet, table }: Pick<InputSet, 'wholeSet' | 'table'>): boolean {
  const names = new Set(namesOf(wholeSet));
  return table.own?.every(({ input }) => names.has(input)) ?? claimsEverySubtask(wholeSet.map(asSubtaskCandidate));
}

/** Builds the scoring table for a set of inputs, and attaches it to each input. */
export function withTable(inputs: readonly InputFile[], rows: readonly TableRow[] | null = null) {
  const table = tableFor(inputs.map(asSubtaskCandidate), rows);
  return { wholeSet: inputs.map((input) => ({ ...input, table })), table };
}

const contentsOf = ({ files, tableFile }: InputFolder) =>
  [...files, ...(tableFile ? [tableFile] : [])].map(textOf).join('\0');

function namedByPath(group: InputFolder): InputFolder {
  const files = group.files.map((file) => {
    const name = pathIn(group.relative, file.name).replaceAll(SEPARATOR, '/');
    return { ...file, name };
  });
  return { ...group, files };
}

/** Picks the folder that holds a complete contest, or else all the folders. Throws if the choice is ambiguous. */
function chooseAmong(groups: readonly InputFolder[], rootPath: string): InputFolder[] {
  const contests = groups.filter(isWholeContest);
  const isOneContest = contests.length > 0 && contests.every((group) => contentsOf(group) === contentsOf(contests[0]));
  if (isOneContest) return [contests[0]];
  const fitTogether = contests.length === 0 && findClash(groups.flatMap(({ files }) => files)) === null;
  if (groups.length < 2 || fitTogether) return [...groups];
  // If each folder holds one input, as in task1/input.txt to task6/input.txt, the paths tell the inputs apart.
  if (groups.every(({ files }) => files.length === 1)) return groups.map(namedByPath);
  const paths = (contests.length > 0 ? contests : groups).map(({ path }) => path);
  throw new InputError(
    `${rootPath} holds several sets of inputs: ${listed(paths)}; give the path of one of them instead`,
  );
}

/** Whether every input in the folder is a sample. This is also true if the folder has no inputs. */
function hasOnlySamples({ files, relative }: InputFolder): boolean {
  return files.every(({ name }) => isSamplePath(pathIn(relative, name)));
}

function chooseTop(top: InputFolder, below: readonly InputFolder[], contest: InputFolder | undefined): InputChoice {
  if (contest) return { used: [top], notes: [fileNote('contest below', { files: [top.path], folder: contest.path })] };
  // A subfolder whose inputs all have the top folder's names is not reported, as it probably holds copies of them.
  const names = new Set(top.files.map(({ name }) => name));
  const others = below.filter((group) => !hasOnlySamples(group) && group.files.some(({ name }) => !names.has(name)));
  return { used: [top], notes: [fileNote('other inputs', { files: others.map(({ path }) => path) })] };
}

/** Chooses among the inputs in subfolders. Samples are used only if there are no other inputs. */
function chooseBelow(top: InputFolder, below: readonly InputFolder[], contest: InputFolder | undefined): InputChoice {
  const proper = below.filter((group) => !hasOnlySamples(group) || isWholeContest(group));
  const all = [top, ...below].filter(({ files }) => files.length > 0);
  const used = chooseAmong(proper.length > 0 ? proper : all, top.path);
  const scratch = hasOnlySamples(top) ? [] : top.files;
  const others = [...scratch, ...proper.filter((group) => !isWholeContest(group))];
  const files = others.map(({ path }) => path);
  return { used, notes: contest ? [fileNote('only the contest', { files, folder: contest.path })] : [] };
}

/** Uses the top folder's inputs, unless they are only samples, or a single file while a subfolder has a contest. */
function chooseFolders(top: InputFolder, { places, overflow }: FolderSearch): InputChoice {
  const searched = overflow ? [] : places.slice(1);
  const below = searched.map(({ folder, relative, files }) => ({ path: folder.path, relative, ...inputsAmong(files) }));
  const contest = below.find(isWholeContest);
  const isScratch = contest !== undefined && top.files.length === 1;
  if (!hasOnlySamples(top) && !isScratch) return chooseTop(top, below, contest);
  try {
    if (overflow) {
      throw new InputError(
        `cannot search ${top.path} for inputs: ${overflow}; give the folder that directly contains the inputs`,
      );
    }
    return chooseBelow(top, below, contest);
  } catch (error) {
    if (top.files.length === 0 || !(error instanceof InputError)) throw error;
    return { used: [top], notes: [fileNote('only the top', { files: [top.path], message: error.message })] };
  }
}

export function findInputs(root: Folder): InputSet {
  const listing = root.list();
  if (isUnread(listing)) throw new NoInputsError(`${root.path}: ${listing.reason}`);
  const top = { path: root.path, relative: '', ...inputsAmong(listing.files) };
  const looksBelow = !isWholeContest(top);
  const found = search(root, listing, () => looksBelow);
  const { used, notes } = chooseFolders(top, found);
  const files = used.flatMap((group) => group.files);
  const skipped = [...new Set([top, ...used])].flatMap((group) => group.skipped);
  const faults = skipped.flatMap((file) => faultOf(file) ?? []);
  if (files.length === 0) {
    const hints = capped(
      [
        'expected files such as input_01.txt or x.in',
        ...[...faults, ...found.unopened].map((fault) => locate(fault.file, fault)),
      ],
      MAX_LISTED,
      (count) => `and ${count} more`,
    );
    const where = `the ${root.kind === 'zip' ? 'zip' : 'folder'} ${root.path}`;
    throw new NoInputsError(`there are no inputs in ${where}; ${hints.join('; ')}`);
  }
  const clash = findClash(files);
  if (clash) throw new InputError(`${clash}; rename one of the inputs`);
  // Duplicate inputs are harmless in a complete contest, because only one input counts for each subtask.
  const duplicates = isWholeContest({ files }) ? [] : notesOnDuplicates(files);
  const tableFile = (used.length === 1 ? used[0].tableFile : undefined) ?? top.tableFile;
  const own = readTable(tableFile, namesOf(files), 'set');
  const scored = withTable(files, own.rows);
  const named = faults.length > MAX_LISTED ? MAX_LISTED - 1 : MAX_LISTED;
  // The returned source reuses the listing, because listing a zip a second time would read it again.
  return {
    source: { ...root, list: () => listing },
    files: scored.wholeSet,
    ...scored,
    tableFile,
    notes: [
      ...notes,
      ...own.notes,
      ...faults.slice(0, named).map((fault) => fileNote('skipped input', factsOf(fault))),
      fileNote('more skipped inputs', { files: faults.slice(named).map(({ file }) => file) }),
      ...duplicates,
    ],
  };
}

/** Makes an input set from a single input file. `beside` lists the files in the same folder. */
export function singleInput(source: SourceFile, beside: readonly SourceFile[] = []): InputSet {
  const input = asInputFile(source, true);
  const { files, tableFile } = inputsAmong(beside.filter(({ name }) => name !== source.name));
  const all = [input, ...files].sort(byName);
  const { rows, notes } = readTable(tableFile, namesOf(all), 'single input');
  const scored = withTable(rows || findClash(all) === null ? all : [input], rows);
  return { source, files: scored.wholeSet.filter(({ name }) => name === input.name), ...scored, tableFile, notes };
}

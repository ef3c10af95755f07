// Which files of a folder or zip are the inputs.
import { InputError } from '../../common/errors.js';
import { capped, listed, MAX_LISTED } from '../../common/text.js';
import { locate } from '../../format/diagnostic.js';
import { factsOf, type Note } from '../../format/note.js';
import { claimsEverySubtask, tableFor, type Table, type TableRow } from '../../grade/table.js';
import { search, type FolderSearch } from '../source/search.js';
import { byName, isUnread, pathIn, SEPARATOR, type Folder, type SourceFile } from '../source/source.js';
import { FileContents } from './contents.js';
import { asInputFile, faultOf, asClaimant, type InputFile } from './input-file.js';
import { isInputName, isPlainTextName, isSamplePath, outputNamesFor, seriesOf } from './names.js';
import { isTableFile, isTableOf, readTable } from './table-file.js';
import { notesOnDuplicates, textOf } from './duplicate-inputs.js';
import { fileNote } from '../notes.js';

export interface InputSet {
  /** The folder, zip or file that was given. */
  source: Folder | SourceFile;
  /** There is at least one file. */
  files: InputFile[];
  /**
   * When one input was given alone, these are all the inputs of its folder, whose names show how outputs are named.
   * Otherwise they are the same as `files`.
   */
  wholeSet: InputFile[];
  /** What scores the whole set, and the file that it is from. */
  table: Table;
  tableFile?: SourceFile;
  notes: Note[];
}

export class NoInputsError extends InputError {}

interface Group {
  path: string;
  /** The folder's path from the root of the search. */
  relative: string;
  files: InputFile[];
  /** Files that start like an input, or are named like the inputs beside them, and are none. */
  skipped: InputFile[];
  tableFile?: SourceFile;
}

interface InputChoice {
  used: Group[];
  notes: Note[];
}

/**
 * The inputs' bytes stay in memory only in a folder of up to this many files. In a larger one they are read again when
 * needed.
 */
const MAX_KEPT_FILES = 500;

function isInput(file: InputFile): boolean {
  const startsLikeOne = file.header() !== null;
  if (isInputName(file.name)) return startsLikeOne || new FileContents(file).route === null;
  return startsLikeOne && faultOf(file) === null;
}

/** Files named as inputs, unless they hold a route, and other text files that are valid inputs. */
export function inputsAmong(files: readonly SourceFile[]): Pick<Group, 'files' | 'skipped' | 'tableFile'> {
  const candidates = files
    .filter(({ name }) => isInputName(name) || isPlainTextName(name))
    .map((file) => asInputFile(file, files.length <= MAX_KEPT_FILES));
  const inputs = new Set(candidates.filter(isInput));
  const series = new Set([...inputs].map(({ name }) => seriesOf(name)));
  const looksLikeInput = (file: InputFile) => file.header() !== null || series.has(seriesOf(file.name));
  const skipped = candidates.filter((file) => !inputs.has(file) && looksLikeInput(file));
  return { files: [...inputs], skipped, tableFile: files.find(isTableFile) };
}

/** Says which two inputs would share an output, if any do. */
function findClash(files: readonly InputFile[]): string | null {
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

const namesOf = (files: readonly SourceFile[]) => files.map(({ name }) => name);

/** Whether the inputs come with a table that names them, or are all that the JOI's table needs. */
function isWholeContest({ files, tableFile }: Pick<Group, 'files' | 'tableFile'>): boolean {
  return (tableFile !== undefined && isTableOf(tableFile, namesOf(files))) || claimsEverySubtask(files.map(asClaimant));
}

/** Whether there is an input for every subtask of the set's table. */
export function hasEverySubtask({ wholeSet, table }: Pick<InputSet, 'wholeSet' | 'table'>): boolean {
  const names = new Set(namesOf(wholeSet));
  return table.own?.every(({ input }) => names.has(input)) ?? claimsEverySubtask(wholeSet.map(asClaimant));
}

/** The one place where a set gets its table. */
export function withTable(inputs: readonly InputFile[], rows: readonly TableRow[] | null = null) {
  const table = tableFor(inputs.map(asClaimant), rows);
  return { wholeSet: inputs.map((input) => ({ ...input, table })), table };
}

const contentsOf = ({ files, tableFile }: Group) =>
  [...files, ...(tableFile ? [tableFile] : [])].map(textOf).join('\0');

function namedByPath(group: Group): Group {
  const files = group.files.map((file) => {
    const name = pathIn(group.relative, file.name).replaceAll(SEPARATOR, '/');
    return { ...file, name };
  });
  return { ...group, files };
}

/** The folder with the contest's inputs, or else all folders together. Throws when that leaves two readings. */
function chooseAmong(groups: readonly Group[], rootPath: string): Group[] {
  const contests = groups.filter(isWholeContest);
  const isOneContest = contests.length > 0 && contests.every((group) => contentsOf(group) === contentsOf(contests[0]));
  if (isOneContest) return [contests[0]];
  const fitTogether = contests.length === 0 && findClash(groups.flatMap(({ files }) => files)) === null;
  if (groups.length < 2 || fitTogether) return [...groups];
  // If each folder holds one input, as in task1/input.txt to task6/input.txt, the paths tell the inputs apart.
  if (groups.every(({ files }) => files.length === 1)) return groups.map(namedByPath);
  const paths = (contests.length > 0 ? contests : groups).map(({ path }) => path);
  throw new InputError(`${rootPath} holds several sets of inputs: ${listed(paths)}; give one of those in its place`);
}

/** A folder without any inputs passes this test too. */
function hasOnlySamples({ files, relative }: Group): boolean {
  return files.every(({ name }) => isSamplePath(pathIn(relative, name)));
}

function chooseTop(top: Group, below: readonly Group[], contest: Group | undefined): InputChoice {
  if (contest) return { used: [top], notes: [fileNote('contest below', { files: [top.path], folder: contest.path })] };
  // A folder of outputs may hold copies of the inputs.
  const names = new Set(top.files.map(({ name }) => name));
  const others = below.filter((group) => !hasOnlySamples(group) && group.files.some(({ name }) => !names.has(name)));
  return { used: [top], notes: [fileNote('other inputs', { files: others.map(({ path }) => path) })] };
}

/** Chooses among the subfolders' inputs. Samples are taken only where there is nothing else. */
function chooseBelow(top: Group, below: readonly Group[], contest: Group | undefined): InputChoice {
  const proper = below.filter((group) => !hasOnlySamples(group) || isWholeContest(group));
  const all = [top, ...below].filter(({ files }) => files.length > 0);
  const used = chooseAmong(proper.length > 0 ? proper : all, top.path);
  const scratch = hasOnlySamples(top) ? [] : top.files;
  const others = [...scratch, ...proper.filter((group) => !isWholeContest(group))];
  const files = others.map(({ path }) => path);
  return { used, notes: contest ? [fileNote('only the contest', { files, folder: contest.path })] : [] };
}

/** The inputs at the top are the set, unless they are only samples, or one scratch file above the contest's six. */
function chooseGroups(top: Group, { places, overflow }: FolderSearch): InputChoice {
  const searched = overflow ? [] : places.slice(1);
  const below = searched.map(({ folder, relative, files }) => ({ path: folder.path, relative, ...inputsAmong(files) }));
  const contest = below.find(isWholeContest);
  const isScratch = contest !== undefined && top.files.length === 1;
  if (!hasOnlySamples(top) && !isScratch) return chooseTop(top, below, contest);
  try {
    if (overflow) {
      throw new InputError(`cannot search ${top.path} for inputs: ${overflow}; give the inputs' own folder`);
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
  const { used, notes } = chooseGroups(top, found);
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
  if (clash) throw new InputError(`${clash}; rename one`);
  // Copies do no harm in a whole contest, where only one input counts for a subtask.
  const duplicates = isWholeContest({ files }) ? [] : notesOnDuplicates(files);
  const tableFile = (used.length === 1 ? used[0].tableFile : undefined) ?? top.tableFile;
  const own = readTable(tableFile, namesOf(files), 'set');
  const scored = withTable(files, own.rows);
  const named = faults.length > MAX_LISTED ? MAX_LISTED - 1 : MAX_LISTED;
  // The source keeps its listing, since listing a zip again would read it again.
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

/** A set of one input. `beside` are the files of its folder. */
export function singleInput(source: SourceFile, beside: readonly SourceFile[] = []): InputSet {
  const input = asInputFile(source, true);
  const { files, tableFile } = inputsAmong(beside.filter(({ name }) => name !== source.name));
  const all = [input, ...files].sort(byName);
  const { rows, notes } = readTable(tableFile, namesOf(all), 'single input');
  const scored = withTable(rows || findClash(all) === null ? all : [input], rows);
  return { source, files: scored.wholeSet.filter(({ name }) => name === input.name), ...scored, tableFile, notes };
}

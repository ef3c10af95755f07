// Turns the paths on a command line into inputs and their outputs, and tells the Writer never to overwrite these files.
import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { caseOf } from './pairing/case-of.js';
import { findInputs, NoInputsError, singleInput, type InputSet } from './pairing/find-inputs.js';
import { findOutputs, type FoundOutputs, type OutputFile } from './pairing/find-outputs.js';
import { faultOf, type InputFile, loadInput } from './pairing/input-file.js';
import { isInputName, isOutputName, isPlainTextName } from './pairing/names.js';
import { FileContents, resemblesRoute } from './pairing/contents.js';
import { isTableFile, readTable } from './pairing/table-file.js';
import { isZipName } from './source/names.js';
import { zipFolder } from './source/zip.js';
import { readOutputFile } from './case-files.js';
import { STANDARD_INPUT } from './disk/read.js';
import { openOutputs, openPath } from './source/disk.js';
import { isFolder, isUnread, type Folder, type SourceFile } from './source/source.js';
import type { Writer } from './writer.js';
import { locate, type ReadMode } from '../format/diagnostic.js';
import { AerobaticsError, InputError } from '../common/errors.js';
import { type Output, gradeCase } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import { MEAN, tableFor, type Table } from '../grade/table.js';
import type { GivenOutput, Outputs } from './choice/grade-set.js';

export function filesIn(path: string): SourceFile[] {
  const folder = openPath(path);
  const listing = folder && isFolder(folder) ? folder.list() : null;
  return listing === null || isUnread(listing) ? [] : listing.files;
}

export function isSetPath(path: string): boolean {
  const found = path === '-' ? null : openPath(path);
  return found !== null && isFolder(found);
}

export const isOutputSetPath = (path: string) => isSetPath(path) || isZipName(path);

/** Reads only the folder's file names, which is much quicker than `filesIn` in a large folder. */
function hasTableIn(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => isTableFile({ name }));
  } catch {
    return false;
  }
}

function openInputPath(path: string): Folder | SourceFile {
  const found = openPath(path);
  if (found === null) throw new InputError(`cannot read the input ${path}: no such file or folder`);
  return found;
}

/**
 * Opens a folder, a zip or one file. For one file, the inputs beside it are read too, to learn how outputs are named.
 * If `isPairedByName` is false, those neighbours are read only when there is a subtasks.csv.
 */
export function openInputs(path: string, writer: Writer, isPairedByName = true): InputSet {
  const found = openInputPath(path);
  const looksBeside = isPairedByName || hasTableIn(dirname(path));
  const inputs = isFolder(found) ? findInputs(found) : singleInput(found, looksBeside ? filesIn(dirname(path)) : []);
  writer.protect([...inputs.wholeSet.map(({ diskPath }) => diskPath), inputs.tableFile?.diskPath ?? null]);
  writer.tableFolders.push(found.path, dirname(inputs.files[0].path));
  return inputs;
}

/**
 * Lists a folder once, and returns a function that reads its subtasks.csv, if any, for a single input in that folder.
 * No other file there is read.
 */
export function tableReaderFor(folder: string) {
  const files = hasTableIn(folder) ? filesIn(folder) : [];
  const names = new Set(files.map(({ name }) => name).filter((name) => isInputName(name) || isPlainTextName(name)));
  const tableFile = files.find(isTableFile);
  const readFor = (inputNames: readonly string[]) => {
    const { rows, notes } = readTable(tableFile, inputNames, 'single input');
    return { table: rows ? tableFor([], rows) : MEAN, tableFile, notes };
  };
  let shared: ReturnType<typeof readFor> | undefined;
  return (inputName: string) => {
    // The user may give an input under any name, such as a.dat, and the table may list that name.
    if (!names.has(inputName)) return readFor([inputName, ...names]);
    shared ??= readFor([...new Set([inputName, ...names])]);
    return shared;
  };
}

/** Reads one input file. A subtasks.csv beside it may give the input its points. */
export function openOneInput(path: string, writer: Writer, mode?: ReadMode): { input: InputCase; table: Table } {
  const file = openInputPath(path) as SourceFile;
  const { table, tableFile, notes } = tableReaderFor(dirname(path))(file.name);
  const input = loadInput({ ...file, table }, mode);
  writer.protect([file.diskPath, tableFile?.diskPath ?? null]);
  writer.tableFolders.push(dirname(path));
  return { input: { ...input, notes: [...input.notes, ...notes] }, table };
}

function holdsInputs(path: string, writer: Writer): boolean {
  try {
    return openInputs(path, writer, false).files.some((file) => file.header() !== null);
  } catch {
    return false;
  }
}

/** Like `openInputs`, but if the inputs turn out to be in `next`, the error says that the arguments may be swapped. */
export function openInputsBefore(
  path: string,
  next: string | undefined,
  writer: Writer,
  isPairedByName = true,
): InputSet {
  try {
    return openInputs(path, writer, isPairedByName);
  } catch (error) {
    if (!(error instanceof NoInputsError) || next === undefined || !holdsInputs(next, writer)) throw error;
    throw new InputError(
      `there are no inputs in ${path}, but there are in ${next}: are the two arguments swapped? The inputs come first`,
    );
  }
}

/** The files on disk that hold the outputs. */
export function diskPathsOf({ source, outputs }: FoundOutputs): (string | null)[] {
  return [source.diskPath, ...outputs.map(({ file }) => file.diskPath)];
}

export interface Opened {
  inputs: InputSet;
  outputs: Outputs;
}

export function readOneOutput(path: string, stdin: number): Output {
  if (path === '-') return readOutputFile(stdin, 'standard input');
  const found = openPath(path);
  return found && !isFolder(found) ? new FileContents(found).asOutput(path) : readOutputFile(path, path);
}

function givenOutput(path: string, read: () => Output): GivenOutput {
  return path === '-' ? { source: null, file: null, read } : { source: dirname(path), file: path, read };
}

/** For a set of inputs and one output file: narrows the set to the input that the file is for. */
function openCaseOf(inputs: InputSet, output: SourceFile): Opened {
  const folderName = basename(dirname(output.path));
  const match = inputs.files.length === 1 ? null : caseOf(output, folderName, inputs);
  const input = inputs.files.length === 1 ? inputs.files[0] : match?.input;
  if (!input) {
    throw new AerobaticsError(
      `${output.path} matches no input in ${inputs.source.path}; give its input before it, such as ${inputs.files[0].path}, or give a folder or zip of outputs`,
    );
  }
  return {
    inputs: { ...inputs, source: input, files: [input] },
    outputs: givenOutput(output.path, () => (match?.contents ?? new FileContents(output)).asOutput(output.path)),
  };
}

/** Returns the file at the path, or null if it is a folder or a zip. A damaged or misnamed zip counts as a zip. */
export function asOneOutput(path: string): SourceFile | null {
  const found = openPath(path);
  if (found === null || isFolder(found)) return null;
  const listing = zipFolder(found).list();
  if (!isUnread(listing) || listing.isTooLarge) return null;
  const data = found.read();
  const isCutZip = !isUnread(data) && String.fromCharCode(...data.subarray(0, 4)) === 'PK\x03\x04';
  return isCutZip ? null : found;
}

function describeLoneFile(file: InputFile): string {
  const { path, name } = file;
  if (file.header() !== null) {
    return `${path} is one input, so give one output file after it, a folder or zip, or - for standard input`;
  }
  const fault = isOutputName(name) || resemblesRoute(file) ? null : faultOf(file);
  if (fault) return `${locate(path, fault)}; give an input, and then its output`;
  return `${path} is an output, so give its input or the folder of inputs before it`;
}

function isFull({ input, file, contents }: OutputFile): boolean {
  return gradeCase(loadInput(input), contents.asOutput(file.name)).result.status === 'full';
}

/** If there is no `outputPath`, the outputs are looked for in the same folder or zip as the inputs. */
export function openInputsAndOutputs(
  inputPath: string,
  outputPath: string | undefined,
  writer: Writer,
  stdin = STANDARD_INPUT,
): Opened {
  const isOutputSet = outputPath !== undefined && isOutputSetPath(outputPath);
  const inputs = openInputsBefore(inputPath, outputPath, writer, isOutputSet);
  const { source } = inputs;
  if (!isFolder(source) && !isOutputSet) {
    if (outputPath === undefined) throw new AerobaticsError(describeLoneFile(inputs.files[0]));
    const outputs = givenOutput(outputPath, () => readOneOutput(outputPath, stdin));
    writer.protect([outputPath]);
    return { inputs, outputs };
  }
  const oneOutput = outputPath === undefined ? null : asOneOutput(outputPath);
  writer.protect([oneOutput?.diskPath ?? null]);
  if (oneOutput) return openCaseOf(inputs, oneOutput);

  const folder = outputPath === undefined ? (source as Folder) : openOutputs(outputPath);
  const found = findOutputs(inputs, folder, isFull);
  writer.protect(diskPathsOf(found));
  return { inputs, outputs: found };
}

// From the paths on a command line to inputs, and to the outputs paired with them.
import { dirname } from 'node:path';
import { findInputs, singleInput, type InputSet } from '../files/pairing/find-inputs.js';
import { findOutputs, type PairedOutputs } from '../files/pairing/find-outputs.js';
import { isZipName } from '../files/source/names.js';
import { readOutputFile, STANDARD_INPUT } from '../files/read.js';
import { openOutputs, openPath } from '../files/source/disk.js';
import { isFolder, isUnread, readAsOutput, type Folder, type SourceFile } from '../files/source/source.js';
import { AerobaticsError, InputError } from '../format/errors.js';
import { listed } from '../format/text.js';
import type { Output } from '../grade/case.js';

function filesBeside(path: string): SourceFile[] {
  const folder = openPath(dirname(path));
  const listing = folder && isFolder(folder) ? folder.list() : null;
  return listing === null || isUnread(listing) ? [] : listing.files;
}

export function isSetPath(path: string): boolean {
  const found = path === '-' ? null : openPath(path);
  return found !== null && isFolder(found);
}

/** A folder, a zip or one file. `isPairedByName` is false where the one file's output is given outright. */
export function openInputs(path: string, isPairedByName = true): InputSet {
  const found = openPath(path);
  if (found === null) throw new InputError(`cannot read the input ${path}: no such file or folder`);
  return isFolder(found) ? findInputs(found) : singleInput(found, isPairedByName ? filesBeside(path) : []);
}

/** The files on disk that hold the inputs. */
export function diskPathsOf({ wholeSet }: InputSet): (string | null)[] {
  return wholeSet.map(({ diskPath }) => diskPath);
}

export interface Opened {
  inputs: InputSet;
  outputs: Pick<PairedOutputs, 'outputFor' | 'warnings'>;
  /** The folder below the one given in which the outputs were found. */
  foundIn: string | null;
  /** The files on disk that grading reads. */
  reads: (string | null)[];
}

function readOneOutput(path: string): Output {
  if (path === '-') return readOutputFile(STANDARD_INPUT, 'standard input');
  const found = openPath(path);
  return found && !isFolder(found) ? readAsOutput(found, path) : readOutputFile(path, path);
}

/** Without `outputPath`, the outputs are looked for where the set of inputs is. */
export function openInputsAndOutputs(inputPath: string, outputPath: string | undefined): Opened {
  const isOutputSet = outputPath !== undefined && (isSetPath(outputPath) || isZipName(outputPath));
  const inputs = openInputs(inputPath, isOutputSet);
  const { source } = inputs;
  if (!isFolder(source) && !isOutputSet) {
    if (outputPath === undefined) {
      throw new AerobaticsError(
        `${inputPath} is one input, so give one output file after it, a folder or zip, or - for standard input`,
      );
    }
    const outputs = { outputFor: () => readOneOutput(outputPath), warnings: [] };
    return { inputs, outputs, foundIn: null, reads: [source.diskPath, outputPath] };
  }
  const outputs = findOutputs(inputs, outputPath === undefined ? (source as Folder) : openOutputs(outputPath));
  const claims = [...outputs.chosen.values()];
  const below = new Set(
    claims.filter(({ place }) => place.relative !== '' && !place.isInRootZip).map(({ place }) => place.folder.path),
  );
  const reads = [...diskPathsOf(inputs), outputs.source.diskPath, ...claims.map(({ file }) => file.diskPath)];
  return { inputs, outputs, foundIn: below.size > 0 ? listed([...below]) : null, reads };
}

// Which file `run` and `solve` improve for each input: the one that `grade` reads, or else a new one of the usual name.
import { join } from 'node:path';
import { routeLengthIn, type Claim } from '../files/pairing/claims.js';
import type { InputSet } from '../files/pairing/find-inputs.js';
import { findOutputs } from '../files/pairing/find-outputs.js';
import { loadInput } from '../files/pairing/input-file.js';
import { outputNameFor } from '../files/pairing/names.js';
import { isFirm, type OutputSet } from '../files/pairing/output-sets.js';
import { statOrNull } from '../files/read.js';
import { diskFolder } from '../files/source/disk.js';
import { isUnread } from '../files/source/source.js';
import { prepareFolder, refuseToReplace, writeWhole } from '../files/write.js';
import type { ReadMode } from '../format/diagnostic.js';
import { listed } from '../format/text.js';
import { BestFile } from './keep-best.js';
import { diskPathsOf } from './open-files.js';

/**
 * Only files at the top are written, and never a setter's answers. A new file there would hide those from `grade`, so
 * they are copied to the top first. Says what it copied.
 */
function bringToTop([{ chosen }, ...otherSets]: readonly OutputSet[], folder: string): string[] {
  const isSafe = (claim: Claim) =>
    claim.place.depth === 0 && (isFirm(claim) || (claim.naming !== 'answer' && otherSets.length === 0));
  if ([...chosen.values()].every(isSafe)) return [];
  const copied = [...chosen].flatMap(([input, { file }]) => {
    const [path, data] = [join(folder, outputNameFor(input.name)), file.read()];
    if (statOrNull(path) !== null || isUnread(data)) return [];
    writeWhole(path, data);
    return file.path;
  });
  if (copied.length === 0) return [];
  return [
    `copied what grade reads in ${folder} (${listed(copied)}) to its top, to improve it there; to start afresh, give -o a new folder`,
  ];
}

/** A file under another name that holds no route may be anything, so it is left alone. */
function isImprovable({ place, file }: Claim, usual: string): boolean {
  return place.depth === 0 && (file.name.toLowerCase() === usual.toLowerCase() || routeLengthIn(file) !== null);
}

/** Every input is checked before anything is written. */
export function bestFilesFor(
  inputs: InputSet,
  folder: string,
  mode?: ReadMode,
): { files: BestFile[]; warnings: string[] } {
  const cases = inputs.files.map((file) => loadInput(file, mode));
  prepareFolder(folder);
  const findSets = () => findOutputs(inputs, diskFolder(folder)).sets;
  const sets = findSets();
  const warnings = bringToTop(sets, folder);
  const [{ chosen }] = warnings.length > 0 ? findSets() : sets;
  const files = inputs.files.map((file, index) => {
    const [claim, usual] = [chosen.get(file), outputNameFor(file.name)];
    return new BestFile(join(folder, claim && isImprovable(claim, usual) ? claim.file.name : usual), cases[index]);
  });
  refuseToReplace(
    diskPathsOf(inputs),
    files.map(({ path }) => path),
  );
  return { files, warnings };
}

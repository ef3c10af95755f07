// Which file `run` and `solve` improve for each input: rule 6 of docs/formats.md.
import { join } from 'node:path';
import { hasOutputs, type Claim } from '../../files/pairing/claims.js';
import { routeLengthIn } from '../../files/pairing/contents.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, folderInWords, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import { loadInput } from '../../files/pairing/input-file.js';
import { nameKey, outputNameFor } from '../../files/pairing/names.js';
import { describeDoubts, labelOf, packCommandFor } from '../../files/pairing/remarks.js';
import { diskFolder } from '../../files/source/disk.js';
import { prepareFolder, refuseToWriteOverSources } from '../../files/disk/write.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { listed } from '../../common/text.js';
import { BestFile } from './best-file.js';
import { diskPathsOf } from '../open-files.js';

/** Another name may hold a score or a date, which a new route would make untrue. */
function isImprovable({ kind, file, place }: Claim, usual: string): boolean {
  if (place.folder.kind !== 'folder' || kind === 'other') return false;
  return nameKey(file.name) === nameKey(usual) || routeLengthIn(file) !== null;
}

function describeLeftAlone(found: FoundOutputs, untouched: readonly string[]): string[] {
  const [top, ...below] = found.submissions;
  const others = below.filter(hasOutputs).map(labelOf);
  const warnings = describeDoubts(found, top);
  if (untouched.length > 0) {
    warnings.push(`left ${listed(untouched)} alone; only a better route is stored, under the usual name`);
  }
  if (others.length > 0) {
    const advice = `to take the best of all: ${packCommandFor(found)}`;
    warnings.push(
      `left ${listed(others)} in ${folderInWords(found.source)} alone, and took nothing from there; ${advice}`,
    );
  }
  return warnings;
}

/** Every input is checked before anything is written. */
export function bestFilesFor(
  inputs: InputSet,
  folder: string,
  mode?: ReadMode,
): { files: BestFile[]; warnings: string[] } {
  const cases = inputs.files.map((file) => loadInput(file, mode));
  prepareFolder(folder);
  const found = findOutputs(inputs, diskFolder(folder));
  const untouched: string[] = [];
  const files = inputs.files.map((input, index) => {
    const claim = found.submissions[0].chosen.get(input);
    const usual = outputNameFor(input.name);
    if (claim && isImprovable(claim, usual)) {
      return new BestFile(join(folder, claim.place.relative, claim.file.name), cases[index]);
    }
    if (claim) untouched.push(claim.file.path);
    return new BestFile(join(folder, usual), cases[index], claim?.file);
  });
  refuseToWriteOverSources(
    diskPathsOf(inputs),
    files.map(({ path }) => path),
  );
  return { files, warnings: describeLeftAlone(found, untouched) };
}

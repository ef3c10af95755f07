// Which file `run` and `solve` improve for each input: rule 7 of docs/formats.md.
import { join } from 'node:path';
import { listed } from '../../common/text.js';
import { prepareFolder, refuseToWriteOverSources } from '../../files/disk/write.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import { routeIn } from '../../files/pairing/contents.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import {
  decidingOutput,
  findOutputs,
  stepsTo,
  type FoundOutputs,
  type OutputFile,
} from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import { nameKey, outputNameFor } from '../../files/pairing/names.js';
import { diskFolder } from '../../files/source/disk.js';
import { folderInWords } from '../../files/source/names.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { InputCase } from '../../grade/input-case.js';
import { packCommandFor } from '../grade/search-notes.js';
import { bestOf, gradeFile } from '../grade/verdicts.js';
import { diskPathsOf } from '../open-files.js';
import { BestFile } from './best-file.js';

/** The file that `grade` would read, if the folder had nothing below its top. */
function bestAtTop(found: FoundOutputs, file: InputFile, input: InputCase): OutputFile | undefined {
  const deciding = decidingOutput(found, file);
  if (deciding) return deciding;
  const atTop = found.outputsFor(file).filter(({ place }) => place.depth === 0);
  return bestOf(atTop.map((output) => gradeFile(input, output, '', { mode: 'lenient' })))?.output;
}

/**
 * Whether a better route may be written into this file. Only a plain name allows it. Any other may hold a score or a
 * date, which a new route would make untrue.
 */
function isImprovable({ file, input, by }: OutputFile, inputs: InputSet): boolean {
  if (nameKey(file.name) === nameKey(outputNameFor(input.name))) return true;
  const isStyle = by === 'usual name' || caseNamesOf(inputs).isStyleOfUsualName(file.name, input);
  return isStyle && routeIn(file) !== null;
}

function describeLeftAlone(found: FoundOutputs, untouched: readonly string[]): string[] {
  const below = found.outputs.filter(({ place }) => place.depth > 0);
  const others = [...new Set(below.map(({ place }) => stepsTo(place)[0]))];
  const warnings = [];
  if (untouched.length > 0) {
    warnings.push(`left ${listed(untouched)} alone; only a better route is stored, under the usual name`);
  }
  if (others.length > 0) {
    const where = folderInWords(found.source);
    warnings.push(
      `took nothing from ${listed(others)} in ${where}, and grade prefers what is stored at the top of ${where}; ` +
        `to take the best of all: ${packCommandFor(found)}`,
    );
  }
  return warnings;
}

/** The file to improve for each input. Every input is checked before anything is written. */
export function bestFilesFor(
  inputs: InputSet,
  folder: string,
  mode?: ReadMode,
): { files: BestFile[]; warnings: string[] } {
  const cases = inputs.files.map((file) => loadInput(file, mode));
  prepareFolder(folder);
  const found = findOutputs(inputs, diskFolder(folder));
  const untouched: string[] = [];
  const files = inputs.files.map((file, index) => {
    const input = cases[index];
    const best = bestAtTop(found, file, input);
    if (best && isImprovable(best, inputs)) return new BestFile(join(folder, best.file.name), input);
    if (best) untouched.push(best.file.path);
    return new BestFile(join(folder, outputNameFor(file.name)), input, best?.file);
  });
  refuseToWriteOverSources(
    diskPathsOf(inputs),
    files.map(({ path }) => path),
  );
  return { files, warnings: describeLeftAlone(found, untouched) };
}

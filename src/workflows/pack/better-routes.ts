// The zip that `pack` is about to replace may hold better routes than the new one.
import { groupBy } from '../../common/group-by.js';
import type { FoundOutputs, OutputFile } from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { isBetter } from '../../grade/result.js';
import { bestOf, gradeFile, sourceFinderFor } from '../grade/verdicts.js';
import { rowOf, withSwappedOutputs, type Row } from './select.js';

export interface Comparison {
  /**
   * By input, the zip's better routes that are in a form that a judge may refuse. Listing the zip among the sources
   * would not keep them, so they are taken over.
   */
  takenOver: Map<InputFile, Row>;
  /** The inputs for which the zip has a better route that reads as it is. Replacing the zip would lose those routes. */
  losses: InputFile[];
}

export function compareWithZip(
  zip: FoundOutputs,
  rows: readonly Row[],
  entryNames: ReadonlyMap<InputFile, string>,
  mode: ReadMode,
): Comparison {
  const outputsFor = groupBy(withSwappedOutputs(zip), ({ input }) => input);
  const [place] = zip.places;
  const atRoot = new Map(place.files.map((file) => [file.name, file]));
  const sourceOf = sourceFinderFor(zip);
  const comparison: Comparison = { takenOver: new Map(), losses: [] };
  for (const row of rows) {
    const outputs: OutputFile[] = outputsFor.get(row.input) ?? [];
    // A judge reads this entry for the input, even if `grade` would pair its name with another.
    const file = atRoot.get(entryNames.get(row.input) ?? '');
    const isNew = file && outputs.every((output) => output.file !== file);
    if (isNew) outputs.push({ file, place, input: row.input, by: 'guess', isKnownRoute: false });
    if (outputs.length === 0) continue;

    const input = loadInput(row.input, mode);
    const bestReadAs = (readMode: ReadMode) =>
      bestOf(outputs.map((output) => gradeFile(input, output, output.file.path, { mode: readMode })));
    const held = bestReadAs('lenient');
    if (!held || !isBetter(held.result, row.result)) continue;
    const isInGoodForm = bestReadAs(mode === 'strict' ? mode : 'default')?.result.z === held.result.z;
    const from = { source: sourceOf(held.output), file: held.output.file.path };
    if (isInGoodForm) comparison.losses.push(row.input);
    else comparison.takenOver.set(row.input, rowOf(row.input, input, held.grading, from));
  }
  return comparison;
}

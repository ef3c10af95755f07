// Checks whether the zip that `pack` is about to replace holds better routes than the new zip would.
import { FileContents } from '../../files/pairing/contents.js';
import type { FoundOutputs, OutputFile } from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { isBetter } from '../../grade/result.js';
import { type PackedCase, chooseRows } from './select.js';

export interface ZipComparison {
  /**
   * The old zip's better routes whose format a judge may reject, by input. They are carried over automatically, because
   * listing the zip as a source would not keep them.
   */
  takenOver: Map<InputFile, PackedCase>;
  /** The inputs for which the old zip has a better, well-formed route, which replacing the zip would lose. */
  losses: InputFile[];
}

export function compareWithZip(
  zip: FoundOutputs,
  rows: readonly PackedCase[],
  entryNames: ReadonlyMap<InputFile, string>,
  mode: ReadMode,
): ZipComparison {
  const [place] = zip.places;
  const atRoot = new Map(place.files.map((file) => [file.name, file]));
  // A judge would read the entry of this name for the input, even if `grade` would match it to another input.
  const readByJudge = rows.flatMap(({ input }): OutputFile[] => {
    const file = atRoot.get(entryNames.get(input) ?? '');
    return file ? [{ file, place, input, by: 'guess', contents: new FileContents(file) }] : [];
  });
  const searches = [{ ...zip, outputs: [...zip.outputs, ...readByJudge] }];
  const bestReadAs = (readMode: ReadMode) => {
    const best = chooseRows(searches, { mode: readMode, load: (file) => loadInput(file, mode) }).rows;
    return new Map(best.map((row) => [row.input, row]));
  };
  const inAnyForm = bestReadAs('lenient');
  const better = rows.flatMap(({ input, result }) => {
    const held = inAnyForm.get(input);
    return held && isBetter(held.result, result) ? held : [];
  });
  const inGoodForm = better.length > 0 ? bestReadAs(mode === 'strict' ? mode : 'default') : inAnyForm;
  const comparison: ZipComparison = { takenOver: new Map(), losses: [] };
  for (const held of better) {
    if (inGoodForm.get(held.input)?.result.z === held.result.z) comparison.losses.push(held.input);
    else comparison.takenOver.set(held.input, held);
  }
  return comparison;
}

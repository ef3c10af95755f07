// The zip that `pack` is about to replace must not get worse.
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { FoundOutputs } from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import type { SourceFile } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { isBetter } from '../../grade/result.js';
import { namedInputsIn, offersIn, type FitFinder } from './offers.js';
import { bestOf, gradeOffer, rowOf, type Row } from './select.js';

/** An entry with the name that `pack` gives is for that input, even where `grade` reads the name otherwise. */
function namedInputsInZip(zip: FoundOutputs): Map<SourceFile, InputFile> {
  const names = caseNamesOf(zip.inputs);
  const packedAs = new Map(zip.inputs.wholeSet.map((input) => [names.packedNameOf(input), input]));
  const named = namedInputsIn(zip);
  for (const file of zip.places[0].files) {
    const input = packedAs.get(file.name);
    const isOtherSize = input?.header()?.n !== named.get(file)?.header()?.n;
    if (input && !isOtherSize) named.set(file, input);
  }
  return named;
}

export interface Comparison {
  /** By input, the zip's better routes that are in an odd form. They could not be listed as a source, so they are taken over. */
  takenOver: Map<InputFile, Row>;
  /** The inputs for which the zip has a better route in a good form. */
  losses: InputFile[];
}

export function compareWithZip(
  zip: FoundOutputs,
  rows: readonly Row[],
  findFit: FitFinder,
  mode: ReadMode,
): Comparison {
  const { byInput } = offersIn(zip, findFit, namedInputsInZip(zip));
  const comparison: Comparison = { takenOver: new Map(), losses: [] };
  for (const row of rows) {
    const offers = byInput.get(row.input);
    if (!offers) continue;
    const input = loadInput(row.input, mode);
    const bestReadAs = (readMode: ReadMode) => bestOf(offers.map((offer) => gradeOffer(input, offer, readMode)));
    const held = bestReadAs('lenient');
    if (!isBetter(held.result, row.result)) continue;
    const isInGoodForm = bestReadAs(mode === 'strict' ? mode : 'default').result.z === held.result.z;
    if (isInGoodForm) comparison.losses.push(row.input);
    else comparison.takenOver.set(row.input, rowOf(row.input, input, held));
  }
  return comparison;
}

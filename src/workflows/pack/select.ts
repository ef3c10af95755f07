// The best route for each input among all that is offered, and where it came from.
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import { outputNameFor } from '../../files/pairing/names.js';
import { describeUnsearched } from '../../files/pairing/remarks.js';
import { readAsOutput, type SourceFile } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatOutput } from '../../format/output.js';
import { capped, listed, MAX_LISTED } from '../../common/text.js';
import { gradeCase } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { SourcedCase } from '../../grade/ranking.js';
import { isBetter, type Grading } from '../../grade/result.js';
import { describeOtherInput } from '../grade/lost-points.js';
import { offersIn, type FitFinder, type Offer, type Offers } from './offers.js';
import type { Source } from './sources.js';

export interface PackedCase extends SourcedCase {
  /** The path of the file that the route came from. */
  file: string | null;
}

export interface Candidate extends Grading {
  offer: Offer | undefined;
}

export interface Row {
  input: InputFile;
  result: PackedCase;
  /** The route in canonical form. */
  text: string | null;
  offer: Offer | undefined;
}

export function gradeOffer(input: InputCase, offer: Offer, mode: ReadMode): Candidate {
  return { offer, ...gradeCase(input, readAsOutput(offer.file, offer.file.path), { mode }) };
}

/** Of equally good ones, the first. */
export function bestOf(candidates: readonly Candidate[]): Candidate {
  return candidates.reduce((best, next) => (isBetter(next.result, best.result) ? next : best));
}

export function rowOf(file: InputFile, input: InputCase, { result, route, offer }: Candidate): Row {
  const winner = route ? offer : undefined;
  const from = { source: winner?.source ?? null, file: winner?.file.path ?? null };
  // The output's own quirks are gone, now that it is canonical.
  const packed = { ...result, warnings: [...input.warnings], ...from };
  return { input: file, result: packed, text: route && formatOutput(route), offer: winner };
}

function describeUnplaced(files: readonly SourceFile[], { files: [first] }: InputSet): string[] {
  if (files.length === 0) return [];
  const paths = listed(files.map(({ path }) => path));
  const advice = `to pack one, name it after its input, as in ${outputNameFor(first.name)}`;
  return [`left out ${paths}: no input has such a name, and none clearly fits the route; ${advice}`];
}

/** In a folder such a file is clutter, but one that was named on the command line was meant to count. */
function describeUseless(sources: readonly Source[], offers: readonly Offers[]): string[] {
  const useless = sources.flatMap(({ looseFiles = [] }, index) => {
    const { byInput, unplaced } = offers[index];
    const read = new Set([...unplaced, ...[...byInput.values()].flat().map(({ file }) => file)]);
    return looseFiles.filter((file) => !read.has(file)).map(({ path }) => path);
  });
  return useless.length > 0 ? [`left out ${listed(useless)}: no route is there; "grade INPUT FILE" says why`] : [];
}

export function describeWinners(rows: readonly Row[]): string[] {
  const described = (isMeant: (offer: Offer) => boolean) =>
    rows.flatMap(({ input, offer }) => (offer && isMeant(offer) ? `${offer.file.path} for ${input.name}` : []));
  const byContent = described(({ isByName }) => !isByName);
  const below = described(({ isBelowTop }) => isBelowTop);
  const warnings = [];
  if (byContent.length > 0) warnings.push(`took ${listed(byContent)}, going by the route and not the name`);
  if (below.length > 0) {
    const advice = 'if that is not your own work, list only your own folders or files';
    warnings.push(`took ${listed(below)} from below the top of what you gave; ${advice}`);
  }
  return warnings;
}

/** Holds one input in memory at a time. */
export function selectRoutes(inputs: InputSet, sources: readonly Source[], findFit: FitFinder, mode: ReadMode) {
  const searched = sources.map((source) => findOutputs(inputs, source));
  const warnings = searched.flatMap((found) =>
    found.refusal === null ? describeUnsearched(found) : `passed over ${found.source.path}: ${found.refusal}`,
  );
  const offers = searched.map((found) => offersIn(found, findFit));
  const refused = new Map<string, SourceFile>();
  const standIns: string[] = [];
  const rows = inputs.files.map((file) => {
    const input = loadInput(file, mode);
    const candidates = offers
      .flatMap(({ byInput }) => byInput.get(file) ?? [])
      .map((one) => gradeOffer(input, one, mode));
    const absent = {
      name: caseNamesOf(inputs).packedNameOf(file),
      status: 'missing',
      reason: 'no source has it',
    } as const;
    const best = candidates.length > 0 ? bestOf(candidates) : { offer: undefined, ...gradeCase(input, absent) };
    for (const { result, offer } of candidates.filter((other) => other !== best)) {
      if (offer && result.message !== null) refused.set(`passed over ${result.message}`, offer.file);
    }
    warnings.push(...describeOtherInput({ file, input, result: best.result, claim: best.offer }));
    if (input.origin === 'stand-in') standIns.push(input.name);
    return rowOf(file, input, best);
  });

  const winners = new Set(rows.map(({ offer }) => offer?.file));
  const refusals = [...refused].flatMap(([message, file]) => (winners.has(file) ? [] : message));
  const unplaced = offers.flatMap((one) => one.unplaced);
  warnings.push(
    ...capped(refusals, MAX_LISTED, (count) => `passed over ${count} more files that hold no valid route`),
    ...describeUnplaced(unplaced, inputs),
    ...describeUseless(sources, offers),
  );
  if (standIns.length > 0) {
    warnings.push(
      `${listed(standIns)}: these are our stand-ins, not the official inputs, so their routes are worth next to nothing on a judge`,
    );
  }
  return { rows, warnings };
}

// Which inputs a file is offered to: the one that its name gives, and the one that its route clearly fits.
import { allClaimsFor, hasOutputs } from '../../files/pairing/claims.js';
import type { FoundOutputs } from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import type { Place } from '../../files/source/search.js';
import { isUnread, type SourceFile } from '../../files/source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { groupBy } from '../../common/group-by.js';
import { anyRouteIn } from '../../format/output.js';
import { SameSizeInputs } from '../../grade/fit.js';
import type { Route } from '../../task/instance.js';

export interface Offer {
  file: SourceFile;
  place: Place;
  /** The source as it was given, or the folder within it when it holds several submissions. */
  source: string;
  /** False if only its route says that it is for this input. */
  isByName: boolean;
  /** Whether it lies outside the top submission of its source. */
  isBelowTop: boolean;
}

export interface Offers {
  /** The top submission's come first. */
  byInput: Map<InputFile, Offer[]>;
  /** Files that hold a route, and are offered to no input. */
  unplaced: SourceFile[];
}

export type FitFinder = (route: Route) => InputFile | undefined;

/** Several times the longest route. A larger file is read only if its name says that it is an output. */
const MAX_UNNAMED_BYTES = 64 * 1024;

/** Reads the inputs of an N when the first route of that length comes. */
export function fitFinderFor(inputs: readonly InputFile[], mode: ReadMode): FitFinder {
  const inputsOfSize = groupBy(inputs, (input) => input.header()?.n);
  const tables = new Map<number, SameSizeInputs>();
  const loadTable = (n: number, files: readonly InputFile[]) => {
    const table = new SameSizeInputs(n, files.length);
    files.forEach((file, index) => table.set(index, loadInput(file, mode).instance.points));
    tables.set(n, table);
    return table;
  };
  return (route) => {
    const files = inputsOfSize.get(route.length);
    if (!files) return undefined;
    const table = tables.get(route.length) ?? loadTable(route.length, files);
    const index = table.clearFitOf(route);
    return index === null ? undefined : files[index];
  };
}

function routeIn(file: SourceFile): Route | null {
  const data = file.read(MAX_UNNAMED_BYTES);
  return isUnread(data) ? null : anyRouteIn(data);
}

/** The input that each file's name gives. */
export function namedInputsIn({ submissions }: FoundOutputs): Map<SourceFile, InputFile> {
  const named = new Map<SourceFile, InputFile>();
  for (const submission of submissions) {
    for (const input of new Set([...submission.claims.keys(), ...submission.lookAlikes.keys()])) {
      for (const { file } of allClaimsFor(submission, input)) named.set(file, input);
    }
  }
  return named;
}

export function offersIn(found: FoundOutputs, findFit: FitFinder, named = namedInputsIn(found)): Offers {
  const [top] = found.submissions;
  const topPlaces = new Set([top.place, ...top.caseFolders]);
  const holdsSeveral = found.submissions.filter(hasOutputs).length > 1;
  const inputPaths = new Set(found.inputs.wholeSet.map(({ path }) => path));
  const offers: Offers = { byInput: new Map(), unplaced: [] };
  const offer = (input: InputFile, one: Offer) => {
    const earlier = offers.byInput.get(input) ?? [];
    earlier.push(one);
    offers.byInput.set(input, earlier);
  };
  for (const place of new Set([...topPlaces, ...found.places])) {
    const source = holdsSeveral ? place.folder.path : found.source.path;
    const where = { place, source, isBelowTop: !topPlaces.has(place) };
    for (const file of place.files.filter(({ path }) => !inputPaths.has(path))) {
      const route = routeIn(file);
      const namedInput = named.get(file);
      const fit = route && findFit(route);
      if (namedInput) offer(namedInput, { ...where, file, isByName: true });
      if (fit && fit !== namedInput) offer(fit, { ...where, file, isByName: false });
      if (route && !fit && !namedInput) offers.unplaced.push(file);
    }
  }
  return offers;
}

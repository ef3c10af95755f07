// Pairs a set of inputs with the outputs in a folder or zip, and says what was odd.
import type { Output } from '../../grade/case.js';
import { search, type Search } from '../source/search.js';
import { isFolder, isUnread, readAsOutput, type Folder, type Listing } from '../source/source.js';
import { foldersAndArchives } from '../source/zip.js';
import { chooseSet } from './choose-set.js';
import { claimsIn, type Claim, type PlaceClaims } from './claims.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { outputNameFor } from './names.js';
import { capped, describeClaims, describeSets, describeStrays, folderInWords, nameOf } from './remarks.js';

export interface PairedOutputs {
  source: Folder;
  /** The file of each row that has one. */
  chosen: ReadonlyMap<InputFile, Claim>;
  /** Reads the file. */
  outputFor(input: InputFile): Output;
  warnings: string[];
  /** Why the source as a whole is refused. Every output is then invalid. */
  refusal: string | null;
}

function refused(source: Folder, reason: string): PairedOutputs {
  const output: Output = { name: source.name, status: 'invalid', reason };
  return { source, chosen: new Map(), outputFor: () => output, warnings: [], refusal: reason };
}

function claimsBelow(inputs: InputSet, source: Folder, top: Listing, enters?: (folder: Folder) => boolean) {
  const found = search(source, top, enters);
  return { ...found, claims: found.places.map((place) => claimsIn(inputs.wholeSet, place)) };
}

/** A folder on disk that is whole at its top is not searched further, and a zip's own zips only for what it lacks. */
function searchForOutputs(inputs: InputSet, source: Folder, top: Listing, isDeep: boolean) {
  const near = claimsBelow(inputs, source, top, ({ kind }) => isDeep && kind === 'folder in a zip');
  const isWhole = inputs.files.every((input) => near.claims.some(({ claims }) => claims.has(input)));
  const canGoDeeper = source.kind !== 'folder' || foldersAndArchives(source, top).length > 0;
  return isWhole || !isDeep || !canGoDeeper ? near : claimsBelow(inputs, source, top);
}

/** The outputs in the folders `used`. */
function pairWith(inputs: InputSet, source: Folder, used: readonly PlaceClaims[]): PairedOutputs {
  const claims = new Map<InputFile, Claim[]>();
  for (const input of inputs.files) {
    const all = used.flatMap((place) => place.claims.get(input) ?? []).sort((a, b) => a.fit - b.fit);
    if (all.length > 0) claims.set(input, all);
  }
  const chosen = new Map([...claims].map(([input, [claim]]) => [input, claim]));
  const outputFor = (input: InputFile): Output => {
    const claim = chosen.get(input);
    if (claim) return readAsOutput(claim.file, nameOf(claim));
    const reason = `no such file in ${folderInWords(source)}`;
    return { name: outputNameFor(input.name), status: 'missing', reason };
  };
  return { source, chosen, outputFor, warnings: describeClaims(claims), refusal: null };
}

/** Warns of what was found and not paired: the likely causes of an empty row. */
function describeRest(
  inputs: InputSet,
  source: Folder,
  found: Search & { claims: PlaceClaims[] },
  used: readonly PlaceClaims[],
): string[] {
  const hasEmptyRow = inputs.files.some((input) => !used.some(({ claims }) => claims.has(input)));
  const relevant = found.claims.filter(
    (one) =>
      used.includes(one) ||
      one.place.relative === '' ||
      (one.claims.size === 0 && (used.length === 0 || (hasEmptyRow && one.place.isInRootZip))),
  );
  const strays = isFolder(inputs.source) || hasEmptyRow ? describeStrays(relevant, inputs, source, hasEmptyRow) : [];
  return [
    ...(hasEmptyRow
      ? capped(
          relevant.flatMap(({ doubts }) => doubts),
          'files can be paired in two ways',
        )
      : []),
    ...strays,
  ];
}

function describeUnsearched({ unopened, overflow }: Search, source: Folder): string[] {
  return [
    ...capped(unopened, 'folders and archives cannot be opened'),
    ...(overflow ? [`${source.path} was not searched whole: ${overflow}`] : []),
  ];
}

/** One set of outputs. With `isDeep` false, only the files at the source's top count. */
export function findOutputs(inputs: InputSet, source: Folder, isDeep = true): PairedOutputs {
  const top = source.list();
  if (isUnread(top)) return refused(source, top.reason);
  const found = searchForOutputs(inputs, source, top, isDeep);
  const set = chooseSet(
    found.claims,
    inputs.wholeSet.length,
    isFolder(inputs.source) && inputs.source.id === source.id,
  );
  if (found.overflow && set.used.length === 0) return refused(source, found.overflow);

  const paired = pairWith(inputs, source, set.used);
  const unsearched = paired.chosen.size < inputs.files.length ? describeUnsearched(found, source) : [];
  const warnings = [
    ...describeSets(set, inputs, source),
    ...paired.warnings,
    ...unsearched,
    ...describeRest(inputs, source, found, set.used),
  ];
  return { ...paired, warnings };
}

/** Every folder or zip in the source that holds outputs, by its path. Without any, one that says why. */
export function findSubmissions(
  inputs: InputSet,
  source: Folder,
): { submissions: Map<string, PairedOutputs>; warnings: string[] } {
  const only = (paired: PairedOutputs, warnings: string[] = []) => ({
    submissions: new Map([[source.path, paired]]),
    warnings,
  });
  const top = source.list();
  if (isUnread(top)) return only(refused(source, top.reason));
  const found = claimsBelow(inputs, source, top);
  const used = found.claims.filter(({ claims }) => claims.size > 0);
  const warnings = [...describeUnsearched(found, source), ...describeRest(inputs, source, found, used)];
  if (used.length > 0) {
    return {
      submissions: new Map(used.map((one) => [one.place.folder.path, pairWith(inputs, source, [one])])),
      warnings,
    };
  }
  const obstacle = found.overflow ?? found.unopened.at(0);
  return only(obstacle ? refused(source, obstacle) : pairWith(inputs, source, []), warnings);
}

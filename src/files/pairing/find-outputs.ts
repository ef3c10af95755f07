// Pairs a set of inputs with the outputs in a folder or zip, and says what was odd.
import { listed } from '../../format/text.js';
import type { Output } from '../../grade/case.js';
import { search } from '../source/search.js';
import { isFolder, isUnread, pathIn, readAsOutput, type Folder, type Listing } from '../source/source.js';
import { foldersAndArchives } from '../source/zip.js';
import { chooseSet, type ChosenSet } from './choose-set.js';
import { claimsIn, FIT, nameKey, type Claim, type PlaceClaims } from './claims.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { isOutputName, isPlainTextName, outputNameFor } from './names.js';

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

const MAX_WARNINGS_OF_A_KIND = 8;

const nameOf = ({ place, file }: Pick<Claim, 'place' | 'file'>) => pathIn(place.relative, file.name);

function capped(warnings: readonly string[], more: string): string[] {
  const surplus = warnings.length - MAX_WARNINGS_OF_A_KIND;
  return surplus > 1 ? [...warnings.slice(0, MAX_WARNINGS_OF_A_KIND), `${surplus} more ${more}`] : [...warnings];
}

function refused(source: Folder, reason: string): PairedOutputs {
  const output: Output = { name: source.name, status: 'invalid', reason };
  return { source, chosen: new Map(), outputFor: () => output, warnings: [], refusal: reason };
}

function describeSets({ used, passedOver }: ChosenSet, inputs: InputSet, source: Folder): string[] {
  if (passedOver.length === 0) return [];
  const label = ({ place }: PlaceClaims) => place.relative || 'its top level';
  const all = listed([used[0], ...passedOver].map(label));
  const command = `aerobatics standings ${inputs.source.path} ${source.path}`;
  return [
    `${source.path} holds several sets of outputs (${all}); only ${label(used[0])} is graded, and "${command}" takes them all`,
  ];
}

function describeClaims(claims: ReadonlyMap<InputFile, Claim[]>): string[] {
  const contested = [...claims]
    .filter(([, found]) => found.length > 1)
    .map(
      ([input, found]) =>
        `${listed(found.map(nameOf))} claim the row of ${input.name}; only ${nameOf(found[0])} is graded`,
    );
  const loose = [...claims]
    .filter(([, [{ fit }]]) => fit === FIT.loose)
    .map(([input, [claim]]) => `${nameOf(claim)} with ${input.name}`);
  return [
    ...capped(contested, 'rows are claimed twice'),
    ...(loose.length > 0 ? [`paired across naming styles: ${listed(loose)}`] : []),
  ];
}

function describeStrays(
  places: readonly PlaceClaims[],
  inputs: InputSet,
  source: Folder,
  hasEmptyRow: boolean,
): string[] {
  const inputKeys = new Set(inputs.wholeSet.map(({ name }) => nameKey(name)));
  const inputListing = isFolder(inputs.source) && inputs.source.id !== source.id ? inputs.source.list() : null;
  const namesakes = new Map(
    inputListing && !isUnread(inputListing) ? inputListing.files.map(({ name, path }) => [name, path]) : [],
  );
  const strays = places.flatMap(({ place, claims }) => {
    const claimed = new Set([...claims.values()].flat().map(({ file }) => file));
    return place.files
      .filter((file) => !claimed.has(file) && !inputKeys.has(nameKey(file.name)))
      .flatMap((file) => {
        const stray = `${nameOf({ place, file })} in ${source.path} pairs with no input`;
        const namesake = isPlainTextName(file.name) && namesakes.get(file.name);
        if (namesake) return `${stray}: ${namesake} does not start with "N Z0"`;
        // A file of any other name matters only when it may be the one that is missing.
        return isOutputName(file.name) || (hasEmptyRow && isPlainTextName(file.name)) ? stray : [];
      });
  });
  return capped(strays, `files in ${source.path} pair with no input`);
}

/** A folder on disk that is whole at its top is not searched further, and a zip's own zips only for what it lacks. */
function searchForOutputs(inputs: InputSet, source: Folder, top: Listing, isDeep: boolean) {
  const look = (enters?: (folder: Folder) => boolean) => {
    const found = search(source, top, enters);
    return { ...found, claims: found.places.map((place) => claimsIn(inputs.wholeSet, place)) };
  };
  const near = look(({ kind }) => isDeep && kind === 'folder in a zip');
  const isWhole = inputs.files.every((input) => near.claims.some(({ claims }) => claims.has(input)));
  const canGoDeeper = source.kind !== 'folder' || foldersAndArchives(source, top).length > 0;
  return isWhole || !isDeep || !canGoDeeper ? near : look();
}

/** With `isDeep` false, only the files at the source's top count. */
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

  const claims = new Map<InputFile, Claim[]>();
  for (const input of inputs.files) {
    const all = set.used.flatMap((place) => place.claims.get(input) ?? []).sort((a, b) => a.fit - b.fit);
    if (all.length > 0) claims.set(input, all);
  }
  const chosen = new Map([...claims].map(([input, [claim]]) => [input, claim]));
  const hasEmptyRow = chosen.size < inputs.files.length;
  const isRelevant = (claims: PlaceClaims) =>
    set.used.includes(claims) ||
    claims.place.relative === '' ||
    (claims.claims.size === 0 && (set.used.length === 0 || (hasEmptyRow && claims.place.isInRootZip)));
  const relevant = found.claims.filter(isRelevant);
  const warnings = [
    ...describeSets(set, inputs, source),
    ...describeClaims(claims),
    ...(hasEmptyRow
      ? capped(
          relevant.flatMap(({ doubts }) => doubts),
          'files can be paired in two ways',
        )
      : []),
    ...(hasEmptyRow ? capped(found.unopened, 'folders and archives cannot be opened') : []),
    ...(hasEmptyRow && found.overflow ? [`${source.path} was not searched whole: ${found.overflow}`] : []),
    ...(isFolder(inputs.source) || hasEmptyRow ? describeStrays(relevant, inputs, source, hasEmptyRow) : []),
  ];

  const outputFor = (input: InputFile): Output => {
    const claim = chosen.get(input);
    if (claim) return readAsOutput(claim.file, nameOf(claim));
    const reason = `no such file in ${source.path === '.' ? 'this folder' : source.path}`;
    return { name: outputNameFor(input.name), status: 'missing', reason };
  };
  return { source, chosen, outputFor, warnings, refusal: null };
}

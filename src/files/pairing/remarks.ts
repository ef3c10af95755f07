// The warnings about a pairing.
import { listed } from '../../format/text.js';
import { isFolder, isUnread, pathIn, type Folder } from '../source/source.js';
import type { ChosenSet } from './choose-set.js';
import { FIT, nameKey, type Claim, type PlaceClaims } from './claims.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { isOutputName, isPlainTextName } from './names.js';

const MAX_WARNINGS_OF_A_KIND = 8;

export const nameOf = ({ place, file }: Pick<Claim, 'place' | 'file'>) => pathIn(place.relative, file.name);

export const folderInWords = ({ path }: Folder) => (path === '.' ? 'this folder' : path);

export function capped(warnings: readonly string[], more: string): string[] {
  const surplus = warnings.length - MAX_WARNINGS_OF_A_KIND;
  return surplus > 1 ? [...warnings.slice(0, MAX_WARNINGS_OF_A_KIND), `${surplus} more ${more}`] : [...warnings];
}

export function describeSets({ used, passedOver }: ChosenSet, inputs: InputSet, source: Folder): string[] {
  if (passedOver.length === 0) return [];
  const label = ({ place }: PlaceClaims) => place.relative || 'its top level';
  const all = listed([used[0], ...passedOver].map(label));
  const command = `aerobatics standings ${inputs.source.path} ${source.path}`;
  return [
    `${source.path} holds several sets of outputs (${all}); only ${label(used[0])} is graded, and "${command}" takes them all`,
  ];
}

export function describeClaims(claims: ReadonlyMap<InputFile, Claim[]>): string[] {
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

export function describeStrays(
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
        const stray = `${nameOf({ place, file })} in ${folderInWords(source)} pairs with no input`;
        const namesake = isPlainTextName(file.name) && namesakes.get(file.name);
        if (namesake) return `${stray}: ${namesake} does not start with "N Z0"`;
        // A file of any other name matters only when it may be the one that is missing.
        return isOutputName(file.name) || (hasEmptyRow && isPlainTextName(file.name)) ? stray : [];
      });
  });
  return capped(strays, `files in ${source.path} pair with no input`);
}

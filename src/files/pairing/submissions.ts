// A submission is the outputs that lie together in one folder or zip: rule 3 of docs/formats.md.
import { groupBy } from '../../common/group-by.js';
import type { Place } from '../source/search.js';
import type { CaseNames } from './case-names.js';
import { claimsIn, combine, pairUp, type Claim, type Pairing } from './claims.js';
import type { InputFile } from './input-file.js';

export interface Submission extends Pairing {
  place: Place;
  /** The folders, such as task1 to task6, whose files count as files of `place`. */
  caseFolders: Place[];
  /** The folder's own files, and then those of each family of case folders. */
  parts: Pairing[];
}

interface Family {
  folders: Place[];
  pairing: Pairing;
}

const numbersIn = ({ folder }: Place) => (folder.name.match(/\d+/g) ?? []).map(Number);

/** `siblings` have names that differ only in their numbers. Null unless each holds just the case of its number. */
function asFamily(siblings: readonly Place[], claimsOf: (place: Place) => Claim[], names: CaseNames): Family | null {
  // Most folders have no such sibling, and pairing reads their files.
  if (siblings.length < 2) return null;
  const pairing = pairUp(siblings.flatMap(claimsOf), names);
  const named = [...pairing.claims.values(), ...pairing.lookAlikes.values()].flat();
  const holders = new Set(named.map(({ place }) => place));
  const folders = siblings.filter((place) => holders.has(place));
  if (folders.length < 2) return null;

  const first = numbersIn(folders[0]);
  const varying = [...first.keys()].filter((at) => folders.some((place) => numbersIn(place)[at] !== first[at]));
  if (varying.length !== 1) return null;
  const isInOwnFolder = ({ place, target }: Claim, input: InputFile) => {
    const number = numbersIn(place)[varying[0]];
    return number === target || names.byNumber.get(number) === input || names.bySubtask.get(number) === input;
  };
  const outputs = [...pairing.claims].flatMap(([input, claims]) => claims.map((claim) => ({ input, claim })));
  const casesIn = groupBy(outputs, ({ claim }) => claim.place);
  const holdsJustItsCase = [...casesIn.values()].every((held) =>
    held.every(({ input, claim }) => input === held[0].input && isInOwnFolder(claim, input)),
  );
  return holdsJustItsCase ? { folders, pairing } : null;
}

/** `places` come with the shallowest first, and so do the submissions. The first is the top's, even if it is empty. */
export function submissionsIn(places: readonly Place[], names: CaseNames): Submission[] {
  const unused = new Map(places.map((place) => [place, claimsIn(place, names)]));
  const claimsOf = (place: Place) => unused.get(place) ?? [];
  const submissions: Submission[] = [];
  for (const place of places) {
    const alike = groupBy(place.children, ({ folder }) => folder.name.toLowerCase().replace(/\d+/g, '0'));
    const families = [...alike.values()].flatMap((siblings) => asFamily(siblings, claimsOf, names) ?? []);
    const caseFolders = families.flatMap(({ folders }) => folders);
    for (const folder of caseFolders) unused.delete(folder);
    if (place.depth > 0 && claimsOf(place).length === 0 && families.length === 0) continue;
    const parts = [pairUp(claimsOf(place), names), ...families.map(({ pairing }) => pairing)];
    submissions.push({ ...combine(parts), place, caseFolders, parts });
  }
  return submissions;
}

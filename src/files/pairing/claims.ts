// Which files of one folder claim which input's row.
import { groupBy } from '../../format/group-by.js';
import { readHeader } from '../../format/input.js';
import { listed } from '../../format/text.js';
import type { Place } from '../source/search.js';
import { isUnread, type SourceFile } from '../source/source.js';
import type { InputFile } from './input-file.js';
import { isAnswerName, mayNameOutput, outputNameFor, outputNamesFor, stemOf } from './names.js';
import { pairByNumber } from './numbering.js';

/** How a name fits an input's. The lowest wins. */
export const FIT = { exact: 0, usual: 1, submission: 2, sameName: 3, loose: 4 } as const;

export interface Claim {
  file: SourceFile;
  place: Place;
  fit: number;
}

export interface PlaceClaims {
  place: Place;
  claims: Map<InputFile, Claim[]>;
  /** Files that were left unpaired because they can be read in two ways. */
  doubts: string[];
}

/** macOS stores accented names decomposed. */
export function nameKey(name: string): string {
  return name.toLowerCase().normalize();
}

/** The input itself, a copy of it, or, below the top, any other input. */
function isInput(file: SourceFile, input: InputFile, place: Place): boolean {
  if (file.path === input.path) return true;
  const [given, found] = [input.read(), file.read()];
  if (isUnread(given) || isUnread(found)) return false;
  if (given.length === found.length && given.every((byte, at) => byte === found[at])) return true;
  return place.relative !== '' && readHeader(found) !== null;
}

function claimsByName(inputs: readonly InputFile[], place: Place): Map<InputFile, Claim[]> {
  const named = groupBy(place.files, ({ name }) => nameKey(name));
  const claims = new Map<InputFile, Claim[]>();
  for (const input of inputs) {
    const [usual, submission] = outputNamesFor(input.name);
    const filesNamed = (name: string | undefined) => (name === undefined ? [] : (named.get(nameKey(name)) ?? []));
    const found = [
      ...filesNamed(usual).map((file) => ({ file, fit: file.name === usual ? FIT.exact : FIT.usual })),
      ...filesNamed(submission).map((file) => ({ file, fit: FIT.submission })),
      ...filesNamed(input.name).flatMap((file) => (isInput(file, input, place) ? [] : { file, fit: FIT.sameName })),
    ];
    if (found.length > 0)
      claims.set(
        input,
        found.map((claim) => ({ ...claim, place })),
      );
  }
  return claims;
}

/** A file whose name is only a number may be an input as well. */
function mayBeOutput(file: SourceFile): boolean {
  if (mayNameOutput(file.name)) return true;
  const data = /^\d+(\.txt)?$/i.test(file.name) && file.read();
  return data !== false && (isUnread(data) || readHeader(data) === null);
}

/** Fills the empty rows from files in another naming style. */
function addLooseClaims(
  inputs: readonly InputFile[],
  candidates: SourceFile[],
  { place, claims, doubts }: PlaceClaims,
) {
  const numbered = pairByNumber(inputs, candidates);
  const isShifted = numbered.shift !== 0;
  const taken = new Set([...claims.values()].flat().map(({ file }) => file));
  const inputsByStem = groupBy(inputs, ({ name }) => stemOf(name, 'input'));
  const byStem = groupBy(candidates, ({ name }) => stemOf(name, 'output'));
  if (numbered.doubt) doubts.push(`${numbered.doubt}; name each output in ${place.folder.path} after its input`);

  // Names that fit one off must give way.
  if (isShifted) {
    for (const file of [...numbered.pairs.values()].flat()) taken.delete(file);
    for (const [input, [{ file }]] of claims) if (!taken.has(file)) claims.delete(input);
  }
  for (const input of inputs.filter((input) => !claims.has(input))) {
    const stem = stemOf(input.name, 'input');
    const isStemSafe = inputsByStem.get(stem)?.length === 1 && !((isShifted || numbered.doubt) && /\d/.test(stem));
    const files = ((isStemSafe ? byStem.get(stem) : undefined) ?? numbered.pairs.get(input) ?? []).filter(
      (file) => !taken.has(file),
    );
    if (files.length === 1) {
      claims.set(input, [{ file: files[0], place, fit: FIT.loose }]);
      taken.add(files[0]);
    } else if (files.length > 1) {
      const paths = listed(files.map(({ path }) => path));
      doubts.push(`${paths} could each be the output for ${input.name}; name one ${outputNameFor(input.name)}`);
    }
  }
}

export function claimsIn(inputs: readonly InputFile[], place: Place): PlaceClaims {
  const found = { place, claims: claimsByName(inputs, place), doubts: [] };
  if (found.claims.size === inputs.length) return found;
  const candidates = place.files.filter(mayBeOutput);
  if (candidates.length === 0) return found;
  addLooseClaims(
    inputs,
    candidates.filter(({ name }) => !isAnswerName(name)),
    found,
  );
  // Answers never fill the gaps in a set of outputs.
  if (found.claims.size === 0 && found.doubts.length === 0) {
    addLooseClaims(
      inputs,
      candidates.filter(({ name }) => isAnswerName(name)),
      found,
    );
  }
  return found;
}

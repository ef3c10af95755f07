// What a search for outputs chose, combined or left out, in words.
import { capped, listed, MAX_LISTED } from '../../format/text.js';
import { isFolder, isUnread } from '../source/source.js';
import { isTextName, routeLengthIn } from './claims.js';
import { folderInWords, nameOf, type FoundOutputs } from './find-outputs.js';
import { isOutputName, isPlainTextName, nameKey, outputNameFor } from './names.js';
import type { OutputSet } from './output-sets.js';

export interface Remarks {
  /** How files were paired. */
  choices: string[];
  /** What could not be used, and so may have cost points. */
  obstacles: string[];
  /** Files that are for no input. */
  strays: string[];
}

export function labelOf({ places }: OutputSet): string {
  const folders = places.map(({ relative }) => relative || 'its top level');
  return capped(folders, MAX_LISTED, (count) => `${count} more`).join(' + ');
}

function describeSet({ inputs }: FoundOutputs, set: OutputSet): Omit<Remarks, 'strays'> {
  const remarks: Omit<Remarks, 'strays'> = { choices: [], obstacles: [] };
  const [contested, restyled]: string[][] = [[], []];
  for (const input of inputs.files) {
    const [claims = [], chosen] = [set.claims.get(input), set.chosen.get(input)];
    const names = listed(claims.map(nameOf));
    if (chosen && (chosen.naming !== 'usual' || chosen.input !== input))
      restyled.push(`${nameOf(chosen)} with ${input.name}`);
    if (chosen && claims.length > 1)
      contested.push(`${names} claim the row of ${input.name}; only ${nameOf(chosen)} is graded`);
    if (!chosen && claims.length > 0) {
      const [verb, which] = claims.length > 1 ? ['could each be', 'one'] : ['could be', 'it'];
      remarks.obstacles.push(
        `${names} ${verb} the output for ${input.name}; name ${which} ${outputNameFor(input.name)}`,
      );
    }
  }
  remarks.choices.push(...capped(contested, MAX_LISTED, (count) => `${count} more rows are claimed twice`));
  if (restyled.length > 0) remarks.choices.push(`paired across naming styles: ${listed(restyled)}`);
  if (set.shift === null) {
    const advice = `name each after its input, such as ${outputNameFor(inputs.files[0].name)}`;
    remarks.obstacles.push(`the outputs in ${set.places[0].folder.path} may count from 0 or from 1; ${advice}`);
  }
  return remarks;
}

/** Files that look like outputs and are for no input. While a row is empty, so does any text file near the outputs. */
function describeStrays({ inputs, source, places, sets }: FoundOutputs, hasEmptyRow: boolean): string[] {
  const claimed = new Set(sets.flatMap(({ claims }) => [...claims.values()].flat().map(({ file }) => file)));
  const inputNames = new Set(inputs.wholeSet.map(({ name }) => nameKey(name)));
  const near = sets[0].places.length > 0 ? new Set([places[0], ...sets.flatMap((set) => set.places)]) : places;
  const strays = [...near].flatMap((place) =>
    place.files
      .filter((file) => !claimed.has(file) && !inputNames.has(nameKey(file.name)))
      .flatMap((file) => {
        const stray = `${nameOf({ place, file })} in ${folderInWords(source)} pairs with no input`;
        if (!isTextName(file.name) || routeLengthIn(file) === null)
          return isOutputName(file.name) || (hasEmptyRow && isPlainTextName(file.name)) ? stray : [];
        const listing = isFolder(inputs.source) && inputs.source.id !== source.id ? inputs.source.list() : null;
        const namesake = listing && !isUnread(listing) && listing.files.find(({ name }) => name === file.name);
        return namesake ? `${stray}: ${namesake.path} does not start with "N Z0", or is no valid input` : stray;
      }),
  );
  return capped(strays, MAX_LISTED, (count) => `${count} more files in ${folderInWords(source)} pair with no input`);
}

/** Of the sets that are `used`, and of the source around them. */
export function remarksOn(found: FoundOutputs, used: readonly OutputSet[]): Remarks {
  const { inputs, source, unopened, overflow, refusal } = found;
  if (refusal !== null) return { choices: [], obstacles: [], strays: [] };
  const ofSets = used.map((set) => describeSet(found, set));
  const hasEmptyRow = inputs.files.some((input) => !used.some(({ chosen }) => chosen.has(input)));
  const strays = isFolder(inputs.source) || hasEmptyRow ? describeStrays(found, hasEmptyRow) : [];
  return {
    choices: ofSets.flatMap(({ choices }) => choices),
    obstacles: [
      ...ofSets.flatMap(({ obstacles }) => obstacles),
      ...unopened,
      ...(overflow ? [`${source.path} was not searched whole: ${overflow}`] : []),
    ],
    strays,
  };
}

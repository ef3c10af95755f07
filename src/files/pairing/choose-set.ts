// Which of a source's folders make up the one set of outputs that is graded.
import { FIT, type PlaceClaims } from './claims.js';
import type { InputFile } from './input-file.js';
import { isSamplePath } from './names.js';

export interface ChosenSet {
  used: PlaceClaims[];
  /** Other sets, which are not mixed in. */
  passedOver: PlaceClaims[];
}

const OUTPUT_FOLDER = /^out(puts?)?$/i;

/** Lower is preferred; places that tie stay in the order of the search. */
function rankOf({ place, claims }: PlaceClaims, isWhole: boolean, holdsInputs: boolean): number {
  if (place.relative !== '' && !isWhole && isSamplePath(place.relative)) return 4;
  const isLoose = [...claims.values()].every(([{ fit }]) => fit === FIT.loose);
  if (place.isInRootZip) return isLoose ? 2 : holdsInputs && OUTPUT_FOLDER.test(place.folder.name) ? 0 : 1;
  if (place.relative === '') return 0;
  return holdsInputs && OUTPUT_FOLDER.test(place.folder.name) ? 2 : 3;
}

/**
 * Folders whose rows do not overlap are one set. Within one zip, overlapping folders also fill each other's gaps,
 * unless they are whole sets side by side, as two students' are.
 */
export function chooseSet(found: readonly PlaceClaims[], rows: number, holdsInputs: boolean): ChosenSet {
  const isWhole = ({ claims }: PlaceClaims) => claims.size > rows / 2;
  const rank = (claims: PlaceClaims) => rankOf(claims, isWhole(claims), holdsInputs);
  const chosen: ChosenSet = { used: [], passedOver: [] };
  const filled = new Set<InputFile>();
  for (const next of found.filter(({ claims }) => claims.size > 0).sort((a, b) => rank(a) - rank(b))) {
    const [first] = chosen.used;
    const claimed = [...next.claims.keys()];
    const overlaps = claimed.some((input) => filled.has(input));
    const mayMix = () => {
      const isInside = first.place.relative === '' || next.place.relative.startsWith(`${first.place.relative}/`);
      const isRival = isWhole(first) && isWhole(next) && (!isInside || claimed.every((input) => filled.has(input)));
      return first.place.isInRootZip && next.place.isInRootZip && rank(next) < 2 && !isRival;
    };
    if (!overlaps || mayMix()) {
      chosen.used.push(next);
      for (const input of claimed) filled.add(input);
    } else if (rank(next) < 4) chosen.passedOver.push(next);
  }
  return chosen;
}

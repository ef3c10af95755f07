// Outputs that were saved under each other's names.
import type { ReadMode } from '../format/diagnostic.js';
import { gradeCase, type Output } from './case.js';
import type { InputCase } from './input-case.js';

/** A route through the wrong points has a Z of a few degrees. */
export const SUSPECT_BELOW = 30;
/** More poor outputs than this are a poor program, not a slip in naming. */
export const MAX_SUSPECTS = 12;
const CLEAR_GAIN = 15;

export interface Suspect {
  input: InputCase;
  output: Output;
  /** Null for an invalid output. */
  z: number | null;
}

/** Warns of each output that fits another suspect's input far better than its own. */
export function describeSwaps(suspects: readonly Suspect[], mode?: ReadMode): string[] {
  if (suspects.length > MAX_SUSPECTS) return [];
  const betterHomes = suspects.map((suspect) =>
    suspects.flatMap((other) => {
      const sizeOf = ({ input }: Suspect) => input.instance.points.length;
      if (other === suspect || (suspect.z !== null && sizeOf(other) !== sizeOf(suspect))) return [];
      const { z } = gradeCase(other.input, suspect.output, { mode }).result;
      return z !== null && (suspect.z === null || z >= 2 * suspect.z + CLEAR_GAIN) ? { other, z } : [];
    }),
  );
  return suspects.flatMap((suspect, index) => {
    const isMutual = (other: Suspect) => betterHomes[suspects.indexOf(other)].some((home) => home.other === suspect);
    const home = betterHomes[index]
      .filter(({ other, z }) => z >= SUSPECT_BELOW || isMutual(other))
      .sort((a, b) => b.z - a.z)[0];
    if (!home) return [];
    const name = suspect.output.name;
    const { other } = home;
    if (!isMutual(other))
      return `${name} fits ${other.input.name} far better than ${suspect.input.name}; is it misnamed?`;
    if (suspects.indexOf(other) < index) return [];
    return `${name} and ${other.output.name} fit each other's inputs far better than their own; are they swapped?`;
  });
}

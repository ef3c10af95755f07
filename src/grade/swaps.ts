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

const sizeOf = ({ input }: Suspect) => input.instance.points.length;

/** The other suspects whose inputs the output fits far better, each with its Z there. */
function betterHomesFor(suspect: Suspect, suspects: readonly Suspect[], mode: ReadMode | undefined) {
  const homes: { other: Suspect; z: number }[] = [];
  // Where an invalid output is valid at all, it fits better.
  const neededZ = suspect.z === null ? 0 : 2 * suspect.z + CLEAR_GAIN;
  for (const other of suspects) {
    const isOtherSize = suspect.z !== null && sizeOf(other) !== sizeOf(suspect);
    if (other === suspect || isOtherSize) continue;
    const { z } = gradeCase(other.input, suspect.output, { mode }).result;
    if (z !== null && z >= neededZ) homes.push({ other, z });
  }
  return homes;
}

/** Warns of each output that fits another suspect's input far better than its own. */
export function describeSwaps(suspects: readonly Suspect[], mode?: ReadMode): string[] {
  if (suspects.length > MAX_SUSPECTS) return [];
  const betterHomes = suspects.map((suspect) => betterHomesFor(suspect, suspects, mode));
  return suspects.flatMap((suspect, index) => {
    const isMutual = (other: Suspect) => betterHomes[suspects.indexOf(other)].some((home) => home.other === suspect);
    const home = betterHomes[index]
      .filter(({ other, z }) => z >= SUSPECT_BELOW || isMutual(other))
      .sort((a, b) => b.z - a.z)[0];
    if (!home) return [];
    const name = suspect.output.name;
    const { other } = home;
    if (!isMutual(other)) {
      return `${name} fits ${other.input.name} far better than ${suspect.input.name}; is it misnamed?`;
    }
    if (suspects.indexOf(other) < index) return [];
    return `${name} and ${other.output.name} fit each other's inputs far better than their own; are they swapped?`;
  });
}

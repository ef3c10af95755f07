// Whether a set's outputs count as their inputs do. Either side may count from 0, and either may lack its first case.
import { routeLengthIn, type Claim } from './claims.js';
import type { InputFile } from './input-file.js';

/** What to add to an output's number to get its input's. Null when two numberings fit equally well. */
export function settleShift(claims: readonly Claim[], inputOf: ReadonlyMap<number, InputFile>): number | null {
  const numbered = claims.flatMap(({ number, file }) => (number === undefined ? [] : { number, file }));
  const [inputsHaveZero, outputsHaveZero] = [inputOf.has(0), numbered.some(({ number }) => number === 0)];
  const looksAlike = inputsHaveZero === outputsHaveZero;
  // One file's length is too little to speak against its name.
  if (numbered.length === 0 || (looksAlike && (inputsHaveZero || numbered.length === 1))) return 0;

  const other = inputsHaveZero ? -1 : 1;
  const inRange = (shift: number) => numbered.filter(({ number }) => inputOf.has(number + shift)).length;
  const lengths = numbered.map(({ file }) => routeLengthIn(file));
  const rightLength = (shift: number) =>
    numbered.filter(({ number }, at) => lengths[at] === inputOf.get(number + shift)?.header()?.n).length;
  const lead = rightLength(other) - rightLength(0) || inRange(other) - inRange(0);
  if (lead > 0 && inRange(other) === numbered.length) return other;
  return lead < 0 || looksAlike ? 0 : null;
}

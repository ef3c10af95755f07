// Sums of numbers that are kept as logarithms, since they span thousands of orders of magnitude.
import { LP } from '../../tuning.js';

/** The logarithm of 0. It is finite, so that differences are never NaN. */
export const NOTHING = -1e30;

const STEPS_PER_NAT = 16;
/** Past this difference the smaller term is ignored. */
const REACH = 12;
const GAIN = Float64Array.from({ length: REACH * STEPS_PER_NAT + 1 }, (_, step) =>
  Math.log1p(Math.exp(-step / STEPS_PER_NAT)),
);

/** log(eᵃ + eᵇ), to about 10⁻⁴, from a table. */
export function logSum(a: number, b: number): number {
  const difference = Math.abs(a - b);
  const larger = a > b ? a : b;
  if (difference >= REACH) return larger;
  const place = difference * STEPS_PER_NAT;
  const step = place | 0;
  return larger + GAIN[step] + (GAIN[step + 1] - GAIN[step]) * (place - step);
}

/** A difference of logarithms, held to what one step should act on. */
export function clipped(difference: number): number {
  return difference > LP.MAX_PUSH ? LP.MAX_PUSH : difference < -LP.MAX_PUSH ? -LP.MAX_PUSH : difference;
}

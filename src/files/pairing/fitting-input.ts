// Finds the input that a route was made for, by evaluating the route's angles on each input.
import { groupBy } from '../../common/group-by.js';
import { SameSizeInputs } from '../../grade/fit.js';
import type { Route } from '../../task/instance.js';
import { MAX_N } from '../../task/limits.js';
import { instanceIn } from './contents.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';

/** The inputs with the same N. Their points are loaded only when a route of about that length is first seen. */
interface SameSize {
  files: InputFile[];
  table?: SameSizeInputs;
}

const cache = new WeakMap<readonly InputFile[], Map<number, SameSize>>();

function bySize({ wholeSet }: InputSet): Map<number, SameSize> {
  const sizeOf = (input: InputFile) => input.header()?.n ?? 0;
  const sizes = cache.get(wholeSet) ?? new Map([...groupBy(wholeSet, sizeOf)].map(([n, files]) => [n, { files }]));
  cache.set(wholeSet, sizes);
  return sizes;
}

/** Loads the inputs' points. An invalid input gets none, so no route fits it; grading reports its error later. */
function tableOf(same: SameSize, n: number): SameSizeInputs {
  if (same.table) return same.table;
  same.table = new SameSizeInputs(n, same.files.length);
  for (const [index, file] of same.files.entries()) same.table.set(index, instanceIn(file)?.points ?? []);
  return same.table;
}

export function inputFittedBy(route: Route, inputs: InputSet): InputFile | undefined {
  const same = bySize(inputs).get(route.length);
  return same?.files[tableOf(same, route.length).clearFitOf(route) ?? -1];
}

/** Whether `length` is within a factor of two of n, so that the numbers may be a truncated or overlong route. */
export const isAboutAsLong = (length: number, n = 0) => 2 * length > n && length < 2 * n;

export function inputFittedByInvalidRoute(numbers: readonly number[], inputs: InputSet): InputFile | undefined {
  const sizes = [...bySize(inputs)].filter(([n]) => n <= MAX_N && isAboutAsLong(numbers.length, n));
  sizes.sort(([a], [b]) => Math.abs(a - numbers.length) - Math.abs(b - numbers.length));
  for (const [n, same] of sizes) {
    const first = numbers.includes(0) && !numbers.includes(n) ? 0 : 1;
    const checkpoints = numbers.map((number) => number + 1 - first).filter((one) => one >= 1 && one <= n);
    const index = isAboutAsLong(checkpoints.length, n) ? tableOf(same, n).widestFitOf(checkpoints) : null;
    if (index !== null) return same.files[index];
  }
  return undefined;
}

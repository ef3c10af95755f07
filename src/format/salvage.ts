// Whole routes in text that is no valid output: among debug lines, several in a row, or before the program died.
import type { Route } from '../task/instance.js';
import { decode, type FileData } from './decode.js';
import { readRows } from './rows.js';

/** Each stretch of `n` numbers that is a permutation, taken from the left and never overlapping. */
function permutationsIn(numbers: readonly number[], n: number): number[][] {
  const found: number[][] = [];
  const lastSeenAt = new Int32Array(n + 1).fill(-1);
  for (let start = 0, at = 0; at < numbers.length; at++) {
    const value = numbers[at];
    if (!(value >= 1 && value <= n)) {
      start = at + 1;
      continue;
    }
    start = Math.max(start, lastSeenAt[value] + 1);
    lastSeenAt[value] = at;
    if (at + 1 - start < n) continue;
    found.push(numbers.slice(start, at + 1));
    start = at + 1;
  }
  return found;
}

/** NaN stands for any other word. */
function numbersOf(text: string): number[] {
  return (text.match(/[^\s,[\]]+/g) ?? []).map((word) => (/^\+?\d+$/.test(word) ? Number(word) : NaN));
}

/** `mayBeCut` says that the writer was stopped, so a last number with nothing after it may lack digits. */
export function salvageRoutes(bytes: Uint8Array, n: number, mayBeCut: boolean): Route[] {
  const decoded = decode(bytes);
  let text = decoded.ok ? decoded.value : new TextDecoder().decode(bytes);
  const last = /\d+$/.exec(text.slice(-20))?.[0];
  if (mayBeCut && last && 10 * Number(last) <= n) text = text.slice(0, -last.length);

  const withoutDebugLines = text
    .split(/[\r\n]/)
    .filter((line) => !/[^\d\s]/.test(line))
    .join('\n');
  // A stray number next to a route can complete a false one first, so each text is read from both ends.
  return [...new Set([text, withoutDebugLines])]
    .map(numbersOf)
    .flatMap((numbers) => [
      ...permutationsIn(numbers, n),
      ...permutationsIn(numbers.toReversed(), n).map((route) => route.reverse()),
    ]);
}

/** The checkpoints that an invalid output names, in order. It goes one past N, where a repeated start would stand. */
export function readableCheckpoints(data: FileData, n: number): number[] {
  const read = readRows(data, 'output');
  const numbers = read.ok
    ? read.value.flatMap(({ text, values }) => values ?? (/[a-z.]/i.test(text) ? [] : numbersOf(text)))
    : [];
  return numbers.filter((value) => value >= 1 && value <= n).slice(0, n + 1);
}

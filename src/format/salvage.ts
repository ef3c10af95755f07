// Whole routes in text that is no valid output: among debug lines, several in a row, or before the program died.
// It reads megabytes, so it works on the bytes and copies no route.
import { decode, toBytes, type FileData } from './decode.js';
import { readRows, type TextRow } from './rows.js';

/** How much of an output is searched for routes. */
export const SEARCHED_OUTPUT_BYTES = 8 * 2 ** 20;

const LF = '\n'.charCodeAt(0);
const CR = '\r'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);
const PLUS = '+'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);
const PUNCTUATION = toBytes(',[]');
/** Stands for a word that is no checkpoint. */
const OTHER = 0;

/** The text's words, as checkpoints from 1 to n. `isPlainOnly` leaves out the lines that hold more than digits. */
function checkpointsIn(bytes: Uint8Array, n: number, isPlainOnly: boolean): Uint16Array {
  const found = new Uint16Array((bytes.length >> 1) + 1);
  let count = 0;
  let countBeforeLine = 0;
  let isLinePlain = true;
  let value = 0;
  let isInWord = false;
  for (let at = 0; at <= bytes.length; at++) {
    // The last line ends like any other.
    const byte = at < bytes.length ? bytes[at] : LF;
    const isDigit = byte >= ZERO && byte <= ZERO + 9;
    if (!isDigit && byte > SPACE) isLinePlain = false;
    if (isDigit || (byte > SPACE && !PUNCTUATION.includes(byte))) {
      if (isDigit) value = 10 * value + byte - ZERO;
      else if (byte !== PLUS || isInWord) value = Infinity;
      isInWord = true;
      continue;
    }
    if (isInWord) {
      found[count] = value <= n ? value : OTHER;
      count++;
    }
    value = 0;
    isInWord = false;
    if (byte !== LF && byte !== CR) continue;
    if (isPlainOnly && !isLinePlain) count = countBeforeLine;
    countBeforeLine = count;
    isLinePlain = true;
  }
  return found.subarray(0, count);
}

/** Where each stretch of `n` checkpoints that is a permutation starts, taken from the left and never overlapping. */
function permutationStarts(checkpoints: Uint16Array, n: number): number[] {
  const starts: number[] = [];
  const lastSeenAt = new Int32Array(n + 1).fill(-1);
  let start = 0;
  for (let at = 0; at < checkpoints.length; at++) {
    const checkpoint = checkpoints[at];
    start = checkpoint === OTHER ? at + 1 : Math.max(start, lastSeenAt[checkpoint] + 1);
    lastSeenAt[checkpoint] = at;
    if (at + 1 - start < n) continue;
    starts.push(start);
    start = at + 1;
  }
  return starts;
}

/** Each way to read the text, as the routes that it gives, in their order. */
export function* routeSeriesIn(printed: Uint8Array, n: number): Generator<Uint16Array[]> {
  const decoded = decode(printed);
  const bytes = decoded.ok ? toBytes(decoded.value) : printed;
  let searched = -1;
  for (const isPlainOnly of [false, true]) {
    const checkpoints = checkpointsIn(bytes, n, isPlainOnly);
    if (checkpoints.length === searched) return;
    searched = checkpoints.length;
    const routeAt = (start: number) => checkpoints.subarray(start, start + n);
    // A stray number next to a route can complete a false one first, so the text is read from both ends.
    const fromLeft = permutationStarts(checkpoints, n);
    const fromRight = permutationStarts(checkpoints.toReversed(), n)
      .map((start) => searched - start - n)
      .reverse();
    yield fromLeft.map(routeAt);
    if (fromRight.some((start, at) => start !== fromLeft[at])) yield fromRight.map(routeAt);
  }
}

export function* salvageRoutes(printed: Uint8Array, n: number): Generator<Uint16Array> {
  for (const series of routeSeriesIn(printed, n)) yield* series;
}

/** A line with letters or a decimal point is debug text, and names no checkpoint. */
function numbersIn({ text, values }: TextRow, n: number): number[] {
  if (values) return values;
  return /[a-z.]/i.test(text) ? [] : [...checkpointsIn(toBytes(text), n, false)];
}

/** The checkpoints that an invalid output names, in order. It goes one past N, where a repeated start would stand. */
export function readableCheckpoints(data: FileData, n: number): number[] {
  const read = readRows(data, 'output');
  if (!read.ok) return [];
  const numbers = read.value.flatMap((row) => numbersIn(row, n));
  return numbers.filter((value) => value >= 1 && value <= n).slice(0, n + 1);
}

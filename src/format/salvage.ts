// Extracts complete routes from an invalid output: one with debug lines, several routes, or a truncated ending.
// The output can be megabytes long, so this code works on bytes and does not copy routes.
import { cosineOnRoute, degreesFromCosine } from '../task/angle.js';
import type { Instance, Route } from '../task/instance.js';
import { decode, toBytes, type FileData } from './decode.js';
import { readRows, type TextRow } from './rows.js';

/** At most this many bytes of a program's output are searched for routes. */
export const SEARCHED_OUTPUT_BYTES = 8 * 2 ** 20;

const LF = '\n'.charCodeAt(0);
const CR = '\r'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);
const PLUS = '+'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);
const PUNCTUATION = toBytes(',[]');
/** The placeholder value for a token that is not a checkpoint number. */
const OTHER = 0;

export interface RouteSeries {
  /** The words of the text. A word that is not a checkpoint number is 0. */
  checkpoints: Uint16Array;
  /** The index in `checkpoints` at which each valid route starts. */
  starts: number[];
}

/** Maps each token to its checkpoint number or to OTHER. `isPlainOnly` skips lines with non-digit text. */
function checkpointsIn(bytes: Uint8Array, n: number, isPlainOnly: boolean): Uint16Array {
  const found = new Uint16Array((bytes.length >> 1) + 1);
  let count = 0;
  let countBeforeLine = 0;
  let isLinePlain = true;
  let value = 0;
  let isInWord = false;
  for (let at = 0; at <= bytes.length; at++) {
    // A virtual LF after the last byte terminates the last line.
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

/** Returns the start indexes of non-overlapping runs that are permutations of 1 to n, chosen greedily from the left. */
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

/** Yields the routes, in file order, for each distinct way of parsing the text. */
export function* routeSeriesIn(printed: Uint8Array, n: number): Generator<RouteSeries> {
  const decoded = decode(printed);
  const bytes = decoded.ok ? toBytes(decoded.value) : printed;
  let searched = -1;
  for (const isPlainOnly of [false, true]) {
    const checkpoints = checkpointsIn(bytes, n, isPlainOnly);
    if (checkpoints.length === searched) return;
    searched = checkpoints.length;
    // A stray number next to a route can form a false permutation with it, so the text is scanned from both ends.
    const fromLeft = permutationStarts(checkpoints, n);
    const fromRight = permutationStarts(checkpoints.toReversed(), n)
      .map((start) => searched - start - n)
      .reverse();
    yield { checkpoints, starts: fromLeft };
    if (fromRight.some((start, at) => start !== fromLeft[at])) yield { checkpoints, starts: fromRight };
  }
}

export function* salvageRoutes(printed: Uint8Array, n: number): Generator<Uint16Array> {
  for (const { checkpoints, starts } of routeSeriesIn(printed, n)) {
    for (const start of starts) yield checkpoints.subarray(start, start + n);
  }
}

/** Returns the route with the largest Z among all the routes in these texts, or null if they contain no route. */
export function bestRouteIn(
  texts: readonly (Uint8Array | null)[],
  { points }: Instance,
): { route: Route; z: number } | null {
  let best: Uint16Array | null = null;
  let toBeat = Infinity;
  for (const bytes of texts) {
    for (const route of bytes ? salvageRoutes(bytes, points.length) : []) {
      let largest = -1;
      for (let at = 1; at < route.length - 1 && largest < toBeat; at++) {
        largest = Math.max(largest, cosineOnRoute(points, route, at));
      }
      if (largest < toBeat) {
        best = route;
        toBeat = largest;
      }
    }
  }
  return best && { route: [...best], z: degreesFromCosine(toBeat) };
}

/** Returns a row's numbers. A row with letters or a decimal point is treated as debug text, and yields none. */
function numbersIn({ text, values }: TextRow, n: number): number[] {
  if (values) return values;
  return /[a-z.]/i.test(text) ? [] : [...checkpointsIn(toBytes(text), n, false)];
}

/** Returns the checkpoint numbers in an invalid output: at most N + 1, so that a repeated start is included. */
export function readableCheckpoints(data: FileData, n: number): number[] {
  const read = readRows(data, 'output');
  if (!read.ok) return [];
  const numbers = read.value.flatMap((row) => numbersIn(row, n));
  return numbers.filter((value) => value >= 1 && value <= n).slice(0, n + 1);
}

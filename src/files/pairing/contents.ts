// What a file holds, as far as the search for outputs needs to know.
import { decode } from '../../format/decode.js';
import { parseInput } from '../../format/input.js';
import { anyRouteIn } from '../../format/output.js';
import type { Instance, Route } from '../../task/instance.js';
import { MAX_N, MIN_N } from '../../task/limits.js';
import { isUnread, type SourceFile } from '../source/source.js';

/** Several times the longest route. A larger file is read only if its name says that it is an output. */
const MAX_ROUTE_BYTES = 64 * 1024;
const GLANCED_BYTES = 64;

/**
 * A quick test that spares us parsing most files: nearly every file that is no route has a letter or a decimal point
 * near its start.
 */
function mayStartRoute(data: Uint8Array): boolean {
  return !/[a-z.,]/i.test(String.fromCharCode(...data.subarray(0, GLANCED_BYTES)));
}

/** The file, read only once for all the tests of whether it holds a route. */
export function readOnce(file: SourceFile): SourceFile {
  const data = file.read(MAX_ROUTE_BYTES);
  return { ...file, read: () => data };
}

/** Null unless the file holds a route of some length, in any form that --lenient reads. */
export function routeIn(file: SourceFile): Route | null {
  const data = file.read(MAX_ROUTE_BYTES);
  return !isUnread(data) && mayStartRoute(data) ? anyRouteIn(data) : null;
}

/** A quick test for a broken route, which may start with a title: its middle is still rich in digits, even in UTF-16. */
function mayHoldNumbers(data: Uint8Array): boolean {
  const start = Math.max(0, (data.length - GLANCED_BYTES) >> 1);
  const middle = String.fromCharCode(...data.subarray(start, start + GLANCED_BYTES));
  return 8 * middle.replace(/\D/g, '').length >= middle.length;
}

/**
 * The file's numbers, if most of its words are checkpoint numbers, each named once. A route with a mistake has them, and
 * a log gives null.
 */
export function routeLikeNumbersIn(file: SourceFile): number[] | null {
  const data = file.read(MAX_ROUTE_BYTES);
  const decoded = !isUnread(data) && (mayStartRoute(data) || mayHoldNumbers(data)) ? decode(data) : null;
  if (!decoded?.ok) return null;
  // A log may follow the route, so only the start counts.
  const words = decoded.value.slice(0, MAX_ROUTE_BYTES / 2).match(/[^\s,;[\]]+/g) ?? [];
  const numbers = words.filter((word) => /^\+?\d+$/.test(word) && Number(word) <= MAX_N).map(Number);
  const distinct = new Set(numbers).size;
  if (distinct < MIN_N || distinct <= words.length / 2) return null;
  return instanceIn(file) === null ? numbers : null;
}

export const resemblesRoute = (file: SourceFile) => routeLikeNumbersIn(file) !== null;

/** Null unless the file holds a valid input. */
export function instanceIn(file: SourceFile): Instance | null {
  const data = file.read();
  const parsed = isUnread(data) ? null : parseInput(data);
  return parsed?.ok ? parsed.value : null;
}

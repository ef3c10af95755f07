// What a file holds, as far as the search for outputs needs to know.
import { decode } from '../../format/decode.js';
import { parseInput, readHeader } from '../../format/input.js';
import { anyRouteIn } from '../../format/output.js';
import type { Instance, Route } from '../../task/instance.js';
import { MAX_N, MIN_N } from '../../task/limits.js';
import { isUnread, type SourceFile } from '../source/source.js';
import { faultOf } from './input-file.js';

/** Several times the longest route. A larger file is read only if its name says that it is an output. */
const MAX_ROUTE_BYTES = 64 * 1024;
const INSPECTED_LENGTH = 32 * 1024;
const GLANCED_BYTES = 64;

/**
 * A quick test that spares us parsing most files: nearly every file that is no route has a letter or a decimal point
 * near its start.
 */
function mayStartRoute(data: Uint8Array): boolean {
  return !/[a-z.,]/i.test(String.fromCharCode(...data.subarray(0, GLANCED_BYTES)));
}

/** Null unless the file holds a route of some length, in any form that --lenient reads. */
export function routeIn(file: SourceFile): Route | null {
  const data = file.read(MAX_ROUTE_BYTES);
  return !isUnread(data) && mayStartRoute(data) ? anyRouteIn(data) : null;
}

/**
 * Whether most of the file's words are checkpoint numbers, each named once. A route with a mistake passes, and a log
 * does not.
 */
export function resemblesRoute(file: SourceFile): boolean {
  const data = file.read();
  if (isUnread(data)) return false;
  const decoded = decode(data);
  if (!decoded.ok) return false;
  const words = decoded.value.slice(0, INSPECTED_LENGTH).match(/[^\s,;[\]]+/g) ?? [];
  const checkpoints = new Set(words.filter((word) => /^\+?\d+$/.test(word) && Number(word) <= MAX_N));
  if (checkpoints.size < MIN_N || checkpoints.size <= words.length / 2) return false;
  const isInput = readHeader(data) !== null && faultOf(file) === null;
  return !isInput;
}

/** Null unless the file holds a valid input. */
export function instanceIn(file: SourceFile): Instance | null {
  const data = file.read();
  const parsed = isUnread(data) ? null : parseInput(data);
  return parsed?.ok ? parsed.value : null;
}

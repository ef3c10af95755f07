// What a file holds, as far as pairing needs to know.
import { decode } from '../../format/decode.js';
import { readHeader } from '../../format/input.js';
import { anyRouteIn } from '../../format/output.js';
import { MAX_N, MIN_N } from '../../task/limits.js';
import { isUnread, type SourceFile } from '../source/source.js';
import { faultOf } from './input-file.js';

/** Several times the longest route. */
const INSPECTED_LENGTH = 32 * 1024;

/** Null unless the file holds a route of some length. */
export function routeLengthIn(file: SourceFile): number | null {
  const data = file.read();
  return isUnread(data) ? null : (anyRouteIn(data)?.length ?? null);
}

/** Whether most of its words could be checkpoints, each named once. A route with a mistake passes, and a log does not. */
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

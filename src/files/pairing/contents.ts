// Reads and parses a candidate output lazily, and caches the result for pairing, grading and duplicate detection.
import { decode } from '../../format/decode.js';
import { parseInput } from '../../format/input.js';
import { anyRouteIn } from '../../format/output.js';
import type { Output } from '../../grade/case.js';
import type { Instance, Route } from '../../task/instance.js';
import { MAX_N, MIN_N } from '../../task/limits.js';
import { isUnread, type SourceFile, type Unread } from '../source/source.js';

/** Only files up to this size are cached, since a folder may have thousands. Any route fits, even in UTF-16. */
const MAX_CACHED_BYTES = 16 * 1024;
/** An invalid route is looked for only in this many leading characters, since a long log may follow it. */
const SEARCHED_CHARACTERS = 32 * 1024;
const SAMPLED_BYTES = 64;

/** A quick filter that avoids parsing: most files that are not routes have a letter, dot or comma near the start. */
function mayStartRoute(data: Uint8Array): boolean {
  return !/[a-z.,]/i.test(String.fromCharCode(...data.subarray(0, SAMPLED_BYTES)));
}

/**
 * A quick test of whether a file could be an attempt at a route, even an invalid one. The file may start with a title, so
 * the test samples its middle, where at least 1/8 of the bytes must be digits.
 */
function mayHoldNumbers(data: Uint8Array): boolean {
  const start = Math.max(0, (data.length - SAMPLED_BYTES) >> 1);
  const middle = String.fromCharCode(...data.subarray(start, start + SAMPLED_BYTES));
  return 8 * middle.replace(/\D/g, '').length >= middle.length;
}

function routeLikeNumbersIn(data: Uint8Array): number[] | null {
  const decoded = mayStartRoute(data) || mayHoldNumbers(data) ? decode(data) : null;
  if (!decoded?.ok) return null;
  const words = decoded.value.slice(0, SEARCHED_CHARACTERS).match(/[^\s,;[\]]+/g) ?? [];
  const numbers = words.filter((word) => /^\+?\d+$/.test(word) && Number(word) <= MAX_N).map(Number);
  const distinct = new Set(numbers).size;
  if (distinct < MIN_N || distinct <= words.length / 2) return null;
  return parseInput(data).ok ? null : numbers;
}

export class FileContents {
  private kept?: Uint8Array | Unread;
  /** The cached route. It uses 16 bits per checkpoint, so that the routes of thousands of files fit in memory. */
  private checkpoints?: Uint16Array | null;

  constructor(private readonly file: SourceFile) {}

  get data(): Uint8Array | Unread {
    const data = this.kept ?? this.file.read();
    if (isUnread(data) || data.length <= MAX_CACHED_BYTES) this.kept = data;
    return data;
  }

  /** The file's route, of any length and in any layout that --lenient accepts, or null if it has none. */
  get route(): Route | null {
    if (this.checkpoints === undefined) {
      const data = this.searchedData();
      const route = data && mayStartRoute(data) ? anyRouteIn(data) : null;
      this.checkpoints = route && route.length < 2 ** 16 ? Uint16Array.from(route) : null;
      if (this.checkpoints) return route;
    }
    return this.checkpoints && Array.from(this.checkpoints);
  }

  /** The file's numbers if most of its tokens are distinct checkpoint numbers, and otherwise null, as for a log. */
  get routeLikeNumbers(): Route | null {
    const data = this.searchedData();
    return data && routeLikeNumbersIn(data);
  }

  /** Returns the file in the form that the grader takes. Error messages will refer to it as `name`. */
  asOutput(name: string): Output {
    const { data } = this;
    return isUnread(data) ? { name, status: 'invalid', reason: data.reason } : { name, data };
  }

  /** Returns the file's bytes, or null if it is unreadable, or is large and does not start like a route. */
  private searchedData(): Uint8Array | null {
    const small = this.kept ?? this.file.read(2 * SEARCHED_CHARACTERS);
    if (!isUnread(small)) {
      if (small.length <= MAX_CACHED_BYTES) this.kept = small;
      return small;
    }
    const start = small.isTooLarge ? (this.file.peek?.(SAMPLED_BYTES) ?? new Uint8Array()) : null;
    const data = start && mayStartRoute(start) ? this.data : small;
    return isUnread(data) ? null : data;
  }
}

export const resemblesRoute = (file: SourceFile) => new FileContents(file).routeLikeNumbers !== null;

/** Parses the file as an input, or returns null if it is unreadable or invalid. */
export function instanceIn(file: SourceFile): Instance | null {
  const data = file.read();
  const parsed = isUnread(data) ? null : parseInput(data);
  return parsed?.ok ? parsed.value : null;
}

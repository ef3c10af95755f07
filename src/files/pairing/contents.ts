// What a file holds. It is read once, and pairing, grading, hand-outs and the search for equal routes all ask this value.
import { decode } from '../../format/decode.js';
import { parseInput } from '../../format/input.js';
import { anyRouteIn } from '../../format/output.js';
import type { Output } from '../../grade/case.js';
import type { Instance, Route } from '../../task/instance.js';
import { MAX_N, MIN_N } from '../../task/limits.js';
import { isUnread, type SourceFile, type Unread } from '../source/source.js';

/** More than any route takes, even in UTF-16. The bytes of a larger file are not kept, since a folder may have thousands. */
const ORDINARY_BYTES = 16 * 1024;
/** A log may follow a broken route, so only so many characters are searched for it. */
const SEARCHED_CHARACTERS = 32 * 1024;
const GLANCED_BYTES = 64;

/**
 * A quick test that spares us parsing most files: nearly every file that is no route has a letter or a decimal point
 * near its start.
 */
function mayStartRoute(data: Uint8Array): boolean {
  return !/[a-z.,]/i.test(String.fromCharCode(...data.subarray(0, GLANCED_BYTES)));
}

/** A quick test for a broken route, which may start with a title: its middle is still rich in digits, even in UTF-16. */
function mayHoldNumbers(data: Uint8Array): boolean {
  const start = Math.max(0, (data.length - GLANCED_BYTES) >> 1);
  const middle = String.fromCharCode(...data.subarray(start, start + GLANCED_BYTES));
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
  /** Held in 16 bits each, so that the routes of thousands of files fit in memory. */
  private checkpoints?: Uint16Array | null;

  constructor(private readonly file: SourceFile) {}

  get data(): Uint8Array | Unread {
    const data = this.kept ?? this.file.read();
    if (isUnread(data) || data.length <= ORDINARY_BYTES) this.kept = data;
    return data;
  }

  /** Null unless the file holds a route of some length, in any form that --lenient reads. */
  get route(): Route | null {
    if (this.checkpoints === undefined) {
      const data = this.searchedData();
      const route = data && mayStartRoute(data) ? anyRouteIn(data) : null;
      this.checkpoints = route && route.length < 2 ** 16 ? Uint16Array.from(route) : null;
      if (this.checkpoints) return route;
    }
    return this.checkpoints && Array.from(this.checkpoints);
  }

  /** The file's numbers, if most of its words are checkpoint numbers, each named once. A log gives null. */
  get routeLikeNumbers(): Route | null {
    const data = this.searchedData();
    return data && routeLikeNumbersIn(data);
  }

  /** Messages call the output `name`. */
  asOutput(name: string): Output {
    const { data } = this;
    return isUnread(data) ? { name, status: 'invalid', reason: data.reason } : { name, data };
  }

  /** Null for a file that cannot be read, and for a large one whose start shows that it is no route. */
  private searchedData(): Uint8Array | null {
    const small = this.kept ?? this.file.read(2 * SEARCHED_CHARACTERS);
    if (!isUnread(small)) {
      if (small.length <= ORDINARY_BYTES) this.kept = small;
      return small;
    }
    const start = small.isTooLarge ? (this.file.peek?.(GLANCED_BYTES) ?? new Uint8Array()) : null;
    const data = start && mayStartRoute(start) ? this.data : small;
    return isUnread(data) ? null : data;
  }
}

export const resemblesRoute = (file: SourceFile) => new FileContents(file).routeLikeNumbers !== null;

/** Null unless the file holds a valid input. */
export function instanceIn(file: SourceFile): Instance | null {
  const data = file.read();
  const parsed = isUnread(data) ? null : parseInput(data);
  return parsed?.ok ? parsed.value : null;
}

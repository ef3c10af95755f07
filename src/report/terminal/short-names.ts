// Shortens names to fit a column, in such a way that different names still look different.
import { widthOf } from './layout.js';

/**
 * Shortens a text by removing its middle. The text's start gets `headShare` of the width, and its end gets the rest.
 */
function shorten(text: string, width: number, headShare: number): string {
  if (widthOf(text) <= width) return text;
  const characters = [...text];
  for (let kept = Math.min(width, characters.length) - 1; ; kept--) {
    const head = Math.floor(kept * headShare);
    const short = `${characters.slice(0, head).join('')}…${characters.slice(characters.length - kept + head).join('')}`;
    if (widthOf(short) <= width) return short;
  }
}

/** Removes the words that all the names start with, or end with. */
function withoutShared(names: readonly string[]): string[] {
  const words = names.map((name) => name.split(/(?=[\s._-])/));
  const most = words.reduce((least, { length }) => Math.min(least, length), Infinity) - 1;
  const isShared = (at: number) => words.every((own) => own.at(at) === words[0].at(at));
  let head = 0;
  let tail = 0;
  while (tail < most && isShared(-1 - tail)) tail++;
  while (head + tail < most && isShared(head)) head++;
  return words.map(
    (own) => `${head > 0 ? '…' : ''}${own.slice(head, own.length - tail).join('')}${tail > 0 ? '…' : ''}`,
  );
}

export function shortNames(names: readonly string[], width: number): readonly string[] {
  if (names.every((name) => widthOf(name) <= width)) return names;
  const own = new Set(names).size > 1 ? withoutShared(names) : names;
  // Three ways are tried: keeping both ends, only the start, and only the end. The first way that leaves the most names
  // distinct is used.
  const tries = [1 / 3, 1, 0].map((headShare) => own.map((name) => shorten(name, width, headShare)));
  return tries.reduce((best, next) => (new Set(next).size > new Set(best).size ? next : best));
}

/**
 * Shortens paths by keeping their ends, which are the most informative part. Unlike `shortNames`, this keeps the words
 * that all the paths share, because the reader could not guess them.
 */
export function shortPaths(paths: readonly string[], width: number): readonly string[] {
  return paths.map((path) => shorten(path, width, 0));
}

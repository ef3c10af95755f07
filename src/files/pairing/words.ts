// Splits file names into words.
import { nameKey } from './names.js';

/** A run of consecutive words in a file name. `start` and `end` are its character offsets in the name. */
export interface Phrase {
  /** The words in lower case, joined by single spaces, with leading zeros removed from numbers. */
  text: string;
  start: number;
  end: number;
}

/** A word is a run of digits or a run of letters. "output" and "input" are words of their own, even in "myoutput". */
const WORD = /\d+|(?:out|in)put|(?:(?!(?:out|in)put)[\p{L}\p{M}])+/giu;
/** Matches words that only tell the type of a file, and so do not help to identify its case. */
const KIND_OF_FILE = /^(out|output|in|input|txt)$/;

function wordsOf(name: string): Phrase[] {
  const words = [...name.matchAll(WORD)].map(({ 0: word, index }) => ({
    text: nameKey(word).replace(/^0+(?=\d)/, ''),
    start: index,
    end: index + word.length,
  }));
  return words.filter(({ text }) => !KIND_OF_FILE.test(text));
}

const textOf = (words: readonly Phrase[]) => words.map(({ text }) => text).join(' ');

/** Reduces a name to the words that identify its case: x-in-01.txt and X1.out both give "x 1". */
export function stemOf(name: string): string {
  return textOf(wordsOf(name));
}

/** Every run of consecutive words in a name. The longest come first, and those of one length go from left to right. */
export function phrasesOf(name: string): Phrase[] {
  const words = wordsOf(name);
  const phrases: Phrase[] = [];
  for (let length = words.length; length > 0; length--) {
    for (let first = 0; first + length <= words.length; first++) {
      const some = words.slice(first, first + length);
      phrases.push({ text: textOf(some), start: some[0].start, end: some[length - 1].end });
    }
  }
  return phrases;
}

// File names, taken apart into words.
import { nameKey } from './names.js';

/** Where some text stands in a name. */
interface Span {
  start: number;
  end: number;
}

export interface Phrase extends Span {
  /** In lower case. */
  text: string;
}

/** A number, or letters. "output" and "input" are words even in "myoutput". */
const WORD = /\d+|(?:out|in)put|(?:(?!(?:out|in)put)[\p{L}\p{M}])+/giu;
const ROLE = /^(out|output|in|input|txt)$/;
const EDGE_MARKS = /^[\s._-]+|[\s._-]+$/g;

export function withoutEnding(name: string): string {
  return name.replace(/(\.(txt|in|out))+$/i, '');
}

/** What is left without the role, the separators and leading zeros: x-in-01.txt and X1.out both give "x 1". */
export function essenceOf(name: string): string {
  const words = nameKey(name).match(/\d+|[^\d\s._-]+/g) ?? [];
  return words
    .filter((word) => !ROLE.test(word))
    .map((word) => word.replace(/^0+(?=\d)/, ''))
    .join(' ');
}

/** The number of an essence that says nothing else, such as "3" or "subtask 3". */
export function bareNumberOf(essence: string): number | undefined {
  const digits = /^(?:(?:case|test|testcase|subtask|task) )?(\d+)$/.exec(essence)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether the phrase could be a whole name, with other text around it. */
function standsAlone({ text, start, end }: Phrase, name: string): boolean {
  const after = name.slice(end);
  // 04.143.out holds the name 04, and sol04_try7.txt only the number.
  if (/^\d+$/.test(text)) return start === 0 && /^\..*\d/.test(after);
  // output_07.txt is no output.txt with text around it.
  return !ROLE.test(text) || !/^[\s_-]?\d/.test(after);
}

/** The runs of whole words in a name. */
export function phrasesOf(name: string): Phrase[] {
  const words = [...name.matchAll(WORD)];
  const phrases = words.flatMap(({ index: start }, first) =>
    words.slice(first).map((last) => {
      const end = last.index + last[0].length;
      return { start, end, text: nameKey(name.slice(start, end)) };
    }),
  );
  return phrases.filter((phrase) => standsAlone(phrase, name));
}

/** The text before and after the span, without the name's ending. */
export function textAround(name: string, { start, end }: Span): string {
  const parts = [name.slice(0, start), withoutEnding(name.slice(end))];
  return parts
    .map((part) => part.replace(EDGE_MARKS, ''))
    .filter((part) => part !== '')
    .join(' ');
}

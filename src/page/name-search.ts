// The scoreboard's search box. Like a roster, it ignores case, accents, word order and the spaces between words.
import { foldText } from '../common/fold-text.js';

/** How closely a name matches what was typed. A higher value is a closer match. */
export const MATCH = { none: 0, part: 1, wholeName: 2, sameSpelling: 3 } as const;

const wordsIn = (text: string) =>
  foldText(text)
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** German and Nordic names are often typed with "ae", "oe" and "ue" in place of their accented letters. */
const withoutUmlautE = (word: string) => word.replace(/(?<=[aou])e/g, '');

/** Whether the text consists of all the words, run together in some order. */
function isMadeOf(text: string, words: readonly string[]): boolean {
  if (words.length === 0) return text === '';
  return [...new Set(words)].some(
    (word) => text.startsWith(word) && isMadeOf(text.slice(word.length), words.toSpliced(words.indexOf(word), 1)),
  );
}

function matchOfWords(name: readonly string[], query: readonly string[]): number {
  if (isMadeOf(query.join(''), name) || isMadeOf(name.join(''), query)) return MATCH.wholeName;
  return query.every((word) => name.join('').includes(word)) ? MATCH.part : MATCH.none;
}

export function matchOf(name: string, query: string): number {
  if (name.toLowerCase() === query.trim().toLowerCase()) return MATCH.sameSpelling;
  const nameWords = wordsIn(name);
  const queryWords = wordsIn(query);
  if (queryWords.length === 0) return name.includes(query.trim()) ? MATCH.part : MATCH.none;
  return Math.max(
    matchOfWords(nameWords, queryWords),
    matchOfWords(nameWords.map(withoutUmlautE), queryWords.map(withoutUmlautE)),
  );
}

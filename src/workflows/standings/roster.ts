// Which student of a roster a file's or folder's name means.
import { groupBy } from '../../common/group-by.js';

export interface Student {
  name: string;
  ids: string[];
}

/** A shorter number may be a case's or a version's. */
const MIN_ID_DIGITS = 4;
/** A name of more words is looked for run together only in the order given. */
const MAX_PERMUTED_WORDS = 5;
/** Letters whose accent Unicode does not split off. */
const PLAIN_LETTERS: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ß: 'ss', æ: 'ae', ı: 'i' };

/** Runs of letters and runs of digits, in lower case and without accents. */
export function plainWordsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();
  return plain.replace(/[øłđßæı]/g, (letter) => PLAIN_LETTERS[letter]).match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
}

/** Two numbers stay apart, so that a date does not spell an id. */
const runTogether = (words: readonly string[]) => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

function ordersOf(words: readonly string[]): string[][] {
  if (words.length < 2 || words.length > MAX_PERMUTED_WORDS) return [[...words]];
  return words.flatMap((first, at) => ordersOf(words.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}

const isShortNumber = (text: string) => /^\d+$/.test(text) && text.length < MIN_ID_DIGITS;

/** Each stretch of consecutive words, run together. */
function* stretchesOf(words: readonly string[], maxLength: number): Generator<string> {
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= words.length; end++) {
      const stretch = runTogether(words.slice(start, end));
      if (stretch.length > maxLength) break;
      yield stretch;
    }
  }
}

/**
 * Returns a function that gives the students with the longest match in a name: none, one, or several that tie. For a
 * folder or zip, `isFolder` lets a short number count if it is the whole name.
 */
export function studentFinderFor(students: readonly Student[]): (name: string, isFolder: boolean) => Student[] {
  const spellings = students.flatMap((student) => {
    const all = [...ordersOf(plainWordsOf(student.name)), ...student.ids.map(plainWordsOf)].map(runTogether);
    return [...new Set(all)].map((text) => ({ student, text }));
  });
  const bySpelling = groupBy(spellings, ({ text }) => text);
  const maxLength = spellings.reduce((most, { text }) => Math.max(most, text.length), 0);
  const names = students.map((student) => ({ student, words: plainWordsOf(student.name) }));
  const byFirstWord = groupBy(names, ({ words }) => words[0]);

  return (name, isFolder) => {
    const words = plainWordsOf(name);
    const scores = new Map<Student, number>();
    const count = (student: Student, score: number) => scores.set(student, Math.max(scores.get(student) ?? 0, score));
    // Other words may stand within a name, as a middle name does. That counts a little less than the name in one piece.
    for (const { student, words: own } of [...new Set(words)].flatMap((word) => byFirstWord.get(word) ?? [])) {
      const isWhole =
        new Set(own).size === own.length && own.every((word) => words.includes(word) && !isShortNumber(word));
      if (isWhole) count(student, runTogether(own).length - 0.5);
    }
    const stretches = [...stretchesOf(words, maxLength)].filter(
      (text) => !isShortNumber(text) || (isFolder && words.length === 1),
    );
    const found = stretches.flatMap((text) => bySpelling.get(text) ?? []);
    for (const { student, text } of found) count(student, text.length);
    const best = Math.max(...scores.values());
    return [...scores.keys()].filter((student) => scores.get(student) === best);
  };
}

// Splits names into words whose usual spellings compare equal, and finds such words in a file name.
import { foldText } from '../../../common/fold-text.js';

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]`;
const WORD = new RegExp(String.raw`\d+|${UNSPACED}+|(?!${UNSPACED})\p{L}(?:(?!${UNSPACED})[\p{L}\p{M}])*`, 'gu');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');
/** A shorter number may be the number of a case or of a version. */
const MIN_ID_DIGITS = 4;

export const isNumber = (word: string) => /^\d/.test(word);
export const isLongNumber = (word: string) => isNumber(word) && word.length >= MIN_ID_DIGITS;
export const isUnspaced = (word: string) => STARTS_UNSPACED.test(word);

/** The runs of letters and the runs of digits in a text, as they are spelled there. */
export const splitWords = (text: string): string[] => text.normalize('NFKC').match(WORD) ?? [];

/** Besides what `foldText` removes, "ue" becomes "u". Numbers lose leading zeros, but 0042 stays long enough for an id. */
export function foldWord(word: string): string {
  if (!isNumber(word)) return foldText(word).replace(/(?<=[aou])e/g, '');
  return word.replace(/^0+(?=\d)/, '').padStart(word.length < MIN_ID_DIGITS ? 0 : MIN_ID_DIGITS, '0');
}

export const wordsOf = (text: string) => splitWords(text).map(foldWord);

/** Joins words without spaces. Two numbers stay apart, so that a date does not spell an id. */
export const runTogether = (words: readonly string[]) => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

/** Words that follow each other in a file name. `end` is exclusive. */
export interface Run {
  words: readonly string[];
  start: number;
  end: number;
}

/** A file name with its words folded and run together. A match must start and end at a word boundary. */
export class FoldedName {
  readonly words: { spelled: string; folded: string; start: number }[] = [];
  readonly text: string = '';
  /** In a script without spaces, there is a boundary after every character. */
  private readonly boundaries = new Set<number>();

  constructor(readonly original: string) {
    for (const spelled of splitWords(original)) {
      const folded = foldWord(spelled);
      if (isNumber(folded) && /\d$/.test(this.text)) this.text += ' ';
      const start = this.text.length;
      this.boundaries.add(start);
      for (const piece of isUnspaced(folded) ? folded : [folded]) {
        this.text += piece;
        this.boundaries.add(this.text.length);
      }
      this.words.push({ spelled, folded, start });
    }
  }

  /** Every substring that starts at a boundary, up to this length. */
  *substrings(maxLength: number): Generator<string> {
    for (const start of this.boundaries) {
      const last = Math.min(start + maxLength, this.text.length);
      for (let end = start + 1; end <= last; end++) yield this.text.slice(start, end);
    }
  }

  /** Every run of some of these words, in any order. */
  runsOf(words: readonly string[]): Run[] {
    const runs: Run[] = [];
    const extend = (run: Run, unused: readonly string[]) => {
      if (run.words.length > 0 && this.boundaries.has(run.end)) runs.push(run);
      for (const word of new Set(unused)) {
        const end = this.endOf(word, run.end);
        if (end !== null) {
          extend({ ...run, words: [...run.words, word], end }, unused.toSpliced(unused.indexOf(word), 1));
        }
      }
    };
    for (const start of this.boundaries) extend({ words: [], start, end: start }, words);
    return runs;
  }

  private endOf(word: string, at: number): number | null {
    // Folding "rosaevans" removes the e of Evans, because it follows an a.
    const hasLostE = word[0] === 'e' && !this.boundaries.has(at) && 'aou'.includes(this.text[at - 1]);
    const expected = hasLostE ? word.slice(1) : word;
    const end = at + expected.length;
    return this.text.startsWith(expected, at) && (!isNumber(word) || this.boundaries.has(end)) ? end : null;
  }
}

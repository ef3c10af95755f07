// Names as words, in a form in which their usual spellings are equal, and where such words stand in a file's name.
import { foldText } from '../../../common/fold-text.js';

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}ー]`;
const WORD = new RegExp(String.raw`\d+|${UNSPACED}+|(?:(?!${UNSPACED})[\p{L}\p{M}])+`, 'gu');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');
/** A shorter number may be a case's or a version's. */
export const MIN_ID_DIGITS = 4;

export const isNumber = (word: string) => /^\d/.test(word);
export const isUnspaced = (word: string) => STARTS_UNSPACED.test(word);

/** Numbers are equal by value, but 0042 stays long enough to be an id. */
function plainNumber(digits: string): string {
  return digits.replace(/^0+(?=\d)/, '').padStart(digits.length < MIN_ID_DIGITS ? 0 : MIN_ID_DIGITS, '0');
}

/** Runs of letters and runs of digits, without case, width or accents. Katakana become hiragana, and "ue" becomes "u". */
export function wordsOf(text: string): string[] {
  const plain = foldText(text).replace(/(?<=[aou])e/g, '');
  return (plain.match(WORD) ?? []).map((word) => (isNumber(word) ? plainNumber(word) : word));
}

/** Two numbers stay apart, so that a date does not spell an id. */
export const runTogether = (words: readonly string[]) => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

/** Some words that follow each other in a file's name, from `start` to before `end`. */
export interface Run {
  words: readonly string[];
  start: number;
  end: number;
}

/** A file's name with its words run together. A run of words must start and end at one of its gaps. */
export class Spelling {
  readonly words: readonly string[];
  readonly text: string;
  readonly gaps = new Set([0]);

  constructor(name: string) {
    this.words = wordsOf(name);
    let text = '';
    for (const piece of this.words.flatMap((word) => (isUnspaced(word) ? [...word] : word))) {
      if (isNumber(piece) && /\d$/.test(text)) text += ' ';
      this.gaps.add(text.length);
      text += piece;
      this.gaps.add(text.length);
    }
    this.text = text;
  }

  /** Whatever starts at a gap, up to this length. */
  *beginnings(maxLength: number): Generator<Run> {
    for (const start of this.gaps) {
      const last = Math.min(start + maxLength, this.text.length);
      for (let end = start + 1; end <= last; end++) yield { words: [this.text.slice(start, end)], start, end };
    }
  }

  /** Each run of these words, in any order. */
  runsOf(words: readonly string[]): Run[] {
    const runs: Run[] = [];
    const extend = (run: Run, unused: readonly string[]) => {
      if (run.words.length > 0 && this.gaps.has(run.end)) runs.push(run);
      for (const word of new Set(unused)) {
        const end = this.endOf(word, run.end);
        if (end !== null) {
          extend({ ...run, words: [...run.words, word], end }, unused.toSpliced(unused.indexOf(word), 1));
        }
      }
    };
    for (const start of this.gaps) extend({ words: [], start, end: start }, words);
    return runs;
  }

  private endOf(word: string, at: number): number | null {
    // In "rosaevans", the e of Evans has gone the way of the e in "ae".
    const hasLostE = word[0] === 'e' && !this.gaps.has(at) && 'aou'.includes(this.text[at - 1]);
    const spelt = hasLostE ? word.slice(1) : word;
    const end = at + spelt.length;
    return this.text.startsWith(spelt, at) && (!isNumber(word) || this.gaps.has(end)) ? end : null;
  }
}

// Finds the students whose id or name occurs in one file or folder name.
import { foldText } from '../../../common/fold-text.js';
import { groupBy } from '../../../common/group-by.js';
import { memoized } from '../../../common/memoized.js';
import type { Identifier, Key, Roster, Student } from './students.js';
import { FoldedName, foldWord, isNumber, isUnspaced, runTogether, type Run } from './words.js';

export interface Match {
  student: Student;
  key: Key;
  name: FoldedName;
  /** The positions in `name` that the match covers. */
  positions: Set<number>;
  /** The words that were found, as the roster spells them. */
  found: string[];
  /** Whether the file name has all words of the student's name. */
  isWhole: boolean;
  /** Whether the words of the match follow each other. */
  isContiguous: boolean;
  /** Another student whose longer name has the same words, as Maria Silva Santos has those of Maria Silva. */
  rival?: Student;
}

/** An identifier with the folded words to look for. An id counts as a single word. */
type Pattern = Identifier & { student: Student; words: string[] };

/** Longer words and ids are not searched for. */
const MAX_WORD_LENGTH = 40;
/** A match by short numbers covers this position, so that only another such match can contain it. */
export const SHORT_NUMBERS = -1;

export const studentsOf = (matches: readonly Match[]) => [...new Set(matches.map(({ student }) => student))];
const wordsIn = (runs: readonly Run[]) => new Set(runs.flatMap(({ words }) => words));

function matchOf({ student, key, spelled }: Pattern, runs: readonly Run[], name: FoldedName): Match {
  const positions = runs.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, at) => start + at));
  const words = wordsIn(runs);
  const found = spelled.filter((word) => key.kind === 'id' || words.has(foldWord(word)));
  const isContiguous = runs.some(({ start, end }) => end - start === new Set(positions).size);
  const isWhole = found.length === spelled.length;
  return { student, key, name, positions: new Set(positions), found, isWhole, isContiguous };
}

/** Counts the letters that the file name spells as the roster does, once with accents and once without them. */
function exactnessOf({ name, found }: Match): number {
  const folds = [(text: string) => text.normalize('NFKC').toLowerCase(), foldText];
  return folds.flatMap((fold) => found.map(fold).filter((word) => fold(name.original).includes(word))).join('').length;
}

const liesWithin = (match: Match, other: Match) =>
  other.student !== match.student && [...match.positions].every((at) => other.positions.has(at));

/** Of two equal matches under one key, the more exact spelling wins, and then a whole name. In a tie, both lose. */
function losesTo(match: Match, other: Match): boolean {
  if (!liesWithin(match, other)) return false;
  if (!liesWithin(other, match)) return true;
  const lead = exactnessOf(match) - exactnessOf(other) || Number(match.isWhole) - Number(other.isWhole);
  return other.key === match.key && lead <= 0;
}

function strongest(matches: readonly Match[]): Match[] {
  // "Hazel Otter and Rowan Badger" does not name Hazel Badger, whose words lie within the two other matches.
  const taken = new Set(matches.flatMap(({ isContiguous, positions }) => (isContiguous ? [...positions] : [])));
  return matches
    .filter((match) => !matches.some((other) => losesTo(match, other)))
    .filter(({ isContiguous, positions }) => isContiguous || [...positions].some((at) => !taken.has(at)))
    .map((match) => {
      const isRival = (other: Match) =>
        other.key === match.key && liesWithin(match, other) && exactnessOf(other) === exactnessOf(match);
      return { ...match, rival: matches.find(isRival)?.student };
    });
}

/** In a script without spaces, the family name is the start of the word. */
function prefixesOf(word: string): string[] {
  const letters = isUnspaced(word) ? [...word] : [];
  return letters.slice(2).map((_, at) => letters.slice(0, at + 2).join(''));
}

function holdsAll(own: readonly number[], numbers: readonly number[]): boolean {
  const countIn = (list: readonly number[], number: number) => list.filter((one) => one === number).length;
  return numbers.every((number) => countIn(numbers, number) <= countIn(own, number));
}

/** The results are memoized, because many paths contain the same name. */
export class Matcher {
  private readonly patternsByWord: ReadonlyMap<string, { pattern: Pattern }[]>;
  private readonly maxLength: number;

  constructor(readonly roster: Roster) {
    const patterns = roster.students.flatMap((student) =>
      student.identifiers.map(({ key, spelled }) => {
        const words = spelled.map(foldWord);
        return { student, key, spelled, words: key.kind === 'id' ? [runTogether(words)] : words };
      }),
    );
    const entries = patterns.flatMap((pattern) =>
      [...pattern.words, ...pattern.words.flatMap(prefixesOf)].map((word) => ({ word, pattern })),
    );
    this.patternsByWord = groupBy(entries, ({ word }) => word);
    this.maxLength = entries.reduce((most, { word }) => Math.max(most, Math.min(word.length, MAX_WORD_LENGTH)), 0);
  }

  /** The matches by an id or by two words of a name, under every key. */
  readonly matches = memoized((fileName) => strongest(this.search(new FoldedName(fileName), 2)));

  /** The matches by one word of a name. A folder name without Latin letters, such as 3-2-21, also matches by numbers. */
  guesses(fileName: string, isFolder: boolean): Match[] {
    const matches = this.byOneWord(fileName);
    const name = new FoldedName(isFolder ? fileName : '');
    const numbers = name.words.map(({ folded }) => folded).filter(isNumber);
    if (numbers.length === 0 || /[a-z]/.test(name.text)) return strongest(matches);
    const holders = this.roster.students.filter(({ words }) => holdsAll(words.map(Number), numbers.map(Number)));
    const byNumbers = holders.map((student) => {
      const match =
        matches.find((one) => one.student === student) ??
        matchOf({ student, key: this.roster.keys.at(-1) as Key, spelled: [], words: [] }, [], name);
      return { ...match, positions: new Set([...match.positions, SHORT_NUMBERS]) };
    });
    return strongest([...matches.filter(({ student }) => !holders.includes(student)), ...byNumbers]);
  }

  private readonly byOneWord = memoized((fileName) =>
    this.search(new FoldedName(fileName), 1).filter(({ key }) => key.kind === 'name'),
  );

  /** Finds each identifier of which the name has `minWords` words, or all words if it has fewer. */
  private search(name: FoldedName, minWords: 1 | 2): Match[] {
    const entries = [...name.substrings(this.maxLength)].flatMap((word) => this.patternsByWord.get(word) ?? []);
    return [...new Set(entries.map(({ pattern }) => pattern))].flatMap((pattern) => {
      const { key, words } = pattern;
      const all = name.runsOf(minWords === 1 ? [...words, ...words.flatMap(prefixesOf)] : words);
      // A number in a name, as in "Team 1", counts only next to a word of that name.
      const runs = all.filter((run) => key.kind === 'id' || !run.words.every(isNumber));
      const isEnough = runs.length > 0 && wordsIn(runs).size >= Math.min(minWords, new Set(words).size);
      return isEnough ? matchOf(pattern, runs, name) : [];
    });
  }
}

// Which students one part of a path names: for sure, or as a guess.
import { groupBy } from '../../../common/group-by.js';
import type { Student } from './students.js';
import { isNumber, isUnspaced, Spelling, type Run } from './words.js';

interface StudentMatch {
  student: Student;
  runs: readonly Run[];
}

/** No word or id that is longer is looked for. */
const MAX_LENGTH = 40;
/** A match by numbers covers no word, so only another such match can cancel it. */
const BY_NUMBERS: Run = { words: [], start: -1, end: 0 };

function positionsOf({ runs }: StudentMatch): Set<number> {
  return new Set(runs.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, at) => start + at)));
}

/** A match that lies within another student's does not count, so two students with the very same match get neither. */
function strongest(matches: readonly StudentMatch[]): Student[] {
  const covered = matches.map(positionsOf);
  const liesWithinAnother = (own: Set<number>) =>
    covered.some((other) => other !== own && [...own].every((position) => other.has(position)));
  return matches.filter((_, at) => !liesWithinAnother(covered[at])).map(({ student }) => student);
}

/** In a script without spaces, a family name is the start of a word. */
function startsOf(word: string): string[] {
  const letters = isUnspaced(word) ? [...word] : [];
  return letters.slice(2).map((_, at) => letters.slice(0, at + 2).join(''));
}

function holdsAll(own: readonly number[], numbers: readonly number[]): boolean {
  const countIn = (list: readonly number[], number: number) => list.filter((one) => one === number).length;
  return numbers.every((number) => countIn(numbers, number) <= countIn(own, number));
}

export class Matcher {
  private readonly withId: ReadonlyMap<string, Student>;
  private readonly withWord: ReadonlyMap<string, { student: Student }[]>;
  private readonly maxLength: number;
  /** Many paths share a step. */
  private readonly known = new Map<string, Student[]>();

  constructor(private readonly students: readonly Student[]) {
    this.withId = new Map(students.flatMap((student) => student.ids.map((id) => [id, student])));
    const words = students.flatMap((student) =>
      [...student.name, ...student.name.flatMap(startsOf)].map((word) => ({ word, student })),
    );
    this.withWord = groupBy(words, ({ word }) => word);
    const longest = [...this.withId.keys(), ...this.withWord.keys()].reduce(
      (most, { length }) => Math.max(most, length),
      0,
    );
    this.maxLength = Math.min(longest, MAX_LENGTH);
  }

  /** By an id, or else by two words of a name. */
  sure(name: string): Student[] {
    const students = this.known.get(name) ?? this.findSure(name);
    this.known.set(name, students);
    return students;
  }

  private findSure(name: string): Student[] {
    const spelling = new Spelling(name);
    const ids = [...spelling.beginnings(this.maxLength)].filter(
      ({ words, end }) => spelling.gaps.has(end) && this.withId.has(words[0]),
    );
    const byStudent = groupBy(ids, ({ words }) => this.withId.get(words[0]) as Student);
    const byId = strongest([...byStudent].map(([student, runs]) => ({ student, runs })));
    return byId.length > 0 ? byId : this.byName(name);
  }

  byName(name: string): Student[] {
    const isSure = ({ student, runs }: StudentMatch) =>
      new Set(runs.flatMap(({ words }) => words)).size >= Math.min(2, new Set(student.name).size);
    const matches = this.matchesIn(new Spelling(name), (student) => student.name).filter(isSure);
    // "Hazel Otter and Rowan Badger" does not name Hazel Badger, whose words are all another's.
    const isInOnePiece = ({ runs }: StudentMatch) => runs.some(({ words }) => words.length > 1);
    const taken = new Set(matches.filter(isInOnePiece).flatMap((match) => [...positionsOf(match)]));
    return strongest(
      matches.filter((match) => isInOnePiece(match) || [...positionsOf(match)].some((at) => !taken.has(at))),
    );
  }

  /** By one word of a name, or by a folder whose name is only numbers of the student's row, such as 3-2-21. */
  guess(name: string, isFolder: boolean): Student[] {
    const spelling = new Spelling(name);
    const matches = this.matchesIn(spelling, ({ name: words }) => [...words, ...words.flatMap(startsOf)]);
    const numbers = spelling.words.filter(isNumber).map(Number);
    if (!isFolder || numbers.length === 0 || /[a-z]/.test(spelling.text)) return strongest(matches);
    for (const student of this.students.filter((one) => holdsAll(one.numbers, numbers))) {
      const match = matches.find((one) => one.student === student);
      if (match) match.runs = [...match.runs, BY_NUMBERS];
      else matches.push({ student, runs: [BY_NUMBERS] });
    }
    return strongest(matches);
  }

  /** A number in a name, as in "Team 1", counts only beside a word of it. */
  private matchesIn(spelling: Spelling, wordsOf: (student: Student) => readonly string[]): StudentMatch[] {
    const found = [...spelling.beginnings(this.maxLength)].flatMap(({ words }) => this.withWord.get(words[0]) ?? []);
    return [...new Set(found.map(({ student }) => student))].flatMap((student) => {
      const runs = spelling.runsOf(wordsOf(student)).filter(({ words }) => !words.every(isNumber));
      return runs.length > 0 ? { student, runs } : [];
    });
  }
}

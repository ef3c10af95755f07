// What a file's name says of its case.
import { groupBy } from '../../common/group-by.js';
import { codenameOf, isComplete, type Table } from '../../grade/table.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { isSamplePath, lastNumberIn, nameKey, outputNameFor, submissionNameFor } from './names.js';
import { phrasesOf, stemOf, type Phrase } from './words.js';

/** A part of a name that may mean an input. */
export interface Mention extends Phrase {
  input: InputFile;
}

const ENDS_IN_OUT = /out(put)?[\s._-]*$/i;
const WORD_FOR_CASE = /^(case|test|testcase|subtask|task) (?=\d+$)/;

/** Maps each key to its input. A key that several inputs share is left out. */
function indexBy(inputs: readonly InputFile[], keysOf: (input: InputFile) => string[]): Map<string, InputFile> {
  const pairs = inputs.flatMap((input) => [...new Set(keysOf(input))].map((key) => ({ key, input })));
  const unique = [...groupBy(pairs, ({ key }) => key).values()].filter(({ length }) => length === 1);
  return new Map(unique.map(([{ key, input }]) => [key, input]));
}

/** Looks up a set's inputs by the names that their outputs may have. */
class CaseNames {
  private readonly byNumber: ReadonlyMap<string, InputFile>;
  /** By the input's name. It is empty unless every subtask has an input. */
  private readonly subtaskOf: ReadonlyMap<string, number>;
  private readonly bySubtask: ReadonlyMap<string, InputFile>;
  private readonly byStem: ReadonlyMap<string, InputFile>;
  private readonly byUsualName: ReadonlyMap<string, InputFile>;

  constructor(inputs: readonly InputFile[], table: Table) {
    const numbered = inputs.filter(({ name }) => /\d/.test(name) && !isSamplePath(name));
    this.byNumber = indexBy(numbered, ({ name }) => [String(lastNumberIn(name))]);
    this.subtaskOf = isComplete(table) ? table.counting : new Map();
    this.bySubtask = indexBy(inputs, ({ name }) =>
      this.subtaskOf.has(name) ? [String(this.subtaskOf.get(name))] : [],
    );
    this.byStem = indexBy(inputs, ({ name }) => [stemOf(name)]);
    this.byUsualName = indexBy(inputs, (input) => this.usualNamesOf(input));
  }

  /** The output name that a judge wants for the input. `pack` gives the route this name. */
  packedNameOf(input: InputFile): string {
    const subtask = this.subtaskOf.get(input.name);
    return subtask ? `output_${codenameOf(subtask, this.subtaskOf.size)}.txt` : submissionNameFor(input.name);
  }

  /**
   * The names that make a file the input's output, in lower case and in order of preference. The last is the input's
   * own name, which an output may have when it lies in another folder.
   */
  usualNamesOf(input: InputFile): string[] {
    const numbered = [this.packedNameOf(input), submissionNameFor(input.name)];
    const certain = numbered.filter((name) => this.isCertainNumber(lastNumberIn(name), input));
    return [outputNameFor(input.name), ...certain, input.name].map(nameKey);
  }

  inputWithUsualName(fileName: string): InputFile | undefined {
    return this.byUsualName.get(nameKey(fileName));
  }

  /** Whether the name gives the case and nothing else, as out3.txt does for input_03.txt. */
  isStyleOfUsualName(fileName: string, input: InputFile): boolean {
    const stem = stemOf(fileName);
    return this.byStem.get(stem) === input || this.inputsCalled(stem.replace(WORD_FOR_CASE, '')).includes(input);
  }

  /**
   * The inputs that a name mentions, the likeliest first. In day1_out2.txt the likeliest is 2, since it follows "out".
   */
  mentionsIn(fileName: string): Mention[] {
    const mentions = phrasesOf(fileName).flatMap((phrase) =>
      this.inputsCalled(phrase.text).map((input) => ({ ...phrase, input })),
    );
    const rankOf = ({ input, start }: Mention) => {
      if (fileName === this.packedNameOf(input)) return 0;
      return ENDS_IN_OUT.test(fileName.slice(0, start)) ? 1 : 2;
    };
    return mentions.sort((a, b) => rankOf(a) - rankOf(b));
  }

  /**
   * The inputs that a file of this name may be for. A sample's output is never for a real case, whatever its number.
   */
  inputsPointedToBy(fileName: string): InputFile[] {
    const mentioned = this.mentionsIn(fileName).map(({ input }) => input);
    // The name input.txt has no word that an output could mention, so any name with "out" may be for it.
    const stemless = /out/i.test(fileName) ? this.inputsCalled('') : [];
    return [...mentioned, ...stemless].filter(({ name }) => isSamplePath(name) || !isSamplePath(fileName));
  }

  private inputsCalled(text: string): InputFile[] {
    return [this.byStem, this.byNumber, this.bySubtask].flatMap((inputs) => inputs.get(text) ?? []);
  }

  /**
   * Whether the number can only mean this input. In a set that starts at 00.in, output_01.txt may be for the first case
   * or for the second.
   */
  private isCertainNumber(number: number, input: InputFile): boolean {
    if (this.byNumber.has('0')) return false;
    return [this.byNumber, this.bySubtask].every((inputs) => (inputs.get(String(number)) ?? input) === input);
  }
}

/** A cache, since `standings` searches thousands of folders with one set of inputs. */
const known = new WeakMap<readonly InputFile[], CaseNames>();

export function caseNamesOf({ wholeSet, table }: InputSet): CaseNames {
  const names = known.get(wholeSet) ?? new CaseNames(wholeSet, table);
  known.set(wholeSet, names);
  return names;
}

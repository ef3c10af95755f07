// Works out from an output file's name which input it belongs to.
import { groupBy } from '../../common/group-by.js';
import { codenameOf, isComplete, type Table } from '../../grade/table.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';
import { isSamplePath, lastNumberIn, nameKey, outputNameFor, submissionNameFor } from './names.js';
import { phrasesOf, stemOf, type Phrase } from './words.js';

/** A phrase in a file name that may refer to an input, such as the "3" in out3.txt. */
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

/** An index for looking up the inputs of a set by the file names that their outputs may have. */
class CaseNames {
  private readonly byNumber: ReadonlyMap<string, InputFile>;
  /** Maps an input's name to its subtask number. The map is empty unless every subtask has an input. */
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

  /** Returns the output name that a judge expects for the input, which is also the name that `pack` uses. */
  packedNameOf(input: InputFile): string {
    const subtask = this.subtaskOf.get(input.name);
    return subtask ? `output_${codenameOf(subtask, this.subtaskOf.size)}.txt` : submissionNameFor(input.name);
  }

  /**
   * Returns the lower-case file names that identify an output for this input, in order of preference. The last is the
   * input's own name, which an output in another folder may have.
   */
  usualNamesOf(input: InputFile): string[] {
    const numbered = [this.packedNameOf(input), submissionNameFor(input.name)];
    const certain = numbered.filter((name) => this.isCertainNumber(lastNumberIn(name), input));
    return [outputNameFor(input.name), ...certain, input.name].map(nameKey);
  }

  inputWithUsualName(fileName: string): InputFile | undefined {
    return this.byUsualName.get(nameKey(fileName));
  }

  /** Whether the file name identifies this input and contains nothing else, as out3.txt does for input_03.txt. */
  isStyleOfUsualName(fileName: string, input: InputFile): boolean {
    const stem = stemOf(fileName);
    return this.byStem.get(stem) === input || this.inputsCalled(stem.replace(WORD_FOR_CASE, '')).includes(input);
  }

  /** Returns the inputs that a file name may refer to, likeliest first. day1_out2.txt more likely means 2 than 1. */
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

  /** Returns the inputs that a file of this name may be for. A name with "sample" or "example" matches only samples. */
  inputsPointedToBy(fileName: string): InputFile[] {
    const mentioned = this.mentionsIn(fileName).map(({ input }) => input);
    // An input named just input.txt has no number or word to match, so any file name with "out" may be its output.
    const stemless = /out/i.test(fileName) ? this.inputsCalled('') : [];
    return [...mentioned, ...stemless].filter(({ name }) => isSamplePath(name) || !isSamplePath(fileName));
  }

  private inputsCalled(text: string): InputFile[] {
    return [this.byStem, this.byNumber, this.bySubtask].flatMap((inputs) => inputs.get(text) ?? []);
  }

  /** Whether the number can only mean this input. If a set starts at 00.in, output_01.txt may mean 00.in or 01.in. */
  private isCertainNumber(number: number, input: InputFile): boolean {
    if (this.byNumber.has('0')) return false;
    return [this.byNumber, this.bySubtask].every((inputs) => (inputs.get(String(number)) ?? input) === input);
  }
}

/** The index is cached per set of inputs, because `standings` searches thousands of folders with the same set. */
const cache = new WeakMap<readonly InputFile[], CaseNames>();

export function caseNamesOf({ wholeSet, table }: InputSet): CaseNames {
  const names = cache.get(wholeSet) ?? new CaseNames(wholeSet, table);
  cache.set(wholeSet, names);
  return names;
}

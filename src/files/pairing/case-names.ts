// Which case a file's name points to: rules 1 and 2 of docs/formats.md.
import { groupBy } from '../../common/group-by.js';
import { subtaskNamedBy } from '../../grade/input-case.js';
import { SUBTASKS } from '../../task/subtasks.js';
import type { InputSet } from './find-inputs.js';
import { subtaskOf, type InputFile } from './input-file.js';
import { isSamplePath, lastNumberIn, nameKey, outputNameFor, submissionNameFor } from './names.js';
import { bareNumberOf, essenceOf, phrasesOf, textAround, withoutEnding, type Phrase } from './words.js';

export interface Reading {
  /** For input_03.txt: `usual` is output_03.txt, `style` is out3.txt, and `other` says more, as final_3.txt does. */
  kind: 'usual' | 'style' | 'other';
  /** The input that the name spells out, or else a number, whose meaning depends on the submission's numbering. */
  target: InputFile | number;
  /** What else the name says: "Ann Kim" for "output_03 - Ann Kim.txt". */
  rest: string;
}

export type Numbering = ReadonlyMap<number, InputFile>;

/** What `run` keeps beside a raw output. */
const RAW_ENDING = /\.(stdout|stderr|route)$/;
const NUMBER_WITH_ROLE = /(?:out(?:put)?[\s._-]*)?\d+/i;

const shapeOf = (name: string) => nameKey(name).replace(/\d/g, '0');

/** Leaves out the keys that several inputs share. */
function indexBy<Key>(inputs: readonly InputFile[], keysOf: (input: InputFile) => Key[]): Map<Key, InputFile> {
  const pairs = inputs.flatMap((input) => [...new Set(keysOf(input))].map((key) => ({ key, input })));
  const unique = [...groupBy(pairs, ({ key }) => key).values()].filter(({ length }) => length === 1);
  return new Map(unique.map(([{ key, input }]) => [key, input]));
}

/** Empty unless each of the six subtasks has one input that counts for it. */
function numberBySubtask(inputs: readonly InputFile[]): Numbering {
  const claimantsOf = groupBy(inputs, subtaskOf);
  const numbering = new Map<number, InputFile>();
  for (const { id } of SUBTASKS) {
    const claimants = claimantsOf.get(id) ?? [];
    const counting = claimants.find(({ name }) => claimants.length === 1 || subtaskNamedBy(name)?.id === id);
    if (!counting) return new Map();
    numbering.set(id, counting);
  }
  return numbering;
}

/** A set of inputs, by the names that their outputs may have. */
export class CaseNames {
  /** By the last number of their own names. */
  readonly byNumber: Numbering;
  readonly bySubtask: Numbering;
  private readonly byUsualName: ReadonlyMap<string, InputFile>;
  private readonly byEssence: ReadonlyMap<string, InputFile>;
  private readonly byPhrase: ReadonlyMap<string, InputFile>;
  private readonly usualShapes: ReadonlySet<string>;
  private readonly hasOnlySamples: boolean;

  constructor(inputs: readonly InputFile[]) {
    const proper = inputs.filter(({ name }) => !isSamplePath(name));
    this.hasOnlySamples = proper.length === 0;
    this.byNumber = indexBy(this.hasOnlySamples ? inputs : proper, ({ name }) => [lastNumberIn(name)].filter(isFinite));
    this.bySubtask = numberBySubtask(inputs);
    this.byUsualName = indexBy(inputs, (input) => this.fixedNamesOf(input));
    this.byEssence = indexBy(inputs, ({ name }) => [essenceOf(name)]);
    this.byPhrase = indexBy(inputs, (input) => this.fixedNamesOf(input).flatMap((name) => [name, withoutEnding(name)]));
    this.usualShapes = new Set(inputs.map(({ name }) => shapeOf(outputNameFor(name))));
  }

  /** The name that a judge wants, and `pack` gives. */
  packedNameOf(input: InputFile): string {
    const subtask = subtaskOf(input);
    const counts = subtask !== null && this.bySubtask.get(subtask) === input;
    return counts ? `output_0${subtask}.txt` : submissionNameFor(input.name);
  }

  /** In lower case, and in order of preference. The last is the input's own, for an output in another folder. */
  usualNamesOf(input: InputFile): string[] {
    return [outputNameFor(input.name), this.packedNameOf(input), submissionNameFor(input.name), input.name].map(
      nameKey,
    );
  }

  /** Null if the name points to no case, or to several. */
  read(fileName: string): Reading | null {
    const name = nameKey(fileName);
    const usual = this.byUsualName.get(name);
    if (usual) return { kind: 'usual', target: usual, rest: '' };
    // output_07.txt is the usual name for an input that is not here, and never one for another.
    if (this.usualShapes.has(shapeOf(name)) || RAW_ENDING.test(name)) return null;

    const held = this.namesHeldBy(fileName);
    const spelt = new Set(held.map(({ text }) => this.byPhrase.get(text)));
    if (spelt.size > 1) return null;
    const [heldInput] = spelt;
    const essence = essenceOf(name);
    const styled = bareNumberOf(essence) ?? this.byEssence.get(essence);
    if (styled !== undefined) return { kind: 'style', target: heldInput ?? styled, rest: '' };
    if (heldInput) return { kind: 'other', target: heldInput, rest: textAround(fileName, held[0]) };
    return this.readNumber(fileName);
  }

  /** The usual names that mean this input in any submission. Beside 00.in, output_01.txt may be for the first case. */
  private fixedNamesOf(input: InputFile): string[] {
    const own = [outputNameFor(input.name), input.name].map(nameKey);
    const isPlain = (number: number) =>
      !this.byNumber.has(0) &&
      [this.byNumber, this.bySubtask].every((inputs) => (inputs.get(number) ?? input) === input);
    return this.usualNamesOf(input).filter((name) => own.includes(name) || isPlain(lastNumberIn(name)));
  }

  /** The usual names and the inputs' own that stand in a name, but for those that are part of a longer one. */
  private namesHeldBy(fileName: string): Phrase[] {
    const held = phrasesOf(fileName).filter(({ text }) => this.byPhrase.has(text));
    const isPartOf = (part: Phrase, whole: Phrase) =>
      part !== whole && whole.start <= part.start && part.end <= whole.end;
    return held.filter((phrase) => !held.some((other) => isPartOf(phrase, other)));
  }

  private readNumber(fileName: string): Reading | null {
    const numbers = fileName.match(/\d+/g);
    const match = NUMBER_WITH_ROLE.exec(fileName);
    if (match === null || numbers?.length !== 1) return null;
    if (isSamplePath(fileName) && !this.hasOnlySamples) return null;
    const rest = textAround(fileName, { start: match.index, end: match.index + match[0].length });
    return { kind: 'other', target: Number(numbers[0]), rest };
  }
}

/** Standings search thousands of sources for one set of inputs. */
const known = new WeakMap<readonly InputFile[], CaseNames>();

export function caseNamesOf({ wholeSet }: InputSet): CaseNames {
  const names = known.get(wholeSet) ?? new CaseNames(wholeSet);
  known.set(wholeSet, names);
  return names;
}

// What a file's name says: which input it is the output for, or which case number it has.
import { groupBy } from '../../format/group-by.js';
import { routeLengthOf } from '../../format/output.js';
import type { Place } from '../source/search.js';
import { isUnread, type SourceFile } from '../source/source.js';
import { faultOf, type InputFile } from './input-file.js';
import { isSamplePath, lastNumberIn, nameKey, outputNameFor, outputNamesFor } from './names.js';

/** Kinds of name, the strongest first. The examples are for the input 01.txt. */
export const NAMINGS = [
  'usual', // 01.out, output_01.txt, or 01.txt in another folder
  'restyled', // out1.txt
  'wrapped', // alice_output_01 (1).txt
  'answer', // 01.ans, as setters name their own
  'numbered', // final_01.txt, if it holds a route
  'backup', // output_01.txt.bak, which is never graded
] as const;

export interface Claim {
  file: SourceFile;
  place: Place;
  naming: (typeof NAMINGS)[number];
  /** The input that the name spells out. */
  input?: InputFile;
  /** The case's number, where it matters whether the set counts from 0 or 1. */
  number?: number;
}

const OUTPUT_WORD = /(?<![a-z])(out(put)?|ans(wer)?)(?![a-z])|\.a$/g;
const INPUT_WORD = /(?<![a-z])in(put)?(?![a-z])/g;
const ANSWER_WORD = /(?<![a-z])(ans(wer)?|expected)(?![a-z])|\.a$/;
const TEXT_ENDING = /^[^.]*$|\.(txt|out|output|ans|a|\d+)$/;
const BACKUP_ENDING = /(\.(bak|old|orig)|~)$/;
/** Numbers that count copies and versions, not cases. */
const COPY_MARK = / ?\(\d+\)|(?<![a-z])v\d+/g;

const shapeOf = (name: string) => nameKey(name).replace(/\d/g, '0');
const withoutTxt = (name: string) => nameKey(name).replace(/(\.txt)+$/, '');

/** What is left without the role, separators and leading zeros: x-in-01.txt and X1.out both give "x 1". */
function stemOf(name: string, role: RegExp): string {
  const words =
    withoutTxt(name)
      .replace(role, ' ')
      .match(/\d+|[^\d\s._-]+/g) ?? [];
  return words.map((word) => word.replace(/^0+(?=\d)/, '')).join(' ');
}

/** Leaves out the keys that several inputs share. */
function indexBy<Key>(inputs: readonly InputFile[], keysOf: (input: InputFile) => Key[]): Map<Key, InputFile> {
  const pairs = inputs.flatMap((input) => [...new Set(keysOf(input))].map((key) => ({ key, input })));
  const unique = [...groupBy(pairs, ({ key }) => key).values()].filter(({ length }) => length === 1);
  return new Map(unique.map(([{ key, input }]) => [key, input]));
}

/** Null unless the file holds a route of some length. */
export function routeLengthIn(file: SourceFile): number | null {
  const data = file.read();
  return isUnread(data) ? null : routeLengthOf(data);
}

/** Whether a file of this name could be an output at all. */
export function isTextName(name: string): boolean {
  return TEXT_ENDING.test(nameKey(name).replace(BACKUP_ENDING, ''));
}

/** A set of inputs, by the names that their outputs may have. */
export class CaseNames {
  readonly byNumber: ReadonlyMap<number, InputFile>;
  private readonly byName: ReadonlyMap<string, InputFile>;
  private readonly byWrappedName: ReadonlyMap<string, InputFile>;
  private readonly usualShapes: ReadonlySet<string>;
  private readonly byStem: ReadonlyMap<string, InputFile>;

  constructor(readonly inputs: readonly InputFile[]) {
    const proper = inputs.filter(({ name }) => !isSamplePath(name));
    this.byNumber = indexBy(proper.length > 0 ? proper : inputs, ({ name }) => [lastNumberIn(name)].filter(isFinite));
    this.byName = indexBy(inputs, ({ name }) => [name, ...outputNamesFor(name)].map(nameKey));
    const fixedNames = ({ name }: InputFile) => (this.byNumber.has(0) ? [outputNameFor(name)] : outputNamesFor(name));
    this.byWrappedName = indexBy(inputs, (input) => fixedNames(input).map(withoutTxt));
    this.usualShapes = new Set(inputs.flatMap(fixedNames).map(shapeOf));
    this.byStem = indexBy(inputs, ({ name }) => [stemOf(name, INPUT_WORD)]);
  }

  claimsIn(place: Place): Claim[] {
    return place.files.flatMap((file) => {
      const reading = this.readUsual(file) ?? this.readOther(file);
      return reading ? { file, place, ...reading } : [];
    });
  }

  private readUsual(file: SourceFile): Omit<Claim, 'file' | 'place'> | null {
    const input = this.byName.get(nameKey(file.name));
    if (!input) return null;
    if (nameKey(file.name) === nameKey(outputNameFor(input.name))) return { naming: 'usual', input };
    if (nameKey(file.name) === nameKey(input.name) && isInput(file, input)) return null;
    // Beside 00.in, output_01.txt may be the contest's name for the first case.
    const mayShift = this.byNumber.has(0) && /^\d+\./.test(input.name);
    return { naming: 'usual', input, number: mayShift ? lastNumberIn(input.name) : undefined };
  }

  private readOther(file: SourceFile): Omit<Claim, 'file' | 'place'> | null {
    const name = nameKey(file.name).replace(BACKUP_ENDING, '');
    // output_07.txt is the usual name for an input that is not here, and never one for another.
    if (!isTextName(name) || this.usualShapes.has(shapeOf(file.name))) return null;
    const kind = (naming: Claim['naming']) =>
      name !== nameKey(file.name) ? 'backup' : ANSWER_WORD.test(name) ? 'answer' : naming;
    const wrapped = isSamplePath(name) ? undefined : this.wrappedIn(name);

    if (name.search(OUTPUT_WORD) >= 0 || (/^\d+(\.txt)?$/.test(name) && !isInput(file))) {
      const stem = stemOf(name, OUTPUT_WORD);
      const bareNumber = /^(?:(?:case|test|testcase|subtask|task) )?(\d+)$/.exec(stem)?.[1];
      if (bareNumber !== undefined && !wrapped) return { naming: kind('restyled'), number: Number(bareNumber) };
      if (this.byStem.has(stem)) return { naming: kind('restyled'), input: this.byStem.get(stem) };
    }
    if (wrapped) return { naming: kind('wrapped'), input: wrapped };
    const plain = name.replace(COPY_MARK, '');
    const afterOutput = /(?<![a-z])out(?:put)?[\s._-]*(\d+)/.exec(plain)?.[1];
    if (afterOutput !== undefined && !isSamplePath(name))
      return { naming: kind('wrapped'), number: Number(afterOutput) };
    const number = lastNumberIn(plain);
    const isNear = [number - 1, number, number + 1].some((near) => this.byNumber.has(near));
    return isNear && routeLengthIn(file) !== null ? { naming: kind('numbered'), number } : null;
  }

  /** The input whose usual name is the longest run of whole words in `name`. */
  private wrappedIn(name: string): InputFile | undefined {
    const text = name.replace(COPY_MARK, '');
    const words = [...text.matchAll(/\d+|[\p{L}\p{M}]+/gu)];
    const runs = words.flatMap(({ index: start }, first) =>
      words.slice(first).map((last) => text.slice(start, last.index + last[0].length)),
    );
    // output_07.txt is no output.txt with text around it.
    const found = runs.filter((run) => this.byWrappedName.has(run) && /\d/.test(run) === /\d/.test(text));
    return this.byWrappedName.get(found.sort((a, b) => b.length - a.length)[0]);
  }
}

function isInput(file: SourceFile, namesake?: InputFile): boolean {
  return file.path === namesake?.path || faultOf(file) === null;
}

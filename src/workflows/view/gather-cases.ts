// The cases that a picture or the page shows.
import { basename, join, resolve } from 'node:path';
import { readPackageFile } from '../../files/bundled.js';
import { loadInput } from '../../files/pairing/input-file.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { Output } from '../../grade/case.js';
import { readInputCase } from '../../grade/input-case.js';
import type { SetResult } from '../../grade/set.js';
import { gradeSet, isGiven } from '../grade/grade-set.js';
import { isSetPath, openInputs, openInputsAndOutputs } from '../open-files.js';
import { withOutput, type ViewedCase } from './viewed-case.js';
import type { Note } from '../notes/note.js';

export interface Viewed {
  /** In the order of the set's rows. */
  cases: ViewedCase[];
  /** Null when the inputs are shown without outputs. */
  set: SetResult | null;
  notes: Note[];
  /** The files on disk that were read. */
  reads: (string | null)[];
}

export function gatherCases(inputPath: string, outputPath: string | undefined, mode: ReadMode, stdin?: number): Viewed {
  if (outputPath === undefined && !isSetPath(inputPath)) {
    const [file] = openInputs(inputPath, false).files;
    return {
      cases: [withOutput(loadInput(file, mode), null, mode)],
      set: null,
      notes: [],
      reads: [file.diskPath],
    };
  }
  const { inputs, outputs, reads } = openInputsAndOutputs(inputPath, outputPath, stdin);
  // The page is handed around, so it names the folder or zip and not the path to it.
  const fromOf = (output: Output) => {
    if ('status' in output && output.status === 'missing') return null;
    if (isGiven(outputs)) return basename(output.name);
    return join(basename(resolve(outputs.source.path)), output.name);
  };
  const caseOf = new Map<string, ViewedCase>();
  const { set, notes } = gradeSet(inputs, outputs, {
    mode,
    onRow: ({ input, grading, contents }) =>
      caseOf.set(input.name, { input, output: contents, grading, from: fromOf(contents) }),
  });
  const cases = set.cases.flatMap(({ name }) => caseOf.get(name) ?? []);
  if (outputPath !== undefined || set.cases.some(({ status }) => status !== 'missing')) {
    return { cases, set, notes, reads };
  }
  return { cases: cases.map(({ input }) => withOutput(input, null, mode)), set: null, notes: [], reads };
}

/** The task's sample, which a page starts with when no inputs are given. */
export function gatherSample(mode: ReadMode): Viewed {
  const input = readInputCase(readPackageFile('testdata/sample/input.txt'), 'sample.in');
  const viewed = withOutput(input, { name: 'sample.out', data: readPackageFile('testdata/sample/output.txt') }, mode);
  return { cases: [viewed], set: null, notes: [], reads: [] };
}

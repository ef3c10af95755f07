// Collects the cases that `view` shows in a picture or on a page.
import { basename, join, resolve } from 'node:path';
import { readPackageFile } from '../../files/bundled.js';
import type { Writer } from '../../files/writer.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { Output } from '../../grade/case.js';
import { readInputCase } from '../../grade/input-case.js';
import type { GradedSet } from '../../grade/set.js';
import type { Table } from '../../grade/table.js';
import { gradeSet, isGiven } from '../../files/choice/grade-set.js';
import { isSetPath, openInputsAndOutputs, openOneInput } from '../../files/open-files.js';
import { diskFile } from '../../files/source/disk.js';
import { startOf, withOutput, type ViewedCase } from '../../picture/viewed-case.js';

export interface Viewed {
  /** The cases, in the order of the score table's rows. */
  cases: ViewedCase[];
  /** Null when the inputs are shown without outputs. */
  set: GradedSet | null;
  own: Table['own'];
}

export function gatherCases(
  inputPath: string,
  outputPath: string | undefined,
  mode: ReadMode,
  writer: Writer,
  stdin?: number,
): Viewed {
  if (outputPath === undefined && !isSetPath(inputPath)) {
    const { input, table } = openOneInput(inputPath, writer, mode);
    return { cases: [withOutput(input, null, mode)], set: null, own: table.own };
  }
  const { inputs, outputs } = openInputsAndOutputs(inputPath, outputPath, writer, stdin);
  // The page may be shared, so it shows the name of the folder or zip without its path.
  const fromOf = (output: Output) => {
    if ('status' in output && output.status === 'missing') return null;
    if (isGiven(outputs)) return basename(output.name);
    return join(basename(resolve(outputs.source.path)), output.name);
  };
  const { set, rows } = gradeSet(inputs, outputs, { mode });
  const rowOf = new Map(rows.map((row) => [row.file.name, row]));
  const cases = set.cases
    .flatMap(({ name }) => rowOf.get(name) ?? [])
    .map(({ open, output, result }): ViewedCase => {
      const { input, contents, grading } = open();
      const file = output?.file ?? (result.file === null ? null : diskFile(result.file));
      return {
        input,
        output: contents,
        grading,
        from: fromOf(contents),
        start: 'data' in contents ? undefined : startOf(file),
      };
    });
  if (outputPath !== undefined || set.cases.some(({ status }) => status !== 'missing')) {
    return { cases, set, own: inputs.table.own };
  }
  return { cases: cases.map(({ input }) => withOutput(input, null, mode)), set: null, own: inputs.table.own };
}

/** The task's sample, which a page starts with when no inputs are given. */
export function gatherSample(mode: ReadMode): Viewed {
  const input = readInputCase(readPackageFile('testdata/sample/input.txt'), 'sample.in');
  const viewed = withOutput(input, { name: 'sample.out', data: readPackageFile('testdata/sample/output.txt') }, mode);
  return { cases: [viewed], set: null, own: null };
}

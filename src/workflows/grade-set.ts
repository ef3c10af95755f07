import { join } from 'node:path';
import { listInputs } from '../files/folder.js';
import { pairOutputs } from '../files/outputs.js';
import { readInputFile } from '../files/read.js';
import { gradeCase, type GradeOptions } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { Grading } from '../grade/result.js';
import { summarize, type SetResult } from '../grade/set.js';

/** Grades a folder of inputs against a folder or zip of outputs, holding one case in memory at a time. */
export async function gradeFolder(
  inputFolder: string,
  outputs: string,
  options: GradeOptions = {},
  onCase?: (input: InputCase, grading: Grading) => void,
): Promise<SetResult> {
  const names = listInputs(inputFolder);
  const paired = await pairOutputs(inputFolder, names, outputs);
  const set = summarize(
    names.map((name) => {
      const input = readInputFile(join(inputFolder, name), options.mode);
      const grading = gradeCase(input, paired.outputFor(name), options);
      onCase?.(input, grading);
      return grading.result;
    }),
  );
  return { ...set, warnings: [...set.warnings, ...paired.warnings] };
}

import { isZipName } from '../files/names.js';
import { isFolder, readInputFile, readOutputFile, STANDARD_INPUT, statOrNull } from '../files/read.js';
import { AerobaticsError } from '../format/errors.js';
import { gradeCase, type GradeOptions } from '../grade/case.js';

/** Grades one output file, or standard input for `-`. */
export function gradeFile(inputPath: string, outputPath: string | undefined, options: GradeOptions) {
  if (isZipName(inputPath) && statOrNull(inputPath)) {
    throw new AerobaticsError(`${inputPath} is a zip; give the folder of inputs first, then the zip of outputs`);
  }
  const input = readInputFile(inputPath, options.mode);
  if (outputPath === undefined || isFolder(outputPath) || isZipName(outputPath)) {
    throw new AerobaticsError(`${inputPath} is one input, so give one output file after it, or - for standard input`);
  }
  const output =
    outputPath === '-' ? readOutputFile(STANDARD_INPUT, 'standard input') : readOutputFile(outputPath, outputPath);
  return { input, grading: gradeCase(input, output, options) };
}

import { gradeFolder } from '../files/grade-folder.js';
import { isFolder, readInputFile, readOutputFile, STANDARD_INPUT, statOrNull } from '../files/read.js';
import { AerobaticsError } from '../format/errors.js';
import { gradeCase, type GradeOptions } from '../grade/case.js';
import { meanFraction, type SetResult } from '../grade/set.js';
import { renderCase } from '../report/case-text.js';
import { renderJson } from '../report/json.js';
import { truncated } from '../report/numbers.js';
import { renderSet } from '../report/table.js';
import { defineCommand } from './command.js';
import { EXIT, inform, paint, print, printWarnings, warn } from './console.js';
import { JSON_OPTION, MODE_OPTIONS, modeOf, numberOption } from './options.js';
import { exitStatusOf } from './verdict.js';

interface Graded {
  set: SetResult;
  /** What --min-score is compared with. */
  score: number;
  render(): string;
}

function gradeOne(inputPath: string, outputPath: string | undefined, options: GradeOptions): Graded {
  if (statOrNull(inputPath) && /\.zip$/i.test(inputPath)) {
    throw new AerobaticsError(`${inputPath} is a zip; give the folder of inputs first, then the zip of outputs`);
  }
  const input = readInputFile(inputPath, options.mode);
  if (outputPath === undefined || isFolder(outputPath) || /\.zip$/i.test(outputPath)) {
    throw new AerobaticsError(`${inputPath} is one input, so give one output file after it, or - for standard input`);
  }
  const output =
    outputPath === '-' ? readOutputFile(STANDARD_INPUT, 'standard input') : readOutputFile(outputPath, outputPath);
  const grading = gradeCase(input, output, options);
  return {
    set: { cases: [grading.result], total: null, warnings: [] },
    score: grading.result.score ?? grading.result.fraction * 100,
    render: () => renderCase(grading, paint),
  };
}

async function gradeMany(inputFolder: string, outputs: string, options: GradeOptions): Promise<Graded> {
  const set = await gradeFolder(inputFolder, outputs, options);
  return { set, score: set.total?.rounded ?? meanFraction(set.cases) * 100, render: () => renderSet(set, paint) };
}

export const gradeCommand = defineCommand({
  name: 'grade',
  positionals: '[input] [output]',
  summary: 'Score one output, or a folder or zip of outputs',
  options: (parser) =>
    parser
      .positional('input', { type: 'string', describe: 'An input file, or a folder of inputs (default: this one)' })
      .positional('output', { type: 'string', describe: 'An output file, - for standard input, or a folder or zip' })
      // Without this yargs drops a lone "-".
      .nargs('output', 1)
      .options({
        ...JSON_OPTION,
        ...MODE_OPTIONS,
        points: numberOption('points', 'What a case outside the subtask table is worth', { min: 0.01, max: 1e6 }),
        'min-score': numberOption('min-score', 'Exit with 1 when the score is under this', { min: 0, max: 1e6 }),
      })
      .example('grade input_01.txt output_01.txt', 'One case')
      .example('./a.out < in.txt | grade in.txt -', 'An output on standard input')
      .example('grade inputs submission.zip', 'The score table')
      .example('grade --min-score 90', 'Inputs and outputs in this folder')
      .epilogue(
        'Exit status: 0 every output is a valid route; 1 one is invalid or missing, or the score is under --min-score; 2 wrong usage or a bad input file.',
      ),
  async run(args) {
    const { input = '.', output, points, minScore } = args;
    const options = { mode: modeOf(args), points };
    const graded = isFolder(input)
      ? await gradeMany(input, output ?? input, options)
      : gradeOne(input, output, options);
    const { set, score } = graded;

    printWarnings(set);
    if (points !== undefined && set.cases.some(({ subtask }) => subtask !== null)) {
      warn('--points applies only to cases outside the subtask table');
    }
    print(args.json ? renderJson(set) : graded.render());
    if (minScore === undefined || score >= minScore) return exitStatusOf(set.cases);
    inform(`The score, ${truncated(score, 2)}, is under --min-score ${minScore}.`);
    return EXIT.rejected;
  },
});

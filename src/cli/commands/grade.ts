import { isFolder } from '../../files/read.js';
import type { GradeOptions } from '../../grade/case.js';
import { meanFraction, singleCase, type SetResult } from '../../grade/set.js';
import { renderJson } from '../../report/json.js';
import { truncated } from '../../report/numbers.js';
import { renderCase } from '../../report/terminal/case.js';
import { renderSet } from '../../report/terminal/table.js';
import { gradeFile } from '../../workflows/grade-file.js';
import { gradeFolder } from '../../workflows/grade-set.js';
import { defineCommand } from '../command.js';
import { EXIT, inform, paint, print, printWarnings, warn } from '../console.js';
import { exitStatusOf } from '../exit-status.js';
import { JSON_OPTION, MODE_OPTIONS, modeOf, numberOption, OUTPUT_POSITIONAL } from '../options.js';

interface Graded {
  set: SetResult;
  /** What --min-score is compared with. */
  score: number;
  render(): string;
}

function gradeOne(inputPath: string, outputPath: string | undefined, options: GradeOptions): Graded {
  const { grading } = gradeFile(inputPath, outputPath, options);
  return {
    set: singleCase(grading.result),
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
      .positional('output', OUTPUT_POSITIONAL)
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

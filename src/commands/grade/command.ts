import type { ChalkInstance } from 'chalk';
import { printable } from '../../common/text.js';
import { isUsualAtTop, nameOf } from '../../files/pairing/find-outputs.js';
import { isFolder } from '../../files/source/source.js';
import { notesOnUnusedPoints, type GradeOptions } from '../../grade/case.js';
import { allNotesOf, meanFraction, type GradedSet } from '../../grade/set.js';
import { setAsCsv } from './csv.js';
import { renderJson } from '../../report/json.js';
import { truncated } from '../../report/numbers.js';
import { renderCase, type Field } from '../../report/terminal/case.js';
import { columnsWithFile, renderSet } from '../../report/terminal/set.js';
import { notesOnJournals } from '../../best/journal-routes.js';
import type { LocatedCase } from '../../files/choice/choose-routes.js';
import { gradePair } from './grade-pair.js';
import { gradeSet, isGiven, type GradedOutputs } from '../../files/choice/grade-set.js';
import { isOutputSetPath, isSetPath, openInputsAndOutputs } from '../../files/open-files.js';
import { defineCommand, type Context } from '../../cli/arguments/command.js';
import {
  CSV_OPTION,
  JSON_OPTION,
  MODE_OPTIONS,
  modeOf,
  numberOption,
  OUTPUT_POSITIONAL,
  VERBOSE_OPTION,
} from '../../cli/arguments/options.js';
import { EXIT, exitStatusOf } from '../../cli/output/exit-status.js';
import { deliver, destinationOf, RESULT_FILE_OPTION } from '../../cli/output/result-file.js';

interface Report {
  set: GradedSet<LocatedCase>;
  /** False when one input was graded, which gets no total. */
  isSet: boolean;
  render: () => string;
}

function reportOnPair(input: string, output: string, options: GradeOptions, { terminal, writer }: Context): Report {
  const { grading, set } = gradePair(input, output, options, writer, terminal.io.stdin);
  return { set, isSet: false, render: () => renderCase(grading, terminal.paint) };
}

/** Renders the report. It adds each route's file name, unless all outputs have their usual names in the top folder. */
function renderTable({ set, rows }: GradedOutputs, isSet: boolean, paint: ChalkInstance): string {
  const isEachUsual = rows.every(({ output }) => output === undefined || isUsualAtTop(output));
  if (!isSet) {
    const from: Field[] = isEachUsual ? [] : [['From', printable(rows[0].result.file ?? '')]];
    return renderCase(rows[0].open().grading, paint, from);
  }
  const files = new Map(rows.map(({ file, output }) => [file.name, output && nameOf(output)]));
  const columns = isEachUsual ? undefined : columnsWithFile(({ name }) => files.get(name) ?? null);
  return renderSet(set, paint, columns);
}

/** Grades when either argument is a folder or zip, which has to be searched for the files. */
function reportOnSearch(input: string, output: string | undefined, options: GradeOptions, context: Context): Report {
  const { terminal, writer } = context;
  const { inputs, outputs } = openInputsAndOutputs(input, output, writer, terminal.io.stdin);
  const isSet = isFolder(inputs.source);
  const { set, rows } = gradeSet(inputs, outputs, options);
  const folder = isGiven(outputs) ? outputs.source : outputs.source.path;
  if (folder !== null) set.notes.push(...notesOnJournals(() => inputs, folder, set.cases));
  return { set, isSet, render: () => renderTable({ set, rows }, isSet, terminal.paint) };
}

export const gradeCommand = defineCommand({
  name: 'grade',
  positionals: '[input] [output]',
  summary: 'Score one output, or a folder or zip of outputs',
  options: (parser) =>
    parser
      .positional('input', {
        type: 'string',
        describe: 'A folder or zip of inputs (default: this folder), or one input',
      })
      .positional('output', OUTPUT_POSITIONAL)
      .options({
        ...JSON_OPTION,
        ...CSV_OPTION,
        ...RESULT_FILE_OPTION,
        ...MODE_OPTIONS,
        ...VERBOSE_OPTION,
        points: numberOption('points', 'The points for a case that is not one of the six subtasks', {
          min: 0.01,
          max: 1e6,
        }),
        'min-score': numberOption('min-score', 'Exit with status 1 if the score is less than this', {
          min: 0,
          max: 1e6,
        }),
      }),
  examples: [
    ['grade input_01.txt output_01.txt', 'One case'],
    ['grade inputs best -o scores.csv', 'Also as a spreadsheet'],
    ['grade inputs submission.zip', 'The score table'],
    ['grade --min-score 90', 'Inputs and outputs in this folder'],
  ],
  note: 'The exit status is 0 if every output is a valid route. It is 1 if an output is invalid or missing, or the score is under --min-score. It is 2 for wrong usage or a bad input file.',
  run(args, context) {
    const { terminal } = context;
    const { input = '.', output, points, minScore } = args;
    const destination = destinationOf(args);
    const options = { mode: modeOf(args), points };
    const isPair = output !== undefined && !isSetPath(input) && !isOutputSetPath(output);
    const { set, isSet, render } = isPair
      ? reportOnPair(input, output, options, context)
      : reportOnSearch(input, output, options, context);
    if (points !== undefined) set.notes.push(...notesOnUnusedPoints('--points', set.cases));

    terminal.printNotes(allNotesOf(set));
    deliver(context, destination, { table: render, json: () => renderJson(set), csv: () => setAsCsv(set) });
    const score = (isSet ? set.total?.rounded : set.cases[0].score) ?? meanFraction(set.cases) * 100;
    if (minScore === undefined || score >= minScore) return exitStatusOf(set);
    terminal.inform(`The score, ${truncated(score, 2)}, is under --min-score ${minScore}.`);
    return EXIT.rejected;
  },
});

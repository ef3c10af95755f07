import { counted, folderInWords } from '../../common/text.js';
import { readPackageFile } from '../../files/bundled.js';
import { allNotesOf, failedCases } from '../../grade/set.js';
import { renderJson } from '../../report/json.js';
import { viewOf } from '../../picture/case-view.js';
import { formulaOf, renderCnf } from '../../report/proof/cnf.js';
import { renderObstacle } from './picture.js';
import { renderArgument } from '../../report/proof/text.js';
import { terminalWidth } from '../../report/terminal/layout.js';
import { describeUnexplained, proverProgress, renderProved, renderNeeds } from './table.js';
import { DEFAULT_SECONDS, MAX_SECONDS } from '../../solve/options.js';
import type { Argument } from '../../solve/proof/argument/argument.js';
import type { ProveOptions } from '../../solve/prove.js';
import type { OpenedRow } from '../../files/choice/choose-routes.js';
import { proveCase } from '../../report/proof/prove-case.js';
import { defineCommand } from '../../cli/arguments/command.js';
import {
  folderOption,
  INPUTS_POSITIONAL,
  JSON_OPTION,
  numberOption,
  OUTPUT_POSITIONAL,
  VERBOSE_OPTION,
  ONLY_OPTION,
} from '../../cli/arguments/options.js';
import { EXIT } from '../../cli/output/exit-status.js';
import type { Io } from '../../cli/io.js';
import { withProgress } from '../../cli/output/progress.js';
import { proveFiles, type Proof } from './prove-files.js';

function proveShowingProgress(io: Io, { input, grading }: OpenedRow, options: ProveOptions) {
  const startedAt = performance.now();
  let upperBound = 180;
  const onBound = (degrees: number) => {
    upperBound = degrees;
  };
  return withProgress(
    io,
    () => [proverProgress(input.name, (performance.now() - startedAt) / 1000, upperBound)],
    () => proveCase(input, grading, options, onBound),
  );
}

function renderFiles({ row: { input, grading }, result }: Proof, argument: Argument) {
  const { points } = input.instance;
  const view = viewOf({ input, output: null, grading: grading.route ? grading : null, from: null });
  return {
    txt: renderArgument(points, argument, result),
    svg: renderObstacle(view, points, argument, readPackageFile('dist/drawing.css')),
    cnf: renderCnf(points.length, argument.limit, formulaOf(argument)),
  };
}

export const proveCommand = defineCommand({
  name: 'prove',
  positionals: '<inputs> [outputs]',
  summary: 'Prove an upper bound on the Z of any route',
  options: (parser) =>
    parser
      .positional('inputs', INPUTS_POSITIONAL)
      .positional('outputs', OUTPUT_POSITIONAL)
      .options({
        out: folderOption('The folder for each proof as text, as a picture and as a formula'),
        time: numberOption('time', `Seconds for each case (default: ${DEFAULT_SECONDS})`, { min: 0, max: MAX_SECONDS }),
        ...ONLY_OPTION,
        ...JSON_OPTION,
        ...VERBOSE_OPTION,
      }),
  examples: [
    ['aerobatics prove input_03.txt output_03.txt', 'Is this route optimal, and why?'],
    ['aerobatics prove inputs best -o proofs', 'Each case, with its proof in files'],
    ['aerobatics prove a.in', 'Is Z0 out of reach?'],
  ],
  usesSolver: () => true,
  async run({ inputs, outputs, out, only, time, json }, { terminal, writer, interrupts }) {
    const { set, proofs, isSet, stale } = await proveFiles(inputs, outputs, {
      only,
      writer,
      stdin: terminal.io.stdin,
      out,
      render: renderFiles,
      onReady(graded) {
        terminal.printNotes(allNotesOf(graded.set));
        const signal = interrupts.catch();
        return (row) => proveShowingProgress(terminal.io, row, { time, signal });
      },
    });

    const cases = proofs.map(({ result }) => result);
    const names = new Set(cases.map(({ name }) => name));
    const failed = failedCases(set).filter(
      ({ name, status }) => names.has(name) && (outputs !== undefined || status !== 'missing'),
    );
    if (json) terminal.print(renderJson({ ...set, cases, notes: [...set.notes, stale] }));
    else terminal.print(proofs.map(renderNeeds).join('') + renderProved(cases, failed, terminal.paint));
    const [{ row, result, argument }] = proofs;
    if (!json && proofs.length === 1 && argument) {
      terminal.print(`\n${renderArgument(row.input.instance.points, argument, result, terminalWidth())}`);
    }
    terminal.printNotes([stale]);
    if (!isSet || out !== undefined) describeUnexplained(cases).forEach(terminal.inform);
    const written = cases.filter(({ obstacle }) => obstacle !== null).length;
    if (out !== undefined) terminal.inform(`Wrote ${counted(written, 'proof')} to ${folderInWords(out)}`);
    if (interrupts.signal.aborted) return EXIT.interrupted;
    return failed.length > 0 ? EXIT.rejected : EXIT.ok;
  },
});

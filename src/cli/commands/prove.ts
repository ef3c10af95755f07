import { join } from 'node:path';
import { counted } from '../../common/text.js';
import { readPackageFile } from '../../files/bundled.js';
import { describeCopies, writeLosingNothing } from '../../files/disk/replace.js';
import { prepareFolder, refuseToWriteOverSources } from '../../files/disk/write.js';
import { proofNameFor } from '../../files/pairing/names.js';
import { folderInWords } from '../../files/source/names.js';
import { failedCases } from '../../grade/set.js';
import { renderJson } from '../../report/json.js';
import { viewOf } from '../../report/picture/case-view.js';
import { formulaOf, renderCnf } from '../../report/proof/cnf.js';
import { renderObstacle } from '../../report/proof/picture.js';
import { renderArgument } from '../../report/proof/text.js';
import { terminalWidth } from '../../report/terminal/layout.js';
import { describeUnexplained, proverProgress, renderProved } from '../../report/terminal/prove.js';
import { DEFAULT_SECONDS, MAX_SECONDS } from '../../solve/options.js';
import { inferencesOf, type Argument } from '../../solve/proof/argument/argument.js';
import type { ProveOptions } from '../../solve/prove.js';
import type { GradedRow } from '../../workflows/grade/choose-routes.js';
import { openCasesToProve } from '../../workflows/prove/open-cases.js';
import { proveCase, type ProvedCase } from '../../workflows/prove/prove-case.js';
import { defineCommand } from '../arguments/command.js';
import {
  folderOption,
  INPUTS_POSITIONAL,
  JSON_OPTION,
  numberOption,
  OUTPUT_POSITIONAL,
  VERBOSE_OPTION,
} from '../arguments/options.js';
import { stopOnInterrupt } from '../interrupt.js';
import { EXIT, inform, paint, print, printWarnings, printNotes } from '../output/console.js';
import { withProgress } from '../output/progress.js';
import { withNotes } from '../../report/notes.js';

const ENDINGS = ['txt', 'svg', 'cnf'] as const;
/** A longer proof is only written to a file. */
const MAX_PRINTED_INFERENCES = 40;

function proveShowingProgress({ input, grading }: GradedRow, options: ProveOptions) {
  const startedAt = performance.now();
  let upperBound = 180;
  const onBound = (degrees: number) => {
    upperBound = degrees;
  };
  return withProgress(
    () => [proverProgress(input.name, (performance.now() - startedAt) / 1000, upperBound)],
    () => proveCase(input, grading, options, onBound),
  );
}

/** Returns the copies of the files that it has replaced. */
function writeProof(folder: string, { input, grading }: GradedRow, argument: Argument): string[] {
  const { points } = input.instance;
  const view = viewOf({ input, output: null, grading: grading.route ? grading : null, from: null });
  const texts = {
    txt: renderArgument(points, argument),
    svg: renderObstacle(view, points, argument, readPackageFile('dist/drawing.css')),
    cnf: renderCnf(points.length, argument.limit, formulaOf(argument)),
  };
  return ENDINGS.flatMap((ending) => writeLosingNothing(join(folder, proofNameFor(input.name, ending)), texts[ending]));
}

function showProof({ input }: GradedRow, argument: Argument, isWritten: boolean): void {
  const length = inferencesOf(argument).length;
  if (length <= MAX_PRINTED_INFERENCES) print(`\n${renderArgument(input.instance.points, argument, terminalWidth())}`);
  else if (!isWritten) inform(`The proof has ${length} steps; -o DIR writes it to a file`);
}

export const proveCommand = defineCommand({
  name: 'prove',
  positionals: '<inputs> [outputs]',
  summary: 'Show why no route is better than some angle',
  options: (parser) =>
    parser
      .positional('inputs', INPUTS_POSITIONAL)
      .positional('outputs', OUTPUT_POSITIONAL)
      .options({
        out: folderOption('The folder for each proof as text, as a picture and as a formula'),
        time: numberOption('time', `Seconds for each case (default: ${DEFAULT_SECONDS})`, { min: 0, max: MAX_SECONDS }),
        ...JSON_OPTION,
        ...VERBOSE_OPTION,
      }),
  examples: [
    ['aerobatics prove input_03.txt output_03.txt', 'Is this route optimal, and why?'],
    ['aerobatics prove inputs best -o proofs', 'Each case, with its proof in files'],
    ['aerobatics prove a.in', 'Is Z0 out of reach?'],
  ],
  async run({ inputs, outputs, out, time, json, verbose }) {
    const { set, notes, rows, isSet, reads } = openCasesToProve(inputs, outputs);
    if (out !== undefined) {
      const paths = rows.flatMap(({ input }) => ENDINGS.map((ending) => join(out, proofNameFor(input.name, ending))));
      refuseToWriteOverSources(reads, paths);
      prepareFolder(out);
    }
    printWarnings(set);
    printNotes(notes, verbose);

    const signal = stopOnInterrupt();
    const cases: ProvedCase[] = [];
    const copies: string[] = [];
    let lastArgument: Argument | null = null;
    for (const [index, row] of rows.entries()) {
      const { fields, argument } = await proveShowingProgress(row, { time, signal });
      cases.push({ ...set.cases[index], ...fields });
      if (argument && out !== undefined) copies.push(...writeProof(out, row, argument));
      lastArgument = argument;
    }

    const failed = failedCases(set).filter(({ status }) => outputs !== undefined || status !== 'missing');
    print(json ? renderJson(withNotes({ ...set, cases }, notes)) : renderProved(cases, failed, paint));
    if (!json && rows.length === 1 && lastArgument) showProof(rows[0], lastArgument, out !== undefined);
    if (!isSet || out !== undefined) describeUnexplained(cases).forEach(inform);
    const written = cases.filter(({ obstacle }) => obstacle !== null).length;
    if (out !== undefined) inform(`Wrote ${counted(written, 'proof')} to ${folderInWords({ path: out })}`);
    describeCopies(copies).forEach(inform);
    if (signal.aborted) return EXIT.interrupted;
    return failed.length > 0 ? EXIT.rejected : EXIT.ok;
  },
});

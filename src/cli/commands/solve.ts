import { loadInput } from '../../files/pairing/input-file.js';
import { readInputFile, STANDARD_INPUT, statOrNull } from '../../files/disk/read.js';
import { AerobaticsError } from '../../common/errors.js';
import { formatOutput } from '../../format/output.js';
import { pickSeed } from '../../generate/seed.js';
import { singleCase } from '../../grade/set.js';
import { renderJson } from '../../report/json.js';
import { renderCase } from '../../report/terminal/case.js';
import { renderSet } from '../../report/terminal/set.js';
import { SOLVED_COLUMNS, solvedFields } from '../../report/terminal/solve.js';
import { DEFAULT_SECONDS, MAX_SECONDS, MAX_THREADS, type SolveOptions } from '../../solve/options.js';
import { chooseCases } from '../../workflows/best/choose-cases.js';
import { summarizeFor } from '../../workflows/grade/grade-set.js';
import { isSetPath, openInputs } from '../../workflows/open-files.js';
import type { SolvedCase } from '../../workflows/solve/solve-case.js';
import { defineCommand } from '../arguments/command.js';
import { inform, paint, print, printAside, printWarnings, warn } from '../output/console.js';
import { exitStatusOf } from '../output/exit-status.js';
import { stopOnInterrupt } from '../interrupt.js';
import {
  JSON_OPTION,
  numberOption,
  ONLY_OPTION,
  outputOption,
  SEED_OPTION,
  unlessStandardOutput,
} from '../arguments/options.js';
import { solveShowingProgress } from '../output/solver-progress.js';

/** What saving and leaving take. */
const CLOSING_SECONDS = 0.05;

function namesFolder(path: string): boolean {
  return /[\\/]$/.test(path) || statOrNull(path)?.isDirectory() === true;
}

/** A single case's time limit covers the whole process, as a judge would count it. */
function lessStartUp(options: SolveOptions): SolveOptions {
  const { time } = options;
  return time === undefined ? options : { ...options, time: Math.max(0, time - process.uptime() - CLOSING_SECONDS) };
}

async function solveOne(inputPath: string, out: string | undefined, options: SolveOptions, isJson: boolean) {
  const { BestFile, describeReplaced } = await import('../../workflows/best/best-file.js');
  const { prepareToWrite, refuseToWriteOverSources } = await import('../../files/disk/write.js');
  // Before `stopOnInterrupt`, or Ctrl-C could not end a wait for standard input.
  const found = inputPath === '-' ? null : openInputs(inputPath, false).files[0];
  const input = found ? loadInput(found) : readInputFile(STANDARD_INPUT);
  if (out !== undefined) refuseToWriteOverSources([found ? found.diskPath : STANDARD_INPUT], [out]);
  const file = out === undefined ? null : new BestFile(out, input);
  if (file) prepareToWrite(file.path);
  const signal = stopOnInterrupt();
  const solved = await solveShowingProgress(input, file, { ...lessStartUp(options), signal });

  const set = singleCase(solved.result);
  const render = (colours: typeof paint) => renderCase(solved, colours, solvedFields(solved.result));
  describeReplaced(file ? [file] : []).forEach(inform);
  printWarnings(set);
  if (file) print(isJson ? renderJson(set) : render(paint));
  else {
    print(formatOutput(solved.route ?? []));
    printAside(render);
  }
  return exitStatusOf(set, signal);
}

/** The cases that `only` leaves out have their rows too, as they stand. */
async function solveSet(
  inputPath: string,
  out: string,
  only: string | undefined,
  options: SolveOptions,
  isJson: boolean,
) {
  const { bestFilesFor } = await import('../../workflows/best/output-folder.js');
  const { describeReplaced } = await import('../../workflows/best/best-file.js');
  const { asItStands } = await import('../../workflows/solve/solve-case.js');
  const { prepareToWrite } = await import('../../files/disk/write.js');
  const inputs = openInputs(inputPath);
  const { files, warnings } = bestFilesFor(inputs, out);
  warnings.forEach(warn);
  const chosen = chooseCases(
    summarizeFor(
      inputs,
      files.map((file) => file.grade().result),
    ),
    only,
    false,
  );
  for (const { input, path } of files) if (chosen.has(input.name)) prepareToWrite(path);
  const signal = stopOnInterrupt();
  const cases: SolvedCase[] = [];
  try {
    for (const file of files) {
      const solved = chosen.has(file.input.name)
        ? await solveShowingProgress(file.input, file, { ...options, signal })
        : asItStands(file);
      cases.push(solved.result);
    }
  } finally {
    describeReplaced(files).forEach(inform);
  }
  const set = summarizeFor(inputs, cases);
  printWarnings(set);
  print(isJson ? renderJson(set) : renderSet(set, paint, SOLVED_COLUMNS));
  return exitStatusOf(
    only === undefined ? set : { ...set, cases: cases.filter(({ name }) => chosen.has(name)) },
    signal,
  );
}

export const solveCommand = defineCommand({
  name: 'solve',
  positionals: '<input>',
  summary: 'Find a route for an input, or for each in a folder',
  options: (parser) =>
    parser
      .positional('input', {
        type: 'string',
        demandOption: true,
        describe: 'An input file, - for standard input, or a folder or zip',
      })
      .options({
        out: outputOption('The file or folder to improve (default: standard output)'),
        time: numberOption('time', `Seconds a case (default: ${DEFAULT_SECONDS})`, { min: 0, max: MAX_SECONDS }),
        maximize: { type: 'boolean', describe: 'Go on past Z0' },
        ...SEED_OPTION,
        threads: numberOption('threads', 'Threads (default: all cores)', { min: 1, max: MAX_THREADS, integer: true }),
        steps: numberOption('steps', 'Stop after so many moves a thread; repeatable', {
          min: 1,
          max: 1e15,
          integer: true,
        }),
        ...ONLY_OPTION,
        ...JSON_OPTION,
      }),
  examples: [
    ['aerobatics solve input_02.txt -o output_02.txt', 'One route'],
    ['aerobatics solve inputs -o outputs', 'Each case, then the score table'],
    ['aerobatics solve a.in --maximize', 'Go on past Z0'],
  ],
  run(args) {
    const { input, json = false, maximize, seed = pickSeed(), threads, steps, only } = args;
    const { time = steps === undefined ? DEFAULT_SECONDS : undefined } = args;
    const out = unlessStandardOutput(args.out);
    if (out === undefined && isSetPath(input)) throw new AerobaticsError('a set of inputs needs -o OUTPUT_DIR');
    if (out === undefined && json)
      throw new AerobaticsError('--json needs -o, since the route would go to standard output');
    const options = { maximize, seed, threads, steps, time };
    const isSet = out !== undefined && input !== '-' && (isSetPath(input) || namesFolder(out));
    if (only !== undefined && !isSet)
      throw new AerobaticsError('--only needs a folder or zip of inputs, and -o OUTPUT_DIR');
    if (args.seed === undefined) inform(`Using --seed ${seed}`);
    return isSet ? solveSet(input, out, only, options, json) : solveOne(input, out, options, json);
  },
});

import { AerobaticsError } from '../../format/errors.js';
import { renderJson } from '../../report/json.js';
import { renderRun } from '../../report/terminal/run.js';
import { MAX_SECONDS } from '../../solve/options.js';
import { openInputs } from '../../workflows/open-files.js';
import { defineCommand, wordsAfterDashes } from '../command.js';
import { inform, paint, print, printWarnings, warn } from '../console.js';
import { exitStatusOf } from '../exit-status.js';
import { stopOnInterrupt } from '../interrupt.js';
import { INPUTS_POSITIONAL, JSON_OPTION, MODE_OPTIONS, modeOf, numberOption, outputOption } from '../options.js';
import { withProgress } from '../progress.js';

const MAX_JOBS = 256;

/** Keeps track of which cases are running, for the progress lines. */
function trackCases(total: number) {
  const running = new Map<string, number>();
  let done = 0;
  return {
    onStart: (name: string) => void running.set(name, performance.now()),
    onEnd(name: string) {
      running.delete(name);
      done++;
    },
    describe: () => [
      `${done} of ${total} done`,
      ...[...running].map(([name, since]) => `  ${name}  ${((performance.now() - since) / 1000).toFixed(1)} s`),
    ],
  };
}

export const runCommand = defineCommand({
  name: 'run',
  positionals: '<inputs>',
  summary: 'Run your program on each input, and keep its best outputs',
  takesProgram: true,
  options: (parser) =>
    parser
      .usage('aerobatics run <inputs> -o <folder> [options] -- <program> [args..]')
      .positional('inputs', INPUTS_POSITIONAL)
      .options({
        out: { ...outputOption('The folder of best outputs'), demandOption: true },
        jobs: numberOption('jobs', 'Cases at a time (default: 1)', { min: 1, max: MAX_JOBS, integer: true }),
        'time-limit': numberOption('time-limit', 'Wall seconds a case (judges list 1)', {
          min: 0.001,
          max: MAX_SECONDS,
        }),
        'memory-limit': numberOption('memory-limit', 'MB a case, on Linux (judges list 512)', { min: 1, max: 1e7 }),
        ...MODE_OPTIONS,
        ...JSON_OPTION,
      }),
  examples: [
    ['aerobatics run in -o best -- ./a.out', 'A compiled program'],
    ['aerobatics run in -o best -- node a.js', 'A script'],
  ],
  note: 'This is no sandbox: the program runs with all your rights.',
  async run(args) {
    const command = wordsAfterDashes(args);
    if (!command[0])
      throw new AerobaticsError('give the program after --, as in: aerobatics run in -o best -- ./a.out');
    const { bestFilesFor } = await import('../../workflows/keep-best.js');
    const { CAN_MEASURE_MEMORY } = await import('../../run/process-tree.js');
    const { runCases } = await import('../../workflows/run-cases.js');

    const mode = modeOf(args);
    const limits = { seconds: args.timeLimit, megabytes: args.memoryLimit };
    if (limits.megabytes && !CAN_MEASURE_MEMORY) warn('--memory-limit is not enforced: that works only on Linux');
    const inputs = openInputs(args.inputs);
    const files = bestFilesFor(inputs, args.out, mode);
    const signal = stopOnInterrupt();
    const { describe, ...events } = trackCases(files.length);
    const options = { command, limits, mode, signal, jobs: args.jobs ?? 1, ...events };
    const run = await withProgress(describe, () => runCases(inputs, files, options));
    for (const notice of files.flatMap(({ notices }) => notices)) inform(notice);

    printWarnings(run);
    print(args.json ? renderJson(run) : renderRun(run, paint));
    return exitStatusOf(run, signal);
  },
});

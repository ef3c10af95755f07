import { AerobaticsError } from '../../format/errors.js';
import { quote } from '../../format/text.js';
import { pickSeed } from '../../generate/seed.js';
import { renderJson } from '../../report/json.js';
import { describeTrial, renderRun } from '../../report/terminal/run.js';
import { CAN_MEASURE_MEMORY } from '../../run/process-tree.js';
import { MAX_SECONDS } from '../../solve/options.js';
import { openInputs } from '../../workflows/open-files.js';
import { mentions } from '../../workflows/run/placeholders.js';
import type { RunEvents, RunResult } from '../../workflows/run/run-cases.js';
import { defineCommand, wordsAfterDashes } from '../command.js';
import { inform, paint, print, printWarnings, warn } from '../console.js';
import { exitStatusOf } from '../exit-status.js';
import { stopOnInterrupt } from '../interrupt.js';
import {
  INPUTS_POSITIONAL,
  JSON_OPTION,
  MODE_OPTIONS,
  modeOf,
  numberOption,
  outputOption,
  SEED_OPTION,
  textOption,
} from '../options.js';
import { withProgress } from '../progress.js';

const [MAX_JOBS, MAX_REPEAT, DEFAULT_GRACE] = [256, 10_000, 1];

/** Shows which cases are running, and each result as it ends. */
function runShowingProgress(isRepeated: boolean, clock: () => number, run: (events: RunEvents) => Promise<RunResult>) {
  const running = new Set<{ name: string; since: number }>();
  let [done, total] = [0, 0];
  const describe = () => [
    `${done} of ${total} done`,
    ...[...running].map(({ name, since }) => `  ${name}  ${(clock() - since).toFixed(1)} s`),
  ];
  return withProgress(describe, (progress) =>
    run({
      onPlan: (trials) => (total = trials),
      onStart(name) {
        const entry = { name, since: clock() };
        running.add(entry);
        return (trial) => {
          running.delete(entry);
          done++;
          if (trial.seconds > 0) progress.log(describeTrial(trial, isRepeated));
        };
      },
    }),
  );
}

function checkRunName(name: string | undefined): void {
  if (name === undefined || /^[^./\\][^/\\]*$/.test(name)) return;
  throw new AerobaticsError(`--name ${quote(name)} must be a folder's name, with no slash and no dot at its start`);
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
        grace: numberOption('grace', `Seconds to print after being told to stop (default: ${DEFAULT_GRACE})`, {
          min: 0,
          max: MAX_SECONDS,
        }),
        repeat: numberOption('repeat', 'Runs a case, each with the next seed', {
          min: 1,
          max: MAX_REPEAT,
          integer: true,
        }),
        seed: { ...SEED_OPTION.seed, describe: 'The first {SEED} (default: a new one)' },
        only: textOption('only', 'Only these subtasks or cases, as in 4,6'),
        unsolved: { type: 'boolean', describe: 'Only the cases that are not yet full' },
        name: textOption('name', "This run's folder in .runs (default: a number)"),
        ...MODE_OPTIONS,
        ...JSON_OPTION,
      }),
  examples: [
    ['aerobatics run in -o best -- ./a.out', 'A compiled program'],
    ['aerobatics run in -o best --repeat 5 -- ./a.out {SEED}', 'Five seeds a case'],
  ],
  note: "In the program's arguments, {SEED}, {CASE}, {INPUT} and {OUTPUT} are filled in. This is no sandbox: the program runs with all your rights.",
  async run(args) {
    const command = wordsAfterDashes(args);
    if (!command[0])
      throw new AerobaticsError('give the program after --, as in: aerobatics run in -o best -- ./a.out');
    const { name, jobs = 1, repeat = 1, seed = pickSeed(), grace = DEFAULT_GRACE } = args;
    checkRunName(name);
    const { bestFilesFor } = await import('../../workflows/best-files.js');
    const { activeSeconds } = await import('../../run/job-control.js');
    const { runCases } = await import('../../workflows/run/run-cases.js');

    const mode = modeOf(args);
    const limits = { seconds: args.timeLimit, megabytes: args.memoryLimit, graceSeconds: grace };
    if (limits.megabytes && !CAN_MEASURE_MEMORY) warn('--memory-limit is not enforced: that works only on Linux');
    const inputs = openInputs(args.inputs);
    const { files, warnings } = bestFilesFor(inputs, args.out, mode);
    warnings.forEach(warn);
    const takesSeed = mentions(command.slice(1), 'SEED');
    if (takesSeed && args.seed === undefined) inform(`Using --seed ${seed}`);
    if (!takesSeed && args.seed !== undefined)
      warn("--seed has no effect, since the program's arguments have no {SEED}");

    const signal = stopOnInterrupt();
    const choice = { only: args.only?.split(',').map((word) => word.trim()), isUnsolvedOnly: args.unsolved ?? false };
    const options = { command, limits, mode, signal, jobs, repeat, seed, name, ...choice };
    const run = await runShowingProgress(repeat > 1, activeSeconds, (events) =>
      runCases(inputs, files, { ...options, events }),
    ).finally(() => files.flatMap(({ notices }) => notices).forEach(inform));

    printWarnings(run);
    print(args.json ? renderJson(run) : renderRun(run, paint));
    return exitStatusOf({ ...run, total: null, cases: run.cases.flatMap(({ repeats }) => repeats) }, signal);
  },
});

import { AerobaticsError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { pickSeed } from '../../generate/seed.js';
import { allNotesOf } from '../../grade/set.js';
import { MEAN } from '../../grade/table.js';
import { renderJson } from '../../report/json.js';
import { describeExecution, renderRun } from './table.js';
import { activeSeconds } from '../../process/clock.js';
import { CAN_MEASURE_MEMORY } from '../../process/process-tree.js';
import { findProgram } from '../../process/program.js';
import { MAX_SECONDS } from '../../solve/options.js';
import { bestFilesFor } from '../../best/output-folder.js';
import { openInputs } from '../../files/open-files.js';
import { miscasedIn, mentions } from './placeholders.js';
import { runCases } from './run-cases.js';
import { defineCommand, wordsAfterDashes } from '../../cli/arguments/command.js';
import {
  folderOption,
  INPUTS_POSITIONAL,
  JSON_OPTION,
  MODE_OPTIONS,
  modeOf,
  numberOption,
  ONLY_OPTION,
  SEED_OPTION,
  textOption,
  VERBOSE_OPTION,
} from '../../cli/arguments/options.js';
import { lateOptionsIn, markProgram } from './program-words.js';
import type { Io } from '../../cli/io.js';
import { EXIT, exitStatusOf } from '../../cli/output/exit-status.js';
import { withProgress } from '../../cli/output/progress.js';
import type { Note } from '../../format/note.js';
import type { ExecutionEvents } from './execute-cases.js';
import { runNote } from './notes.js';

const MAX_JOBS = 256;
const MAX_REPEAT = 10_000;
const DEFAULT_GRACE = 1;
const EXAMPLE = 'aerobatics run in -o best ./a.out';
const SHOWN_RESULTS = 6;

/** Shows the running cases and the latest results. The display is erased before the table is printed. */
function runShowingProgress<Result>(
  io: Io,
  { takesSeed, showsLog }: { takesSeed: boolean; showsLog: boolean },
  clock: () => number,
  run: (events: ExecutionEvents) => Promise<Result>,
) {
  const running = new Set<{ name: string; since: number }>();
  const results: string[] = [];
  let total = 0;
  const describe = () => [
    ...results.slice(-SHOWN_RESULTS),
    `${results.length} of ${total} done`,
    ...[...running].map(({ name, since }) => `  ${name}  ${(clock() - since).toFixed(1)} s`),
  ];
  // The heading is shown only if the execution writes to standard error.
  let heading = '';
  return withProgress(io, describe, ({ passOn, endLine }) => {
    const onLog = (text: string) => {
      passOn?.(heading + text);
      heading = '';
    };
    return run({
      onLog: showsLog && passOn ? onLog : undefined,
      onPlan(executions) {
        total = executions;
      },
      onStart(name, seed) {
        heading = `--- ${name}${takesSeed ? `, seed ${seed}` : ''}\n`;
        const entry = { name, since: clock() };
        running.add(entry);
        return (execution) => {
          endLine();
          running.delete(entry);
          results.push(describeExecution(execution, takesSeed));
        };
      },
    });
  });
}

function checkRunName(name: string | undefined): void {
  if (name === undefined || /^[^./\\][^/\\]*$/.test(name)) return;
  throw new AerobaticsError(`--name ${quote(name)} must be a folder's name, with no slash and no dot at its start`);
}

const OPTIONS = {
  out: folderOption('The folder of best outputs'),
  jobs: numberOption('jobs', 'How many cases to run at a time (default: 1)', { min: 1, max: MAX_JOBS, integer: true }),
  'time-limit': numberOption('time-limit', 'Stop the program after this many seconds (default: no limit)', {
    min: 0.001,
    max: MAX_SECONDS,
  }),
  'memory-limit': numberOption(
    'memory-limit',
    'Stop the program when it uses more MB than this; Linux only (default: no limit)',
    { min: 1, max: 1e7 },
  ),
  grace: numberOption(
    'grace',
    `Seconds that a program has to print its route after it is told to stop (default: ${DEFAULT_GRACE})`,
    {
      min: 0,
      max: MAX_SECONDS,
    },
  ),
  repeat: numberOption('repeat', 'Run each case this many times, each time with the next seed', {
    min: 1,
    max: MAX_REPEAT,
    integer: true,
  }),
  seed: { ...SEED_OPTION.seed, describe: 'The first value of {SEED} (default: a random one)' },
  ...ONLY_OPTION,
  unsolved: { type: 'boolean', describe: 'Run only the cases that do not have full marks yet' },
  name: textOption('name', "This run's folder in .runs (default: a number)"),
  ...MODE_OPTIONS,
  ...JSON_OPTION,
  ...VERBOSE_OPTION,
} as const;

function notesOnArguments(args: readonly string[]): Note[] {
  const miscased = miscasedIn(args).map((word): Note => runNote('miscased', { words: [word] }));
  return [...miscased, runNote('late options', { options: lateOptionsIn(args, OPTIONS) })];
}

export const runCommand = defineCommand({
  name: 'run',
  positionals: '<inputs>',
  summary: 'Run your program on each input, and keep its best outputs',
  usage: 'aerobatics run <inputs> -o <folder> [options] <program> [args..]',
  markProgram: (words) => markProgram(words, OPTIONS),
  options: (parser) => parser.positional('inputs', INPUTS_POSITIONAL).options(OPTIONS),
  examples: [
    [EXAMPLE, 'A compiled program'],
    ['aerobatics run in -o best --repeat 5 ./a.out "{SEED}"', 'Five seeds a case'],
    ['aerobatics run in -o best python3 a.py "{BEST}"', 'Start from the stored route'],
  ],
  note: 'All words after the program are passed to it. In those words, {SEED}, {CASE}, {NUMBER}, {INPUT}, {OUTPUT} and {BEST} are filled in. This is not a sandbox: the program runs with all your rights.',
  async run(args, { terminal, writer, interrupts }) {
    const command = wordsAfterDashes(args);
    if (!command[0]) throw new AerobaticsError(`give INPUTS, and then the program; for example: ${EXAMPLE}`);
    if (args.out === undefined) {
      throw new AerobaticsError(
        `-o is missing: give the folder for the best outputs before the program; for example: ${EXAMPLE}`,
      );
    }
    const { name, jobs = 1, repeat = 1, seed = pickSeed(), grace = DEFAULT_GRACE } = args;
    checkRunName(name);

    const mode = modeOf(args);
    const limits = { seconds: args.timeLimit, megabytes: args.memoryLimit, graceSeconds: grace };
    const inputs = openInputs(args.inputs, writer);
    const program = findProgram(command[0]);
    const folder = await bestFilesFor(inputs, args.out, writer, mode);
    const { notes } = folder;
    const takesSeed = mentions(command.slice(1), 'SEED');
    notes.push(...notesOnArguments(command.slice(1)));
    if (!takesSeed && (repeat > 1 || args.seed !== undefined)) notes.push(runNote('no seed', { files: [command[0]] }));
    if (limits.megabytes && !CAN_MEASURE_MEMORY) {
      notes.push(runNote('unenforced limit', { options: ['--memory-limit'] }));
    }
    terminal.printNotes(notes);
    if (takesSeed && args.seed === undefined) terminal.inform(`Using --seed ${seed}`);

    const signal = interrupts.catch();
    const choice = { only: args.only, isUnsolvedOnly: args.unsolved ?? false };
    const options = { command, folder: args.out, program, limits, mode, signal, jobs, repeat, seed, name, ...choice };
    const replaced: Note[] = [];
    const onReplaced = (made: Note[]) => replaced.push(...made);
    const { run, rawFolders, isSettled } = await runShowingProgress(
      terminal.io,
      { takesSeed, showsLog: jobs === 1 },
      activeSeconds,
      (events) =>
        runCases(inputs, folder, {
          ...options,
          writer,
          executor: terminal.io.executor,
          events: { ...events, onReplaced },
        }),
    ).finally(() => terminal.printNotes(replaced));

    const executions = run.cases.flatMap(({ repeats }) => repeats);
    terminal.printNotes(allNotesOf({ ...run, cases: executions }));
    const allNotes = [...run.notes, ...notes, ...replaced];
    terminal.print(
      args.json ? renderJson({ ...run, notes: allNotes }) : renderRun(run, { takesSeed, rawFolders }, terminal.paint),
    );
    const storeErrors = executions.flatMap(({ storeError }) => storeError ?? []);
    storeErrors.forEach(terminal.printError);
    if (storeErrors.length > 0 || !isSettled) return EXIT.failed;
    return exitStatusOf({ ...run, table: MEAN, cases: executions }, signal);
  },
});

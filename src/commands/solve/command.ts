import { statOrNull } from '../../files/disk/read.js';
import { AerobaticsError } from '../../common/errors.js';
import { formatOutput } from '../../format/output.js';
import { pickSeed } from '../../generate/seed.js';
import { allNotesOf, singleCase } from '../../grade/set.js';
import { renderJson } from '../../report/json.js';
import { renderCase } from '../../report/terminal/case.js';
import { renderSet } from '../../report/terminal/set.js';
import { SOLVED_COLUMNS, solvedFields } from './table.js';
import { DEFAULT_SECONDS, MAX_SECONDS, MAX_THREADS, type SolveOptions } from '../../solve/options.js';
import { isSetPath } from '../../files/open-files.js';
import { solveOne, solveSet, type SolveEvents } from './solve-files.js';
import { isZipName } from '../../files/source/names.js';
import { defineCommand, type Context } from '../../cli/arguments/command.js';
import type { Terminal } from '../../cli/output/terminal.js';
import { exitStatusOf } from '../../cli/output/exit-status.js';
import {
  JSON_OPTION,
  numberOption,
  ONLY_OPTION,
  outputOption,
  SEED_OPTION,
  unlessStandardOutput,
  VERBOSE_OPTION,
} from '../../cli/arguments/options.js';
import { SolverDisplay } from '../../cli/output/solver-progress.js';
import type { Note } from '../../format/note.js';

/** The time that saving the route and ending the process take. */
const CLOSING_SECONDS = 0.05;

function namesFolder(path: string): boolean {
  return /[\\/]$/.test(path) || statOrNull(path)?.isDirectory() === true;
}

/**
 * Subtracts the time for start-up and exit from the time limit. For a single case, the limit covers the whole process,
 * as on a judge.
 */
function lessStartUp(options: SolveOptions, startedAt: number): SolveOptions {
  const { time } = options;
  const used = (performance.now() - startedAt) / 1000;
  return time === undefined ? options : { ...options, time: Math.max(0, time - used - CLOSING_SECONDS) };
}

interface Display extends Context {
  isJson: boolean;
}

class TerminalEvents implements SolveEvents {
  readonly notes: Note[] = [];

  constructor(
    private readonly display: Display,
    private readonly adjust = (options: SolveOptions) => options,
  ) {}

  onReady(notes: Note[]): ReturnType<SolveEvents['onReady']> {
    this.onNotes(notes);
    const signal = this.display.interrupts.catch();
    const progress = new SolverDisplay(this.display.terminal.io);
    return (input, file, options) => progress.solve(input, file, { ...this.adjust(options), signal });
  }

  onNotes(notes: Note[]): void {
    this.notes.push(...notes);
    this.display.terminal.printNotes(notes);
  }
}

async function showOne(inputPath: string, out: string | undefined, options: SolveOptions, display: Display) {
  const { terminal, writer, interrupts, isJson } = display;
  const { stdin, startedAt } = terminal.io;
  const events = new TerminalEvents(display, (given) => lessStartUp(given, startedAt));
  const solved = await solveOne(inputPath === '-' ? stdin : inputPath, out, options, events, writer);
  const set = singleCase(solved.result);
  const render = (paint: Terminal['paint']) => renderCase(solved, paint, solvedFields(solved.result));
  terminal.printNotes(allNotesOf(set));
  if (out === undefined) {
    terminal.print(formatOutput(solved.route ?? []));
    terminal.printAside(render);
  } else {
    terminal.print(isJson ? renderJson({ ...set, notes: [...set.notes, ...events.notes] }) : render(terminal.paint));
  }
  return exitStatusOf(set, interrupts.signal);
}

async function showSet(
  inputPath: string,
  out: string,
  only: string | undefined,
  options: SolveOptions,
  display: Display,
) {
  const { terminal, writer, interrupts, isJson } = display;
  const events = new TerminalEvents(display);
  const { set, chosen } = await solveSet(inputPath, out, only, options, events, writer);
  terminal.printNotes(allNotesOf(set));
  terminal.print(
    isJson
      ? renderJson({ ...set, notes: [...set.notes, ...events.notes] })
      : renderSet(set, terminal.paint, SOLVED_COLUMNS),
  );
  const cases = set.cases.filter(({ name }) => chosen.has(name));
  return exitStatusOf({ ...set, cases }, interrupts.signal);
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
        time: numberOption('time', `Seconds for each case (default: ${DEFAULT_SECONDS})`, { min: 0, max: MAX_SECONDS }),
        maximize: { type: 'boolean', describe: 'Keep searching after Z0 is reached' },
        ...SEED_OPTION,
        threads: numberOption('threads', 'How many threads to use (default: one for each core, up to 8)', {
          min: 1,
          max: MAX_THREADS,
          integer: true,
        }),
        steps: numberOption(
          'steps',
          'Stop after this many moves on each thread, so that the same seed gives the same route',
          {
            min: 1,
            max: 1e15,
            integer: true,
          },
        ),
        ...ONLY_OPTION,
        ...JSON_OPTION,
        ...VERBOSE_OPTION,
      }),
  examples: [
    ['aerobatics solve input_02.txt -o output_02.txt', 'One route'],
    ['aerobatics solve inputs -o outputs', 'Each case, then the score table'],
    ['aerobatics solve a.in --maximize', 'Go on past Z0'],
  ],
  usesSolver: () => true,
  run(args, context) {
    const { input, json = false, maximize, seed = pickSeed(), threads, steps, only } = args;
    const { time = steps === undefined ? DEFAULT_SECONDS : undefined } = args;
    const out = unlessStandardOutput(args.out);
    if (out === undefined && isSetPath(input)) throw new AerobaticsError('a set of inputs needs -o OUTPUT_DIR');
    if (out === undefined && json) {
      throw new AerobaticsError('--json needs -o, since the route would go to standard output');
    }
    if (out !== undefined && isZipName(out)) throw new AerobaticsError(`-o ${out} names a zip, which only pack writes`);
    const options = { maximize, seed, threads, steps, time };
    const isSet = out !== undefined && input !== '-' && (isSetPath(input) || namesFolder(out));
    if (only !== undefined && !isSet) {
      throw new AerobaticsError('--only needs a folder or zip of inputs, and -o OUTPUT_DIR');
    }
    if (args.seed === undefined) context.terminal.inform(`Using --seed ${seed}`);
    const display = { ...context, isJson: json };
    return isSet ? showSet(input, out, only, options, display) : showOne(input, out, options, display);
  },
});

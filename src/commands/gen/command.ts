import { join } from 'node:path';
import { formatTable, TABLE_NAME } from '../../files/pairing/table-file.js';
import { AerobaticsError } from '../../common/errors.js';
import { counted, folderInWords } from '../../common/text.js';
import { formatInput } from '../../format/input.js';
import { isVaried, optionsFor, planContest, planNumbered, recipeFor, type Recipe } from '../../generate/plan.js';
import { pickSeed } from '../../generate/seed.js';
import { SHAPES } from '../../generate/shapes.js';
import { MAX_N, MAX_Z0, MIN_N, MIN_Z0 } from '../../task/limits.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { drawEachOnce, flagsFor, type WantedCase } from './draw-cases.js';
import { ReachableCases } from './reachable.js';
import { casesToWrite, notesOnLeftovers, answerWriter } from './write-cases.js';
import { defineCommand } from '../../cli/arguments/command.js';
import {
  folderOption,
  FORCE_OPTION,
  numberOption,
  outputOption,
  SEED_OPTION,
  textOption,
  unlessStandardOutput,
} from '../../cli/arguments/options.js';
import { EXIT } from '../../cli/output/exit-status.js';
import type { Terminal } from '../../cli/output/terminal.js';
import { withProgress } from '../../cli/output/progress.js';
import type { Route } from '../../task/instance.js';

const MAX_COUNT = 10_000;

const AUTO = 'auto';
/** The default Z0 is the one in the task's sample input. */
const DEFAULT_Z0 = 90;

const Z0_NUMBER = numberOption('z0', `The angle for full marks, or ${AUTO} for the angle that the solver reaches`, {
  min: MIN_Z0,
  max: MAX_Z0,
  integer: true,
});
const Z0_OPTION = {
  ...Z0_NUMBER,
  coerce: (given: string | string[]) => ([given].flat().at(-1) === AUTO ? AUTO : Z0_NUMBER.coerce(given)),
};

const N_NUMBER = numberOption('n', 'The number of points, or a range such as 10-200', {
  min: MIN_N,
  max: MAX_N,
  integer: true,
});
const N_OPTION = {
  ...N_NUMBER,
  coerce(given: string | string[]): Pick<Recipe, 'n' | 'maxN'> {
    const range = /^(\d+)-(\d+)$/.exec(String([given].flat().at(-1)));
    if (range === null) return { n: N_NUMBER.coerce(given) };
    const [n, maxN] = range.slice(1).map(N_NUMBER.coerce);
    if (n > maxN) throw new AerobaticsError(`--n must have the smaller number first: ${maxN}-${n}`);
    return { n, maxN };
  },
};

function recipeOf(
  { n, z0, subtask }: { n?: Pick<Recipe, 'n' | 'maxN'>; z0?: number | string; subtask?: number },
  shape?: Recipe['shape'] | 'contest',
): Recipe {
  const fixed = typeof z0 === 'number' ? { z0 } : {};
  if (subtask !== undefined && typeof z0 === 'number') {
    throw new AerobaticsError(`--subtask already sets Z0, so --z0 can only be ${AUTO}`);
  }
  if (n === undefined) return { ...recipeFor(SUBTASKS[(subtask ?? 1) - 1], shape), ...fixed };
  if (shape === 'contest') throw new AerobaticsError('--shape contest needs --subtask or --contest');
  return { ...n, z0: DEFAULT_Z0, shape, ...fixed };
}

function findsRoutes({ z0, reachable }: { z0?: number | string; reachable?: boolean }): boolean {
  return z0 === AUTO || reachable === true;
}

async function drawWithRoutes(
  terminal: Terminal,
  cases: readonly WantedCase[],
  firstSeed: number,
  isAuto: boolean,
  keepRoute?: (index: number, route: Route) => void,
): Promise<void> {
  const reachable = new ReachableCases(firstSeed, isAuto);
  for (const [index, { recipe, label, deliver }] of cases.entries()) {
    const { instance, seed, route } = await withProgress(
      terminal.io,
      () => [`${index} of ${counted(cases.length, 'case')} found, ${counted(reachable.draws, 'seed')} tried`],
      (progress) => reachable.next(recipe, () => progress.tick()),
    );
    deliver(formatInput(instance));
    keepRoute?.(index, route);
    const { z0 } = instance;
    if (isVaried(recipe)) terminal.inform(`${label}: ${flagsFor({ ...optionsFor(recipe, seed), z0 })}`);
    else terminal.inform(`${label}: seed ${seed}${isAuto ? `, Z0 = ${z0}` : ''}`);
  }
}

export const genCommand = defineCommand({
  name: 'gen',
  positionals: '',
  summary: 'Generate input files',
  options: (parser) =>
    parser
      .options({
        n: N_OPTION,
        z0: Z0_OPTION,
        subtask: numberOption('subtask', 'Take N and Z0 from this subtask (default: 1)', {
          min: 1,
          max: 6,
          integer: true,
        }),
        contest: { type: 'boolean', describe: 'Write input_01.txt to input_06.txt into the folder -o' },
        shape: {
          ...textOption('shape', 'The distribution of the points (default: disc); mixed picks a shape for each case'),
          choices: [...SHAPES, 'mixed', 'contest'],
        },
        reachable: { type: 'boolean', describe: 'Keep only cases on which the reference solver reaches Z0' },
        answers: folderOption(`The folder for the routes that --reachable or --z0 ${AUTO} finds`, 'answers'),
        ...SEED_OPTION,
        count: numberOption('count', 'Write this many cases into the folder -o', {
          min: 1,
          max: MAX_COUNT,
          integer: true,
        }),
        out: outputOption('The file or folder to write (default: standard output)'),
        ...FORCE_OPTION,
      })
      .conflicts({ subtask: ['n'], contest: ['n', 'subtask', 'count'] }),
  examples: [
    ['aerobatics gen --subtask 2 --seed 7', 'One input, on standard output'],
    ['aerobatics gen --n 9 --z0 90 -o a.in', 'Any size, into a file'],
    ['aerobatics gen --count 100 --n 10-200 --shape mixed -o cases', 'Many sizes and shapes'],
    ['aerobatics gen --contest --shape contest --reachable -o in', 'Six inputs like the official ones'],
  ],
  writePolicy: { keepsExisting: true, writesInputs: true },
  usesSolver: (args) => findsRoutes(args),
  async run(args, { terminal, writer }) {
    const { count, contest, answers, seed = pickSeed() } = args;
    const out = unlessStandardOutput(args.out);
    const shape = args.shape as Recipe['shape'] | 'contest';
    const isSet = contest || count !== undefined;
    if (isSet && out === undefined) throw new AerobaticsError('a set of cases needs a folder: add -o DIR');
    if (contest && typeof args.z0 === 'number') {
      throw new AerobaticsError(`--contest already sets Z0, so --z0 can only be ${AUTO}`);
    }
    const plan = contest ? planContest(shape) : planNumbered(recipeOf(args, shape), count ?? 1);
    const isAuto = args.z0 === AUTO;
    if (answers !== undefined && !findsRoutes(args)) {
      throw new AerobaticsError(`--answers needs --reachable or --z0 ${AUTO}`);
    }
    if (args.seed === undefined) terminal.inform(`Using --seed ${seed}`);

    const printed = [{ recipe: plan[0], label: 'this input', deliver: terminal.print }];
    const cases = out === undefined ? printed : casesToWrite(plan, out, isSet, writer);
    const names = out === undefined ? ['input.txt'] : cases.map(({ label }) => label);
    const keepRoute = answers === undefined ? undefined : answerWriter(names, answers, writer);
    const tablePath = contest && isAuto && out !== undefined ? join(out, TABLE_NAME) : null;
    if (tablePath) writer.claim([tablePath]);
    if (findsRoutes(args)) await drawWithRoutes(terminal, cases, seed, isAuto, keepRoute);
    else terminal.printNotes([drawEachOnce(cases, seed, terminal.inform).note]);
    if (!isSet || out === undefined) return EXIT.ok;
    if (tablePath) {
      writer.write(
        tablePath,
        formatTable(plan.map(({ name }, at) => ({ input: name, points: SUBTASKS[at].maxScore }))),
      );
    }
    terminal.printNotes(notesOnLeftovers(out, plan));
    terminal.inform(
      `Wrote ${counted(plan.length, 'input')}${tablePath ? ` and ${TABLE_NAME}` : ''} to ${folderInWords(out)}`,
    );
    return EXIT.ok;
  },
});

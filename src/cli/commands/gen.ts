import { AerobaticsError } from '../../common/errors.js';
import { counted } from '../../common/text.js';
import { describeCopies } from '../../files/disk/replace.js';
import { folderInWords } from '../../files/source/names.js';
import { formatInput } from '../../format/input.js';
import { planContest, planNumbered, recipeFor, type Recipe } from '../../generate/plan.js';
import { pickSeed } from '../../generate/seed.js';
import { SHAPES, type Shape } from '../../generate/shapes.js';
import { describeDoubts } from '../../report/terminal/gen.js';
import { MAX_N, MAX_Z0, MIN_N, MIN_Z0 } from '../../task/limits.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { drawEachOnce, type WantedCase } from '../../workflows/gen/draw-cases.js';
import { ReachableCases } from '../../workflows/gen/reachable.js';
import { casesToWrite, describeLeftovers } from '../../workflows/gen/write-cases.js';
import { defineCommand } from '../arguments/command.js';
import {
  FORCE_OPTION,
  numberOption,
  outputOption,
  SEED_OPTION,
  textOption,
  unlessStandardOutput,
} from '../arguments/options.js';
import { EXIT, inform, print, warn } from '../output/console.js';
import { withProgress } from '../output/progress.js';

const MAX_COUNT = 10_000;

type Drawing = (cases: readonly WantedCase[], firstSeed: number) => void | Promise<void>;

function recipeOf(
  { n, z0, subtask }: { n?: number; z0?: number; subtask?: number },
  shape?: Shape | 'contest',
): Recipe {
  if (subtask !== undefined) return recipeFor(SUBTASKS[subtask - 1], shape);
  if (shape === 'contest') throw new AerobaticsError('--shape contest needs --subtask or --contest');
  if (n === undefined || z0 === undefined) throw new AerobaticsError('give --n and --z0, or --subtask, or --contest');
  return { n, z0, shape };
}

function drawWarningOfDoubts(cases: readonly WantedCase[], firstSeed: number): void {
  const doubt = describeDoubts(drawEachOnce(cases, firstSeed));
  if (doubt !== null) warn(doubt);
}

async function drawUntilReachable(cases: readonly WantedCase[], firstSeed: number): Promise<void> {
  const reachable = new ReachableCases(firstSeed);
  for (const [index, { recipe, label, deliver }] of cases.entries()) {
    const { instance, seed } = await withProgress(
      () => [`${index} of ${counted(cases.length, 'case')} found, ${counted(reachable.draws, 'seed')} tried`],
      (progress) => reachable.next(recipe, () => progress.tick()),
    );
    deliver(formatInput(instance));
    inform(`${label}: seed ${seed}`);
  }
}

export const genCommand = defineCommand({
  name: 'gen',
  positionals: '',
  summary: 'Generate input files',
  options: (parser) =>
    parser
      .options({
        n: numberOption('n', 'The number of points', { min: MIN_N, max: MAX_N, integer: true }),
        z0: numberOption('z0', 'The angle for full marks', { min: MIN_Z0, max: MAX_Z0, integer: true }),
        subtask: numberOption('subtask', 'Take N and Z0 from this subtask', { min: 1, max: 6, integer: true }),
        contest: { type: 'boolean', describe: 'Write input_01.txt to input_06.txt into the folder -o' },
        shape: { ...textOption('shape', 'How the points lie (default: disc)'), choices: [...SHAPES, 'contest'] },
        reachable: { type: 'boolean', describe: 'Keep only cases on which our solver reaches Z0' },
        ...SEED_OPTION,
        count: numberOption('count', 'Write so many cases into the folder -o', {
          min: 1,
          max: MAX_COUNT,
          integer: true,
        }),
        out: outputOption('The file or folder to write (default: standard output)'),
        ...FORCE_OPTION,
      })
      .conflicts({ subtask: ['n', 'z0'], contest: ['n', 'z0', 'subtask', 'count'] }),
  examples: [
    ['aerobatics gen --subtask 2 --seed 7', 'One input, on standard output'],
    ['aerobatics gen --n 9 --z0 90 -o a.in', 'Any size, into a file'],
    ['aerobatics gen --contest --shape contest --reachable -o in', 'Six inputs like the official ones'],
  ],
  async run(args) {
    const { count, contest, seed = pickSeed() } = args;
    const out = unlessStandardOutput(args.out);
    const shape = args.shape as Shape | 'contest' | undefined;
    const isSet = contest || count !== undefined;
    if (isSet && out === undefined) throw new AerobaticsError('a set of cases needs a folder: add -o DIR');
    const plan = contest ? planContest(shape) : planNumbered(recipeOf(args, shape), count ?? 1);
    const draw: Drawing = args.reachable ? drawUntilReachable : drawWarningOfDoubts;
    if (args.seed === undefined) inform(`Using --seed ${seed}`);
    if (out === undefined) {
      await draw([{ recipe: plan[0], label: 'this input', deliver: print }], seed);
      return EXIT.ok;
    }

    const copies: string[] = [];
    const cases = casesToWrite(plan, { out, isSet, isForced: args.force ?? false }, copies);
    try {
      await draw(cases, seed);
    } finally {
      describeCopies(copies).forEach(inform);
    }
    if (!isSet) return EXIT.ok;
    describeLeftovers(out, plan).forEach(warn);
    inform(`Wrote ${counted(plan.length, 'input')} to ${folderInWords({ path: out })}`);
    return EXIT.ok;
  },
});

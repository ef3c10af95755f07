import { join } from 'node:path';
import { AerobaticsError } from '../../format/errors.js';
import { formatInput } from '../../format/input.js';
import { counted } from '../../format/text.js';
import { generate, type GenerateOptions } from '../../generate/generate.js';
import { planContest, planNumbered } from '../../generate/plan.js';
import { pickSeed } from '../../generate/seed.js';
import { SHAPES, type Shape } from '../../generate/shapes.js';
import { boundInDegrees } from '../../report/numbers.js';
import { simpleBound } from '../../solve/proof/simple-bound.js';
import { MAX_N, MAX_Z0, MIN_N, MIN_Z0 } from '../../task/limits.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { defineCommand } from '../command.js';
import { EXIT, inform, print, warn } from '../console.js';
import { FORCE_OPTION, numberOption, outputOption, SEED_OPTION, textOption } from '../options.js';

const MAX_COUNT = 10_000;

function sizeOf({ n, z0, subtask }: { n?: number; z0?: number; subtask?: number }) {
  if (subtask !== undefined) return SUBTASKS[subtask - 1];
  if (n === undefined || z0 === undefined) throw new AerobaticsError('give --n and --z0, or --subtask, or --contest');
  return { n, z0 };
}

function makeFile(label: string, options: GenerateOptions): string {
  const instance = generate(options);
  const bound = simpleBound(instance.points);
  if (bound < instance.z0)
    warn(`${label} cannot reach Z0 = ${instance.z0}: no route does better than ${boundInDegrees(bound, 2)}`);
  return formatInput(instance);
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
        shape: { ...textOption('shape', 'How the points lie (default: disc)'), choices: SHAPES },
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
    ['aerobatics gen --contest -o inputs', 'All six subtasks'],
  ],
  async run(args) {
    const { out, count, contest, seed = pickSeed() } = args;
    const shape = args.shape as Shape | undefined;
    const isSet = contest || count !== undefined;
    if (isSet && out === undefined) throw new AerobaticsError('a set of cases needs a folder: add -o DIR');
    const plan = contest ? planContest({ seed, shape }) : planNumbered({ ...sizeOf(args), seed, shape }, count ?? 1);
    if (args.seed === undefined) inform(`Using --seed ${seed}`);
    if (out === undefined) {
      print(makeFile('this input', plan[0]));
      return EXIT.ok;
    }

    const { refuseToOverwrite, writeWhole } = await import('../../files/write.js');
    const paths = plan.map(({ name }) => (isSet ? join(out, name) : out));
    if (!args.force) refuseToOverwrite(paths);
    paths.forEach((path, index) => writeWhole(path, makeFile(path, plan[index])));
    if (isSet) inform(`Wrote ${counted(plan.length, 'input')} to ${out}`);
    return EXIT.ok;
  },
});

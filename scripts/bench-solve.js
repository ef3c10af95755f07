// Measures the solver, and any rival, on generated inputs or a folder. Run with `npm run bench:solve -- --help`.
import Table from 'cli-table3';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import yargs from 'yargs/yargs';
import { formatInput, generate, grade, parseInput, SHAPES } from '../dist/index.js';
import { machine, measured, median, timed } from './lib/measure.js';
import { AEROBATICS, ROOT, runOrThrow } from './lib/project.js';

/** The contest's hardest targets for each size. */
const z0For = (n) => (n <= 200 ? 143 : 156);

const options = yargs(process.argv.slice(2))
  .options({
    dir: { type: 'string', describe: 'A folder of inputs, each run --runs times, in place of generated ones' },
    shapes: { array: true, choices: SHAPES, default: ['disc', 'radial'] },
    sizes: { type: 'number', array: true, default: [200, 1000] },
    runs: { type: 'number', default: 5, describe: 'Seeds a row; each generates its own input' },
    'first-seed': { type: 'number', default: 9001, describe: 'Tune on seeds under 100, and report on others' },
    time: { type: 'number', default: 10 },
    threads: { type: 'number' },
    rival: {
      type: 'string',
      describe: 'chains or textbook (our baselines; needs g++), or a shell command in which {seed} is filled in',
    },
    'to-z0': { type: 'boolean', default: true, describe: 'Where Z0 was reached, also time a run that stops there' },
  })
  .example('npm run bench:solve -- --rival chains', '')
  .version(false)
  .strict()
  .parseSync();

const seeds = Array.from({ length: options.runs }, (_, index) => options.firstSeed + index);
const scratch = mkdtempSync(join(tmpdir(), 'aerobatics-bench-'));

function compiledBaseline(name) {
  const program = join(scratch, name);
  runOrThrow('g++', ['-O2', '-std=c++17', '-o', program, join(ROOT, 'scripts', 'baselines', `${name}.cpp`)]);
  return `"${program}" ${options.time} {seed}`;
}

const rival = ['chains', 'textbook'].includes(options.rival) ? compiledBaseline(options.rival) : options.rival;

/** Each row has a name, and an input's text for each seed. */
function rows() {
  if (options.dir) {
    return readdirSync(options.dir)
      .filter((name) => statSync(join(options.dir, name)).isFile())
      .map((name) => ({ name, text: readFileSync(join(options.dir, name), 'utf8') }))
      .filter(({ text }) => parseInput(text).ok)
      .map(({ name, text }) => ({ name, inputFor: () => text }));
  }
  return options.shapes.flatMap((shape) =>
    options.sizes.map((n) => ({
      name: `${shape} ${n}`,
      inputFor: (seed) => formatInput(generate({ n, z0: z0For(n), shape, seed })),
    })),
  );
}

function runSolver(input, seed, flags) {
  const inputPath = join(scratch, 'a.in');
  const outputPath = join(scratch, 'a.out');
  writeFileSync(inputPath, input);
  rmSync(outputPath, { force: true });
  const threads = options.threads ? ['--threads', options.threads] : [];
  const args = [
    'solve',
    inputPath,
    '-o',
    outputPath,
    '--json',
    '--seed',
    seed,
    '--time',
    options.time,
    ...threads,
    ...flags,
  ];
  const run = measured(AEROBATICS, args.map(String));
  if (run.status !== 0) throw new Error(run.stderr);
  const { upperBound, optimal } = JSON.parse(run.stdout).cases[0];
  return {
    ...grade(input, readFileSync(outputPath)),
    upperBound,
    optimal,
    seconds: run.seconds,
    megabytes: run.megabytes,
  };
}

function runRival(input, seed) {
  const { stdout } = timed(rival.replaceAll('{seed}', seed), [], { input, shell: true });
  const { z, message } = grade(input, stdout, { mode: 'lenient' });
  if (z === null) throw new Error(`The rival gave no route: ${message}`);
  return z;
}

/** The solver and the rival run in turn, never at once. */
function measure({ name, inputFor }) {
  const runs = seeds.map((seed) => {
    const input = inputFor(seed);
    const ours = runSolver(input, seed, ['--maximize']);
    const toZ0 = options.toZ0 && ours.status === 'full' ? runSolver(input, seed, []) : null;
    const rivalZ = options.rival ? runRival(input, seed) : null;
    console.error(
      `${name}, seed ${seed}: ${ours.z.toFixed(2)}, bound ${ours.upperBound.toFixed(2)}${rivalZ === null ? '' : `, rival ${rivalZ.toFixed(2)}`}`,
    );
    return { ...ours, rivalZ, secondsToZ0: toZ0?.status === 'full' ? toZ0.seconds : Infinity };
  });
  const column = (pick) => runs.map(pick);
  const medianAndWorst = (values) => [median(values).toFixed(2), Math.min(...values).toFixed(2)];
  const share = (holds) => `${runs.filter(holds).length}/${runs.length}`;
  const gaps = column((run) => run.upperBound - run.z);
  const toZ0 = median(column((run) => run.secondsToZ0));
  return [
    name,
    ...medianAndWorst(column((run) => run.z)),
    ...[median(gaps), Math.max(...gaps)].map((gap) => gap.toFixed(2)),
    share((run) => run.optimal),
    share((run) => run.status === 'full'),
    median(column((run) => run.seconds)).toFixed(2),
    toZ0 < Infinity ? toZ0.toFixed(1) : '-',
    Math.max(...column((run) => run.megabytes)).toFixed(0),
    ...(options.rival ? [...medianAndWorst(column((run) => run.rivalZ)), share((run) => run.z >= run.rivalZ)] : []),
  ];
}

try {
  const rivalHead = options.rival ? ['Rival', 'Worst', 'Ours ≥'] : [];
  const head = [
    'Input',
    'Median Z',
    'Worst',
    'Gap',
    'Worst',
    'Proved',
    'Full',
    'Wall s',
    'To Z0 s',
    'Peak MB',
    ...rivalHead,
  ];
  const colAligns = head.map((_, index) => (index === 0 ? 'left' : 'right'));
  const table = new Table({ head, colAligns, style: { head: [], border: [], compact: true } });
  table.push(...rows().map(measure));
  console.log(`${machine()}\n${table}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

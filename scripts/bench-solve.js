// Measures the solver, and any rival, on generated inputs or a folder. Run with `npm run bench:solve -- --help`.
import Table from 'cli-table3';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import yargs from 'yargs/yargs';
import { formatInput, generate, grade, parseInput, SHAPES } from '../dist/index.js';
import { machine, measured, median, timed } from './lib/measure.js';
import { AEROBATICS, ROOT, runOrThrow } from './lib/project.js';

/** The contest's hardest targets for each size. */
const z0For = (n) => (n <= 200 ? 143 : 156);

const options = yargs(process.argv.slice(2))
  .options({
    dir: { type: 'string', array: true, describe: 'Inputs or folders of them, in place of generated ones' },
    beside: { type: 'string', describe: 'Another checkout, built, whose solver gets the same runs' },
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
    return options.dir
      .flatMap((path) => (statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : path))
      .filter((path) => statSync(path).isFile())
      .map((path) => ({ name: basename(path), text: readFileSync(path, 'utf8') }))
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

function runSolver(input, seed, flags, command) {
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
  const run = measured(command, args.map(String));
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

/** Runs a solver with --maximize, and then, if that reaches Z0, times a run that stops there. */
function runBothWays(input, seed, command) {
  const run = runSolver(input, seed, ['--maximize'], command);
  const toZ0 = options.toZ0 && run.status === 'full' ? runSolver(input, seed, [], command) : null;
  return { ...run, secondsToZ0: toZ0?.status === 'full' ? toZ0.seconds : Infinity };
}

/** The solvers and the rival run in turn, never at once. */
function measure({ name, inputFor }) {
  const runs = seeds.map((seed) => {
    const input = inputFor(seed);
    const ours = runBothWays(input, seed, AEROBATICS);
    const other = options.beside && runBothWays(input, seed, join(options.beside, 'dist/aerobatics.cjs'));
    const rivalZ = options.rival ? runRival(input, seed) : null;
    console.error(`${name}, seed ${seed}: ${ours.z.toFixed(2)}, bound ${ours.upperBound.toFixed(2)}`);
    return { ...ours, other, rivalZ };
  });
  return { name, runs };
}

const gapOf = ({ upperBound, z }) => upperBound - z;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const medianOf = (pick) => (runs) => median(runs.map(pick)).toFixed(2).replace('Infinity', '-');
const countOf = (holds) => (runs) => `${runs.filter(holds).length}/${runs.length}`;

const COLUMNS = {
  'Median Z': medianOf((run) => run.z),
  'Worst Z': (runs) => Math.min(...runs.map((run) => run.z)).toFixed(2),
  Gap: medianOf(gapOf),
  'Worst gap': (runs) => Math.max(...runs.map(gapOf)).toFixed(2),
  Proved: countOf((run) => run.optimal),
  Full: countOf((run) => run.status === 'full'),
  'Wall s': medianOf((run) => run.seconds),
  'To Z0 s': medianOf((run) => run.secondsToZ0),
  'Peak MB': (runs) => Math.max(...runs.map((run) => run.megabytes)).toFixed(0),
  ...(options.beside && {
    'Other Z': medianOf((run) => run.other.z),
    'Other gap': medianOf((run) => gapOf(run.other)),
    'Other wall s': medianOf((run) => run.other.seconds),
    'Other to Z0 s': medianOf((run) => run.other.secondsToZ0),
  }),
  ...(options.rival && { Rival: medianOf((run) => run.rivalZ), 'Ours ≥': countOf((run) => run.z >= run.rivalZ) }),
};

function summaryOf(runs) {
  const gaps = sum(runs.map(gapOf)).toFixed(2);
  const megabytes = COLUMNS['Peak MB'](runs);
  return `${COLUMNS.Proved(runs)} proved optimal, the gaps add up to ${gaps}°, and the peak is ${megabytes} MB`;
}

try {
  const measuredRows = rows().map(measure);
  const head = ['Input', ...Object.keys(COLUMNS)];
  const colAligns = head.map((_, index) => (index === 0 ? 'left' : 'right'));
  const table = new Table({ head, colAligns, style: { head: [], border: [], compact: true } });
  table.push(...measuredRows.map(({ name, runs }) => [name, ...Object.values(COLUMNS).map((cell) => cell(runs))]));
  const all = measuredRows.flatMap(({ runs }) => runs);
  console.log(`${machine()}\n${table}\nThis checkout: ${summaryOf(all)}`);
  if (options.beside) {
    console.log(`The other:     ${summaryOf(all.map(({ other }) => other))}`);
    console.log(`Mean change in Z: ${(sum(all.map(({ z, other }) => z - other.z)) / all.length).toFixed(3)}°`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

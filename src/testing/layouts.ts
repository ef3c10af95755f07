// Seeded folders of inputs and outputs, as people have them.
import fc from 'fast-check';
import { lines, SAMPLE_INPUT, SAMPLE_OUTPUT, TABLE, upTo } from './cases.js';
import { zipOf } from './files.js';

/** Each input's points lie round a circle. They are numbered in a shuffled order, which differs for each subtask. */
const ORDERS = TABLE.map(
  ([n], at) => fc.sample(fc.shuffledSubarray(upTo(n), { minLength: n }), { seed: at, numRuns: 1, unbiased: true })[0],
);
const checkpointAt = (id, place) => ORDERS[id - 1][place];

export function circleInput(id) {
  const [n, z0] = TABLE[id - 1];
  const points = [];
  for (let place = 0; place < n; place++) {
    const angle = (2 * Math.PI * place) / n;
    points[checkpointAt(id, place) - 1] = [Math.cos(angle), Math.sin(angle)]
      .map((unit) => Math.round(9e6 * unit))
      .join(' ');
  }
  return lines([`${n} ${z0}`, ...points]);
}

/** Going round k places at a time gives Z = 180 − 360k / N. `full` passes Z0, `fair` has about 88°, and `poor` 15°. */
const STEPS = {
  full: { 15: 1, 200: 1, 1000: 1 },
  fair: { 15: 4, 200: 51, 1000: 251 },
  poor: { 15: 7, 200: 91, 1000: 451 },
};

export function circleRoute(id, quality) {
  const [n] = TABLE[id - 1];
  return upTo(n).map((stop) => checkpointAt(id, (stop * STEPS[quality][n]) % n));
}

export const circleOutput = (id, quality = 'full') => lines(circleRoute(id, quality));

/** Output files for the subtasks in `ids`. In `pattern`, # stands for the subtask. */
export const circleOutputs = (pattern, quality = 'full', ids = upTo(6)) =>
  Object.fromEntries(ids.map((id) => [pattern.replaceAll('#', id), circleOutput(id, quality)]));

const INPUTS = upTo(6).map(circleInput);
export const CIRCLE_INPUTS = Object.fromEntries(INPUTS.map((text, at) => [`input_0${at + 1}.txt`, text]));
const INPUT_STYLES = [
  ['input_0#.txt', 1],
  ['input_0#.txt', 1],
  ['0#.in', 1],
  ['0#.txt', 1],
  ['input#.txt', 0],
  ['0#.in', 0],
];
const OUTPUT_STYLES = [
  ...['output_0#.txt.txt', 'output_0# (1).txt', 'alice_output_0#.txt', 'output_0#.txt', 'out#.txt', '#.ans'].map(
    (style) => [style, 1],
  ),
  ['output_00#.txt', 0],
  ['case#_out.txt', 0],
];
const STRAYS = {
  'notes.txt': 'try annealing',
  'scores.txt': '1 107\n2 144\n',
  'solution.cpp': 'int main() {}',
  'log_3.txt': 'step 1',
  'sample.out': SAMPLE_OUTPUT,
  'samples/output_01.txt': SAMPLE_OUTPUT,
};
const named = ([pattern, first], id) => pattern.replace('#', id - 1 + first);
const usualFor = (input) =>
  input.startsWith('input') ? input.replace('input', 'output') : input.replace(/\..*/, '.out');
const quality = fc.constantFrom('full', 'full', 'fair', 'poor', 'junk', 'next', null);
const qualities = fc.array(quality, { minLength: 6, maxLength: 6 });
const some = (values) => fc.subarray(values, { maxLength: 2 });
const submission = fc.record({ style: fc.option(fc.constantFrom(...OUTPUT_STYLES), { freq: 2 }), qualities });

function contentsOf(id, kind) {
  if (kind === 'junk') return 'debug\n';
  return lines(kind === 'next' ? circleRoute((id % 6) + 1, 'full') : circleRoute(id, kind));
}

/**
 * A random folder of inputs and one of outputs. `inputs` and `outputs` map each path to its contents. `placed` lists
 * the output files, each with the subtask that it was saved for.
 */
export const layouts = fc
  .record({
    inputStyle: fc.constantFrom(...INPUT_STYLES),
    inputStrays: some(['scores.txt', 'notes.txt', 'sample.in']),
    first: submission,
    main: fc.constantFrom('', '', '', 'best/', 'task#/'),
    second: fc.option(fc.tuple(fc.constantFrom('old/', 'v2/final/', 'earlier.zip/'), submission), { freq: 2 }),
    backups: some(
      upTo(6).flatMap((id) => [
        [id, 'final_0#.txt'],
        [id, '*.bak'],
      ]),
    ),
    strays: some(Object.keys(STRAYS)),
  })
  .map(({ inputStyle, inputStrays, first, main, second, backups, strays }) => {
    const inputName = (id) => named(inputStyle, id);
    const placed = [];
    const place = (id, folder, name, kind) =>
      kind &&
      placed.push({
        id,
        kind,
        path: folder.replace('#', id) + name,
        isUsual: name === usualFor(inputName(id)),
        text: contentsOf(id, kind),
      });
    for (const [folder, { style, qualities }] of [[main, first], ...(second ? [second] : [])]) {
      for (const id of upTo(6))
        place(id, folder, style ? named(style, id) : usualFor(inputName(id)), qualities[id - 1]);
    }
    for (const [id, style] of backups)
      place(id, '', named([style, inputStyle[1]], id).replace('*', usualFor(inputName(id))), 'full');

    const [zipped, plain] = [true, false].map((isZipped) =>
      placed.filter(({ path }) => path.startsWith('earlier.zip/') === isZipped),
    );
    const outputs = Object.fromEntries([
      ['readme.md', ''],
      ...strays.map((path) => [path, STRAYS[path]]),
      ...plain.map(({ path, text }) => [path, text]),
    ]);
    if (zipped.length > 0)
      outputs['earlier.zip'] = zipOf(Object.fromEntries(zipped.map(({ path, text }) => [path.split('/')[1], text])));
    const inputs = Object.fromEntries([
      ...upTo(6).map((id) => [inputName(id), INPUTS[id - 1]]),
      ...inputStrays.map((name) => [name, STRAYS[name] ?? SAMPLE_INPUT]),
    ]);
    // A failing run prints this, and not thousands of lines.
    const summary = () =>
      JSON.stringify([Object.keys(inputs), strays, placed.map(({ path, kind }) => `${path} ${kind}`)]);
    return { inputs, outputs, placed, [fc.toStringMethod]: summary };
  });

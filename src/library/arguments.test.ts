import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as library from './index.js';
import { bruteForceCosine } from '../testing/brute-force.js';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../testing/cases.js';
import { runScript } from '../testing/commands.js';
import { ROOT } from '../testing/files.js';

const ROUTE = [5, 3, 1, 7, 6, 4, 2];
const SIZE = { n: 5, z0: 90, seed: 1 };

test.each([
  ['grade', [SAMPLE_INPUT, ROUTE, { mode: 'Strict' }], 'mode must be one of default, strict, lenient, not "Strict"'],
  ['grade', [SAMPLE_INPUT, ROUTE, { points: -5 }], 'points must be finite and at least 0, not -5'],
  ['grade', [SAMPLE_INPUT, ROUTE, { points: Infinity }], 'points must be'],
  ['grade', [SAMPLE_INPUT, ROUTE, { name: 3 }], 'name must be a string'],
  ['grade', [SAMPLE_INPUT, ROUTE, 'strict'], 'the options must be an object'],
  ['grade', [SAMPLE_INPUT, null], 'the output must be text, a Uint8Array or an array, not null'],
  ['grade', [SAMPLE_INPUT, [Symbol()]], 'the output[0] must be a number'],
  ['grade', [null, ROUTE], 'the input must be'],
  ['grade', [{ z0: 90, points: [null] }, ROUTE], 'points[0] must be an object'],
  ['grade', [{ z0: 90, points: [[1, 2]] }, ROUTE], 'points[0].x must be a number'],
  ['parseInput', [7], 'the data must be'],
  ['parseInput', [SAMPLE_INPUT, { mode: 'loose' }], 'mode must be'],
  ['parseOutput', [SAMPLE_OUTPUT], 'n must be an integer'],
  ['formatInput', [{}], 'the input must be'],
  ['formatOutput', ['123'], 'the route must be an array'],
  ['summarize', [[{}]], 'cases[0].name must be'],
  ['getAngle', [0, 0, 1, 1], 'must be a number, not undefined'],
  ['scoreFraction', [-1, 90], 'z must be from 0 to 180'],
  ['totalScore', [['1', '2']], 'a score must be a number'],
  ['findSubtask', ['15', 100], 'n must be a number'],
  ['upperBound', [undefined], 'the input must be'],
  ['generate', [], 'the options must be an object'],
  ...[{ n: 2 }, { n: 1001 }, { n: 3.5 }, { z0: 180 }, { seed: -1 }, { seed: 2 ** 32 }, { shape: 'constructor' }].map(
    (wrong) => ['generate', [{ ...SIZE, ...wrong }], `${Object.keys(wrong)} must be`],
  ),
  ...[
    { time: -1 },
    { time: NaN },
    { threads: 0 },
    { steps: 0.5 },
    { seed: -1 },
    { start: [1, 1, 2] },
    { start: 5 },
    { maximize: 'no' },
    { onProgress: true },
    { signal: new AbortController() },
  ].map((wrong) => ['solve', [SAMPLE_INPUT, wrong], `${Object.keys(wrong)} must be`]),
])('%s refuses bad arguments (%#)', async (name, args, message) => {
  const error = await (async () => library[name](...args))().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(library.AerobaticsError);
  expect(error.message).toContain(message);
});

test('typed arrays, bytes of another realm and null options are ordinary arguments', () => {
  const foreignBytes = runInNewContext('Uint8Array').from(Buffer.from(SAMPLE_OUTPUT));
  for (const output of [Int32Array.from(ROUTE), ROUTE.map(String), foreignBytes]) {
    expect(library.grade(SAMPLE_INPUT, output, { mode: null, points: null }).z).toBeCloseTo(68.19859, 5);
  }
});

test('points with getters are solved as plain ones are', async () => {
  class Place {
    #point;
    constructor(point) {
      this.#point = point;
    }
    get x() {
      return this.#point.x;
    }
    get y() {
      return this.#point.y;
    }
  }
  const { z0, points } = library.generate({ n: 12, z0: 179, seed: 1 });
  const { z, optimal } = await library.solve({ z0, points: points.map((point) => new Place(point)) });
  expect(optimal).toBe(true);
  expect(z).toBeCloseTo((Math.acos(bruteForceCosine(points)) * 180) / Math.PI, 9);
});

test('no failure leaves a thread that keeps the process alive', () => {
  const program = `import { generate, solve } from './dist/index.js';
    const fail = () => { throw new Error('failed'); };
    for (const options of [{ signal: new AbortController() }, { onProgress: fail }]) {
      await solve(generate({ n: 99, z0: 179, seed: 1 }), { time: 1000, ...options }).catch(({ name }) => console.log(name));
    }`;
  const run = runScript('--input-type=module', ['-e', program], { cwd: ROOT, timeout: 60_000 });
  expect(run).toMatchObject({ status: 0, stdout: 'AerobaticsError\nError\n' });
});

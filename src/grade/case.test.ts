import { expect, test } from 'vitest';
import { InputError } from '../common/errors.js';
import { parseInput } from '../format/input.js';
import { grade } from '../library/grading.js';
import { lineInput, SAMPLE_INPUT, SAMPLE_OUTPUT, upTo } from '../testing/cases.js';
import { gradeCase, gradeRoute } from './case.js';
import { readInputCase } from './input-case.js';
import { isBetter, isValid } from './result.js';

test('the sample', () => {
  expect(grade(SAMPLE_INPUT, SAMPLE_OUTPUT, { name: 'sample' })).toEqual({
    name: 'sample',
    subtask: null,
    n: 7,
    z0: 90,
    status: 'partial',
    z: expect.closeTo(68.19859, 5),
    worstCheckpoint: 6,
    fraction: expect.closeTo(0.615, 3),
    score: null,
    maxScore: null,
    message: null,
    warnings: [],
    origin: null,
  });
});

test('Z equal to Z0 is full', () => {
  expect(grade(lineInput(5, 90, { corner: true }), upTo(5))).toMatchObject({ status: 'full', z: 90, fraction: 1 });
});

test('there is no epsilon: a true 45° that comes out just under 45 is partial', () => {
  // (a, b) and k(a − b, a + b) meet at exactly 45°. The expected double is glibc's.
  const under = grade('3 45\n14569 83644\n0 0\n-483525 687491\n', [1, 2, 3]);
  expect(under).toMatchObject({ z: 44.999999999999986, status: 'partial' });
  expect(under.fraction).toBeLessThan(1);
});

test('S comes from N and Z0, and `points` serves only outside the table', () => {
  expect(grade(lineInput(200, 134), upTo(200), { points: 7 })).toMatchObject({ subtask: 3, score: 15, maxScore: 15 });
  expect(grade(lineInput(200, 135), upTo(200), { points: 7 })).toMatchObject({ subtask: null, score: 7, maxScore: 7 });
});

test('a bad output is a verdict, and a bad input an error', () => {
  expect(grade(lineInput(15, 100), [1.5])).toMatchObject({ status: 'invalid', z: null, fraction: 0, score: 0 });
  expect(() => grade('2 90\n0 0\n1 1\n', [1, 2])).toThrow(InputError);
  const points = [0, 1, 2.5].map((x) => ({ x, y: 0 }));
  expect(() => grade({ z0: 90, points }, [1, 2, 3])).toThrow('integer coordinates');
});

test('the sharpest turn is given with its neighbours and its line in the file, not its position', () => {
  const sharpestOf = (data) =>
    gradeCase(readInputCase(SAMPLE_INPUT, 'a'), { name: 'b', data }, { mode: 'lenient' }).sharpest;
  expect(sharpestOf('\n5\n3\n\n1\n7\n6\n4\n2\n')).toEqual({ previous: 7, next: 4, line: 7 });
  expect(sharpestOf('5 3 1\n7 6 4\n2\n').line).toBe(2);
});

test('a partial score is that share of the points, and no route has none outside the table', () => {
  expect(grade(SAMPLE_INPUT, SAMPLE_OUTPUT, { points: 10 }).score).toBeCloseTo(6.15, 2);
  expect(grade(SAMPLE_INPUT, '')).toMatchObject({ score: null, message: 'output: the file is empty' });
  expect(
    gradeCase(readInputCase(SAMPLE_INPUT, 'a'), { name: 'b', status: 'missing', reason: 'gone' }).result,
  ).toMatchObject({ status: 'missing', message: 'b: gone' });
});

test('the mode and the warnings apply to both files', () => {
  const [input, output] = [SAMPLE_INPUT, SAMPLE_OUTPUT].map((text) => `\ufeff${text}`);
  const startsOf = ({ warnings }) => warnings.map((warning) => warning.split(':')[0]);
  expect([grade(input, output), grade(input, '')].map(startsOf)).toEqual([
    ['input, line 1', 'output, line 1'],
    ['input, line 1'],
  ]);
  expect(() => grade(input, SAMPLE_OUTPUT, { mode: 'strict' })).toThrow(InputError);
});

test('an input named for another subtask gets a warning', () => {
  const warningsAs = (name, z0 = 100) => grade(parseInput(lineInput(15, z0)).value, upTo(15), { name }).warnings;
  expect(warningsAs('input_01.txt')).toEqual([]);
  expect(warningsAs('input_02.txt')).toEqual([
    'input_02.txt is named for subtask 2 (N = 200, Z0 = 143) but has N = 15, Z0 = 100, so it is graded as subtask 1',
  ]);
  expect(warningsAs('input_01.txt', 99)[0]).toContain('without points');
  expect(() => grade({ z0: 90, points: [] }, [])).toThrow('N is 0');
});

test('of equally sharp turns the first is named, and any route beats none', () => {
  const input = readInputCase(lineInput(4, 90), 'a');
  const [none, back, straight] = [[], [1, 3, 2, 4], [1, 2, 3, 4]].map((route) => gradeRoute(input, route).result);
  expect(back).toMatchObject({ z: 0, worstCheckpoint: 3 });
  expect(isBetter(back, none), 'a route beats none').toBe(true);
  expect(isBetter(none, back), 'none beats a route').toBe(false);
  expect(isBetter(straight, back), 'a larger Z beats a smaller').toBe(true);
  expect(isBetter(back, straight), 'a smaller Z beats a larger').toBe(false);
  expect(isBetter(back, back), 'a route beats itself').toBe(false);
  expect(isValid(back), 'a Z of 0 is valid').toBe(true);
  expect(isValid(none), 'no route is valid').toBe(false);
});

test('an output that cannot be read is malformed, and a route that is no permutation is called "output"', () => {
  const input = readInputCase(lineInput(3, 90), 'a');
  expect(gradeCase(input, { name: 'b', status: 'invalid', reason: 'too large' }).refusal.kind).toBe('format');
  expect(gradeRoute(input, [1, 1, 2]).result.message).toMatch(/^output, line 2/);
});

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { upTo } from '../testing/cases.js';
import { testdata } from '../testing/files.js';
import { locate } from './diagnostic.js';
import { formatOutput, parseOutput } from './output.js';

const DIAGNOSES = JSON.parse(readFileSync(testdata('wrong', 'diagnoses.json'), 'utf8'));

test.each(readdirSync(testdata('wrong')).filter((name) => name.endsWith('.txt')))('%s gets its diagnosis', (name) => {
  const { refusal } = parseOutput(readFileSync(testdata('wrong', name)), 7);
  expect(DIAGNOSES).toHaveProperty([name]);
  expect(locate(name, refusal)).toContain(DIAGNOSES[name]);
});

test('printing then parsing is the identity', () => {
  const routes = fc.integer({ min: 3, max: 1000 }).chain((n) => fc.shuffledSubarray(upTo(n), { minLength: n }));
  fc.assert(
    fc.property(routes, (route) => void expect(parseOutput(formatOutput(route), route.length).value).toEqual(route)),
  );
});

test('only --lenient reads several numbers on a line', () => {
  expect(parseOutput('2 3\n1\n', 3, { mode: 'lenient' }).value).toEqual([2, 3, 1]);
  expect(parseOutput('2 3\n1\n', 3, { mode: 'strict' }).ok).toBe(false);
});

test.each(['\n', '\r\n', '\r', '\r\r\n'])('every refusal counts lines that end in %j alike', (lineEnd) => {
  for (const stray of ['x', '\0']) expect(parseOutput(['1', '2', stray].join(lineEnd), 3).refusal.line).toBe(3);
});

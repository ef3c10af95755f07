import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instances } from '../testing/arbitraries.js';
import { lineInput, SAMPLE_OUTPUT } from '../testing/cases.js';
import { parseCanonicalInput } from '../commands/validate/canonical.js';
import { formatInput, parseInput, readHeader } from './input.js';

test('printing then parsing is the identity', () => {
  fc.assert(
    fc.property(fc.oneof(instances(), instances({ reach: 2 })), (instance) => {
      expect(parseCanonicalInput(Buffer.from(formatInput(instance)))).toEqual({
        ok: true,
        value: instance,
        warnings: [],
      });
    }),
  );
});

test('the limits themselves are allowed', () => {
  expect(parseInput('3 1\n10000000 0\n-6000000 8000000\n0 -10000000\n').ok).toBe(true);
  expect(parseInput(lineInput(1000, 179)).ok).toBe(true);
});

test.each([
  [lineInput(2, 90), 1, 'N is 2'],
  [lineInput(1001, 90), 1, 'N is 1001'],
  [lineInput(3, 0), 1, 'Z0 is 0'],
  [lineInput(3, 180), 1, 'Z0 is 180'],
  ['3 90\n0 0\n10000000 1\n1 1\n', 3, 'too far'],
  ['3 90\n0 0\n1 1\n8000000 8000000\n', 4, 'too far'],
  [`3 90\n0 0\n1 1\n${'9'.repeat(400)} 0\n`, 4, 'too far'],
  ['3 90\n0 0\n\n1 1\n-0 0\n', 5, 'repeats checkpoint 1'],
  ['3 90\n0 0\n0 2048\n0 0\n', 4, 'repeats checkpoint 1'],
  ['3 90\n0 0\n1 1\n', 3, 'ends after 2 points, expected 3'],
  ['3 90\n0 0\n1 1\n2 2\n3 3\n', 5, 'expected the end of the file'],
  ['3 90\n0 0\n1\n2 2\n', 3, 'found 1 number, "1", expected two integers'],
  ['3,90\n0,0\n1,1\n2,2\n', 1, 'commas'],
  ['N Z0\n3 90\n0 0\n1 1\n2 2\n', 1, 'title line'],
  ['5000 90\n0 0\n', 1, 'N is 5000'],
  ['3\n', 1, 'found 1 number, "3", expected two integers, "N Z0"'],
  ['3 90\n0 0\ndone\n2 2\n', 3, 'remove any debug text or comment'],
  [SAMPLE_OUTPUT, 1, 'arguments swapped'],
])('refusal %# names line and cause', (text, line, cause) => {
  expect(parseInput(text).refusal).toMatchObject({ line, message: expect.stringContaining(cause) });
});

test.each([
  ['3 90\r\n0 0\r\n1 1\r\n2 2\r\n', 1, 'not CRLF'],
  ['3 90\n0  0\n1 1\n2 2\n', 2, 'single spaces'],
  ['3 90\n0 0\n1 1\n2 2 \n', 4, 'single spaces'],
  ['3 90\n0 0\n1 1\n2 2', 4, 'final newline'],
  ['3 90\n0 0\n1 1\n2 2\n\n', 5, 'blank line'],
  ['3 90\n0 0\n1 1\n2 2\n ', 5, 'blank line'],
])('non-canonical file %# is read, but fails the canonical check', (text, line, cause) => {
  expect(parseInput(text).ok).toBe(true);
  expect(parseCanonicalInput(Buffer.from(text)).refusal).toMatchObject({
    line,
    message: expect.stringContaining(cause),
  });
});

test('the header is read whatever follows, and only if it is two integers', () => {
  expect(['3 90\nx', '3\n90', 'N Z0', ''].map(readHeader)).toEqual([{ n: 3, z0: 90 }, null, null, null]);
  expect(readHeader('3\u00a090\n')).toEqual({ n: 3, z0: 90 });
});

test('points at opposite edges of the disc are not taken for each other', () => {
  expect(parseInput('4 1\n0 10000000\n1 -9999999\n-1 9999999\n0 -10000000\n').ok).toBe(true);
});

test('a refusal is of the kind "value" where the integers are all there, and break a rule', () => {
  const texts = [lineInput(3, 180), '3 90\n0 0\n1 1\n0 0\n', '3 90\n0 0\n'];
  expect(texts.map((text) => parseInput(text).refusal.kind)).toEqual(['value', 'value', 'format']);
});

test('a full-width minus is a minus', () => {
  expect(parseInput('3 90\n0 0\n\uff0d1 1\n2 2\n').value.points[1]).toEqual({ x: -1, y: 1 });
});

// The reading table of docs/formats.md, for inputs and outputs alike.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damaged } from '../testing/arbitraries.js';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../testing/cases.js';
import { parseCanonicalInput } from '../commands/validate/canonical.js';
import { parseInput } from './input.js';
import { parseOutput } from './output.js';

const POINTS = [
  [3, 1],
  [2, 5],
  [0, 2],
  [-1, 6],
  [-3, 1],
  [-1, -4],
  [4, -2],
].map(([x, y]) => ({ x, y }));
const MODES = ['default', 'strict', 'lenient'];

const HARMLESS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  padding: (text) => text.replaceAll(' ', ' \t ').replaceAll('\n', '\t\n '),
  'blank lines at the end': (text) => text + '\n \n\r\n',
  'no final newline': (text) => text.trimEnd(),
};
const QUIRKS = {
  BOM: (text) => Buffer.from('\ufeff' + text),
  'UTF-16': (text) => Buffer.from('\ufeff' + text.replaceAll('\n', '\r\n'), 'utf16le'),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from('\ufeff' + text, 'utf16le').swap16(),
  'lone CR': (text) => text.replaceAll('\n', '\r'),
  'CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
  'a blank first line': (text) => '\n' + text,
  'a blank inner line': (text) => text.replace('\n', '\n\n'),
  '+5': (text) => text.replace('5', '+5'),
  '05': (text) => text.replace('5', '05'),
  'Ctrl-Z': (text) => text + '\x1a',
};
const PASTED = {
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'ideographic spaces': (text) => text.replaceAll(' ', '\u3000'),
  'U+2212': (text) => text.replaceAll('-', '\u2212'),
  'full-width digits': (text) => text.replaceAll('1', '１').replaceAll('9', '９').replaceAll('0', '０'),
};

describe.each([
  ['an input', SAMPLE_INPUT, (data, mode) => parseInput(data, { mode }), { z0: 90, points: POINTS }, PASTED],
  ['an output', SAMPLE_OUTPUT, (data, mode) => parseOutput(data, 7, { mode }), [5, 3, 1, 7, 6, 4, 2], {}],
])('%s', (_, text, parse, value, moreQuirks) => {
  test.each(Object.entries(HARMLESS))('with %s is read in every mode', (_, change) => {
    for (const mode of MODES) expect(parse(change(text), mode)).toEqual({ ok: true, value, warnings: [] });
  });

  test.each(Object.entries({ ...QUIRKS, ...moreQuirks }))('with %s warns, and only --strict refuses', (_, change) => {
    const warnings = [{ message: expect.stringContaining('a judge may refuse') }];
    expect(parse(change(text), 'default')).toMatchObject({ ok: true, value, warnings });
    expect(parse(change(text), 'strict').ok).toBe(false);
    expect(parse(change(text), 'lenient')).toEqual({ ok: true, value, warnings: [] });
  });

  test.each(['5,', '5.0', '5e0', '0x5', 'five', '5 5 5', '--5'])('with %s is refused in every mode', (stray) => {
    for (const mode of MODES) expect(parse(text.replace('5', stray), mode).ok).toBe(false);
  });

  test('over 1 MiB is refused, and up to it is read', () => {
    expect(parse(text.padEnd(2 ** 20)).ok).toBe(true);
    expect(parse(text.padEnd(2 ** 20 + 1)).refusal.message).toContain('size limit');
  });

  test('of any bytes gives a value or a short, printable refusal', () => {
    const bytes = fc.oneof(fc.uint8Array({ maxLength: 60 }), damaged(text));
    fc.assert(
      fc.property(bytes, fc.constantFrom(...MODES), (data, mode) => {
        const parsed = parse(data, mode);
        expect(parsed.ok ? 'read' : parsed.refusal.message).toMatch(/^\P{Cc}{1,400}$/u);
      }),
      { numRuns: 2000 },
    );
  });
});

test.each([
  ['\ufeff3 90\n0 0\n1 1\n2 2\n', 1, 'byte-order mark'],
  ['3 90\n0 0\n1 1\n2 2\n\x1a\n', 5, 'Ctrl-Z'],
  ['3 90\n0 0\r1 1\n2 2\n', 2, 'lone CR'],
  ['3 90\n0 0\n\n1 1\n2 2\n', 3, 'the line is blank'],
  ['3 90\n0 0\n1 1\n2 -02\n', 4, '"-02" has a needless sign or leading zero'],
  ['3 90\n0 0\n\uff0d1 1\n2 2\n', 3, 'found U+FF0D, as in text pasted'],
  ['3\u00a090\n0 0\n1 1\n2 2\n', 1, 'found U+00A0'],
  ['\uff13 90\n0 0\n1 1\n2 2\n', 1, 'found U+FF13'],
])('the warning for quirk %# names its line', (text, line, cause) => {
  expect(parseInput(text).warnings).toEqual([{ line, message: expect.stringContaining(cause) }]);
  expect(parseCanonicalInput(Buffer.from(text)).refusal).toMatchObject({
    line,
    message: expect.stringContaining(cause),
  });
});

test.each(['-', '+', '1-', ':', '/'])('%s is no number', (token) =>
  expect(parseInput(`3 90\n0 0\n1 1\n2 ${token}\n`).ok).toBe(false),
);

test('a lone CR is noticed as the first character too', () => {
  expect(parseOutput('\r1\n2\n3\n', 3).warnings[0].message).toContain('lone CR');
});

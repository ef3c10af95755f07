import type { Instance } from '../../task/instance.js';
import { refuse, type Parsed } from '../../format/diagnostic.js';
import { formatInput, parseInput } from '../../format/input.js';
import { quote } from '../../common/text.js';

/** Parses an input for `validate --strict`, which requires exactly the bytes that `formatInput` would write. */
export function parseCanonicalInput(bytes: Uint8Array): Parsed<Instance> {
  const parsed = parseInput(bytes, { mode: 'strict' });
  if (!parsed.ok) return parsed;

  const found = new TextDecoder().decode(bytes).split('\n');
  const expected = formatInput(parsed.value).split('\n');
  const index = found.findIndex((text, at) => text !== expected[at]);
  if (index >= expected.length - 1) return refuse(expected.length, 'found a blank line, expected the end of the file');
  if (index >= 0) {
    const cause = found[index].endsWith('\r') ? 'lines must end with LF, not CRLF' : 'use single spaces only';
    return refuse(index + 1, `found ${quote(found[index])}, expected ${quote(expected[index])}; ${cause}`);
  }
  if (found.length < expected.length) return refuse(found.length, 'the final newline is missing');
  return parsed;
}

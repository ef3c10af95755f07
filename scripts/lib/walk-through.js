// Follows docs/walk-through.md to the letter, in an empty folder.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

/** `type` runs one line in the folder, and gives what it printed; it throws if the line fails. */
export function followWalkThrough(folder, type) {
  const text = readFileSync(join(ROOT, 'docs', 'walk-through.md'), 'utf8');
  const steps = text.matchAll(
    /^ {3}(?<line>(?:aerobatics|grade|g\+\+) .*)|in `(?<file>\S+)`, raise .* from `(?<from>\d+)` to `(?<to>\d+)`/gm,
  );
  let printed = '';
  for (const { line, file, from, to } of [...steps].map(({ groups }) => groups)) {
    if (line) printed += type(line);
    else writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));
  }
  // Another C++ library draws other numbers from the same seeds, so the gain may not be beyond doubt there.
  assert.match(printed, /^v2 (is better|scores .* more) than v1/m, 'the better program must score more');
  const totals = [...printed.matchAll(/^Total(?: of the best)?: (.*)/gm)].map(([, total]) => total.trim());
  // The last four are from the final run, solve, pack and grade; only solve's is of another folder.
  const [best, , packed, graded] = totals.slice(-4);
  assert.deepEqual([packed, graded], [best, best]);
}

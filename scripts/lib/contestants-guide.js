// Follows docs/contestants.md to the letter, in an empty folder.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertShown, stepsOf } from './guides.js';
import { ROOT } from './project.js';

const GUIDE = 'docs/contestants.md';
const EDIT = /in `(?<file>\S+)`, raise .* from `(?<from>\d+)` to `(?<to>\d+)`/;

/** Scores and times vary between machines, and the widths of columns vary with them. */
const withoutNumbers = (line) => line.replace(/[\d.\s─]+/g, ' ').trim();

/** `type` runs one command in the folder and returns what it printed. It throws if the command fails. */
export function followContestantsGuide(folder, type, { comparesOutput = true } = {}) {
  const { file, from, to } = EDIT.exec(readFileSync(join(ROOT, GUIDE), 'utf8')).groups;
  const steps = stepsOf(GUIDE);
  const recompiling = steps.findLast(({ command }) => command.startsWith('g++'));
  let printed = '';
  for (const step of steps) {
    if (step === recompiling) {
      writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));
    }
    const output = type(step.command);
    if (comparesOutput) assertShown(step, output, withoutNumbers);
    printed += output;
  }
  // Another C++ library draws other numbers from the same seeds, so the gain may not be beyond doubt there.
  assert.match(printed, /^v2 (is better|scores .* more) than v1/m, 'the better program must score more');
  const totals = [...printed.matchAll(/^Total(?: of the best)?: (.*)/gm)].map(([, total]) => total.trim());
  // The last four are from the final run, solve, pack and grade; only solve's is of another folder.
  const [best, , packed, graded] = totals.slice(-4);
  assert.deepEqual([packed, graded], [best, best]);
}

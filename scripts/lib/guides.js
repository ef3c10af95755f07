// Reads the commands out of the README or a guide, so that tests can run them and compare their output.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

/** A line of this text in a guide's output stands for lines that were left out. */
const OMISSION = '…';

function stepsInBlock({ language, file, text }) {
  if (file) return [{ file, text }];
  if (language === 'sh') return text.split('\n').flatMap((command) => (command ? { command, shown: [] } : []));
  if (language !== 'console') return [];
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [command, ...shown] = part.trimEnd().split('\n');
      return { command, shown: shown.filter((line) => line !== OMISSION) };
    });
}

/**
 * Returns the steps of a page in order. A step is a `command` with the lines of output that are `shown` for it, or
 * a `file` that the reader should save, with its `text`. The name of such a file follows its code block's language.
 */
export function stepsOf(page) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(
    /^```(?<language>\w*) ?(?<file>.*)\n(?<text>[^]*?)^```/gm,
  );
  return [...blocks].flatMap(({ groups }) => stepsInBlock(groups));
}

/** Throws unless every line that is shown for the command was printed, in the same order. */
export function assertShown({ command, shown }, printed, normalize = (line) => line.trimEnd()) {
  const lines = printed.split('\n').map(normalize);
  let next = 0;
  for (const line of shown) {
    next = lines.indexOf(normalize(line), next) + 1;
    assert.ok(next > 0, `"${command}" did not print this line:\n${line}\nIt printed:\n${printed}`);
  }
}

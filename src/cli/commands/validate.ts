import { basename, join } from 'node:path';
import { listInputs } from '../../files/folder.js';
import { isFolder, readInputBytes } from '../../files/read.js';
import { parseCanonicalInput } from '../../format/canonical.js';
import { TOO_LARGE } from '../../format/decode.js';
import { locate, refuse } from '../../format/diagnostic.js';
import { InputError } from '../../format/errors.js';
import { parseInput } from '../../format/input.js';
import { printable } from '../../format/text.js';
import { misnamedWarnings } from '../../grade/input-case.js';
import { findSubtask } from '../../task/subtasks.js';
import { defineCommand } from '../command.js';
import { EXIT, paint, print, printError, warn } from '../console.js';

function validateFile(path: string, isStrict: boolean): number {
  let bytes;
  try {
    bytes = readInputBytes(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printError(error.message);
    return EXIT.failed;
  }
  const parsed = bytes === null ? refuse(null, TOO_LARGE) : isStrict ? parseCanonicalInput(bytes) : parseInput(bytes);
  if (!parsed.ok) {
    print(`${paint.red('bad')} ${printable(locate(path, parsed.refusal))}\n`);
    return EXIT.rejected;
  }
  for (const warning of parsed.warnings) warn(locate(path, warning));
  for (const warning of misnamedWarnings(basename(path), parsed.value)) warn(warning);
  const { z0, points } = parsed.value;
  const subtask = findSubtask(points.length, z0);
  const facts = `N = ${points.length}, Z0 = ${z0}, ${subtask ? `subtask ${subtask.id}` : 'no subtask'}`;
  print(`${paint.green('ok')}  ${printable(path)}: ${facts}\n`);
  return EXIT.ok;
}

export const validateCommand = defineCommand({
  name: 'validate',
  positionals: '<inputs..>',
  summary: "Check input files against the task's constraints",
  options: (parser) =>
    parser
      .positional('inputs', { type: 'string', array: true, demandOption: true, describe: 'Input files or folders' })
      .option('strict', { type: 'boolean', describe: 'Want canonical bytes: single spaces, LF, a final newline' })
      .example('aerobatics validate --strict inputs', 'Every input in a folder'),
  run: ({ inputs, strict = false }) =>
    inputs
      .flatMap((path) => (isFolder(path) ? listInputs(path).map((name) => join(path, name)) : [path]))
      .reduce<number>((worst, path) => Math.max(worst, validateFile(path, strict)), EXIT.ok),
});

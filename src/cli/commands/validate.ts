import { AerobaticsError, InputError } from '../../common/errors.js';
import { printable } from '../../common/text.js';
import { readInputBytesOrNull } from '../../files/case-files.js';
import { STANDARD_INPUT } from '../../files/disk/read.js';
import { expandWildcards } from '../../files/disk/wildcards.js';
import { findInputs } from '../../files/pairing/find-inputs.js';
import { openPath } from '../../files/source/disk.js';
import { isFolder, isUnread, type SourceFile } from '../../files/source/source.js';
import { parseCanonicalInput } from '../../format/canonical.js';
import { TOO_LARGE } from '../../format/decode.js';
import { locate, refuse } from '../../format/diagnostic.js';
import { parseInput } from '../../format/input.js';
import { misnamedWarnings } from '../../grade/input-case.js';
import { findSubtask } from '../../task/subtasks.js';
import { filesToValidate } from '../../workflows/validate.js';
import { defineCommand } from '../arguments/command.js';
import { EXIT, paint, print, printError, warn } from '../output/console.js';

function validateFile({ path, name, read }: Pick<SourceFile, 'path' | 'name' | 'read'>, isStrict: boolean): number {
  const bytes = read();
  if (isUnread(bytes) && bytes.reason !== TOO_LARGE) throw new InputError(`${path}: ${bytes.reason}`);
  const parse = isStrict ? parseCanonicalInput : parseInput;
  const parsed = isUnread(bytes) ? refuse(null, bytes.reason) : parse(bytes);
  if (!parsed.ok) {
    print(`${paint.red('bad')} ${printable(locate(path, parsed.refusal))}\n`);
    return EXIT.rejected;
  }
  for (const warning of parsed.warnings) warn(locate(path, warning));
  for (const warning of misnamedWarnings(name, parsed.value)) warn(warning);
  const { z0, points } = parsed.value;
  const subtask = findSubtask(points.length, z0);
  const facts = `N = ${points.length}, Z0 = ${z0}, ${subtask ? `subtask ${subtask.id}` : 'no subtask'}`;
  print(`${paint.green('ok')}  ${printable(path)}: ${facts}\n`);
  return EXIT.ok;
}

/**
 * Checks each item, and returns the worst exit status. An item that cannot be read is reported, and the others are
 * still checked.
 */
function checkEach<Item>(items: readonly Item[], check: (item: Item) => number): number {
  return items.reduce<number>((worst, item) => {
    try {
      return Math.max(worst, check(item));
    } catch (error) {
      if (!(error instanceof AerobaticsError)) throw error;
      printError(error.message);
      return EXIT.failed;
    }
  }, EXIT.ok);
}

/** Throws when a set has no inputs, or is one that the other commands would refuse. */
function validatePath(path: string, isStrict: boolean): number {
  if (path === '-') {
    const read = () => readInputBytesOrNull(STANDARD_INPUT) ?? { reason: TOO_LARGE };
    return validateFile({ path: 'standard input', name: '', read }, isStrict);
  }
  const found = openPath(path);
  if (found === null) throw new InputError(`cannot read the input ${path}: no such file or folder`);
  if (!isFolder(found)) return validateFile(found, isStrict);
  const { files, warnings } = filesToValidate(found);
  const status = checkEach(files, (file) => validateFile(file, isStrict));
  warnings.forEach(warn);
  if (status === EXIT.ok) findInputs(found);
  return status;
}

export const validateCommand = defineCommand({
  name: 'validate',
  positionals: '<inputs..>',
  summary: "Check input files against the task's constraints",
  options: (parser) =>
    parser
      .positional('inputs', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'Input files, folders or zips, or - for standard input',
      })
      .option('strict', { type: 'boolean', describe: 'Also require single spaces, LF line ends and a final newline' }),
  examples: [['aerobatics validate --strict inputs', 'Every input in a folder']],
  run({ inputs, strict = false }) {
    const paths = expandWildcards(inputs);
    return checkEach(paths, (path) => validatePath(path, strict));
  },
});

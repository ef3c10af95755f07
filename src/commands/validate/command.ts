import { dirname } from 'node:path';
import { AerobaticsError, InputError } from '../../common/errors.js';
import { memoized } from '../../common/memoized.js';
import { counted, printable } from '../../common/text.js';
import { readInputBytesOrNull } from '../../files/case-files.js';
import { expandWildcards } from '../../files/disk/wildcards.js';
import { findInputs } from '../../files/pairing/find-inputs.js';
import { isTableFile } from '../../files/pairing/table-file.js';
import { diskFolder, openPath } from '../../files/source/disk.js';
import { isFolder, isUnread, tooLarge, withOnlyFiles, type SourceFile } from '../../files/source/source.js';
import { parseCanonicalInput } from './canonical.js';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import { locate, refuse } from '../../format/diagnostic.js';
import { parseInput } from '../../format/input.js';
import { factsOf } from '../../format/note.js';
import { asInputCase } from '../../grade/input-case.js';
import { MEAN, placedIn, totalOf, type Table } from '../../grade/table.js';
import { filesIn, tableReaderFor } from '../../files/open-files.js';
import { filesToValidate, type ToValidate } from './files-to-validate.js';
import { defineCommand } from '../../cli/arguments/command.js';
import { EXIT } from '../../cli/output/exit-status.js';
import type { Terminal } from '../../cli/output/terminal.js';
import { caseNote } from '../../grade/notes.js';

function validateFile(
  { path, name, read, table = MEAN }: Pick<SourceFile, 'path' | 'name' | 'read'> & { table?: Table },
  isStrict: boolean,
  terminal: Terminal,
): number {
  const bytes = read();
  if (isUnread(bytes) && !bytes.isTooLarge) throw new InputError(`${path}: ${bytes.reason}`);
  const parse = isStrict ? parseCanonicalInput : parseInput;
  const parsed = isUnread(bytes) ? refuse(null, bytes.reason) : parse(bytes);
  if (!parsed.ok) {
    terminal.print(`${terminal.paint.red('bad')} ${printable(locate(path, parsed.refusal))}\n`);
    return EXIT.rejected;
  }
  const quirks = parsed.warnings.map((warning) => caseNote('odd form', factsOf({ ...warning, file: path })));
  const { subtask, notes } = placedIn(table, asInputCase(name, parsed.value, quirks));
  terminal.printNotes(notes);
  const { z0, points } = parsed.value;
  const facts = `N = ${points.length}, Z0 = ${z0}, ${subtask ? `subtask ${subtask.id}` : 'no subtask'}`;
  terminal.print(`${terminal.paint.green('ok')}  ${printable(path)}: ${facts}\n`);
  return EXIT.ok;
}

function validateTable({ path, table }: ToValidate['tables'][number], terminal: Terminal): number {
  if (table instanceof Error) {
    terminal.print(`${terminal.paint.red('bad')} ${printable(table.message)}\n`);
    return EXIT.rejected;
  }
  const facts = `${counted(table.points.length, 'subtask')}, ${counted(totalOf([], table)?.max ?? 0, 'point')}`;
  terminal.print(`${terminal.paint.green('ok')}  ${printable(path)}: ${facts}\n`);
  return EXIT.ok;
}

/** Checks every item, even after one of them throws a user error, and returns the worst exit status. */
function checkEach<Item>(items: readonly Item[], terminal: Terminal, check: (item: Item) => number): number {
  return items.reduce<number>((worst, item) => {
    try {
      return Math.max(worst, check(item));
    } catch (error) {
      if (!(error instanceof AerobaticsError)) throw error;
      terminal.printError(error.message);
      return EXIT.failed;
    }
  }, EXIT.ok);
}

/** Validates a file, folder or zip. Throws if it has no inputs, or if the other commands would reject the set. */
function validatePath(path: string, readerFor: typeof tableReaderFor, isStrict: boolean, terminal: Terminal): number {
  if (path === '-') {
    const read = () => readInputBytesOrNull(terminal.io.stdin) ?? tooLarge(MAX_FILE_BYTES);
    return validateFile({ path: 'standard input', name: '', read }, isStrict, terminal);
  }
  const found = openPath(path);
  if (found === null) throw new InputError(`cannot read the input ${path}: no such file or folder`);
  if (!isFolder(found) && !isTableFile(found)) {
    const { table } = readerFor(dirname(path))(found.name);
    return validateFile({ ...found, table }, isStrict, terminal);
  }
  if (!isFolder(found)) {
    const { tables } = filesToValidate(withOnlyFiles(diskFolder(dirname(path)), filesIn(dirname(path))));
    const foreign = new InputError(`${path} is not a scoring table for any input beside it`);
    return validateTable(tables.at(0) ?? { path, table: foreign }, terminal);
  }
  const { files, tables, notes } = filesToValidate(found);
  const status = Math.max(
    checkEach(files, terminal, (file) => validateFile(file, isStrict, terminal)),
    checkEach(tables, terminal, (table) => validateTable(table, terminal)),
  );
  terminal.printNotes(notes);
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
  run({ inputs, strict = false }, { terminal }) {
    const paths = expandWildcards(inputs);
    // A wildcard can name thousands of files in one folder, which must not be listed again for each of them.
    const readerFor = memoized(tableReaderFor);
    return checkEach(paths, terminal, (path) => validatePath(path, readerFor, strict, terminal));
  },
});

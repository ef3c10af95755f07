// Collects the files that are meant as inputs from a folder or zip and its subfolders.
import { inputsAmong, withTable } from '../../files/pairing/find-inputs.js';
import { notesOnDuplicates } from '../../files/pairing/duplicate-inputs.js';
import { isTableFile, readTable } from '../../files/pairing/table-file.js';
import { tableFor, type Table } from '../../grade/table.js';
import { search } from '../../files/source/search.js';
import { isArchiveName } from '../../files/source/names.js';
import { isUnread, type Folder, type SourceFile } from '../../files/source/source.js';
import { AerobaticsError, InputError } from '../../common/errors.js';
import { factsOf, type Note } from '../../format/note.js';
import { caseNote } from '../../grade/notes.js';
import { validateNote } from './notes.js';

export interface ToValidate {
  files: (SourceFile & { table: Table })[];
  /** Each subtasks.csv that was found, with its parsed table or its error. */
  tables: { path: string; table: Table | AerobaticsError }[];
  /** Warnings, such as about files that were skipped. */
  notes: Note[];
}

function checkTable({ files, tableFile }: ReturnType<typeof inputsAmong>): {
  table: Table | AerobaticsError;
  notes: Note[];
} {
  try {
    const names = files.map(({ name }) => name);
    const { rows, notes } = readTable(files.length > 0 ? tableFile : undefined, names, 'set');
    return { table: withTable(files, rows).table, notes };
  } catch (error) {
    if (error instanceof AerobaticsError) return { table: error, notes: [] };
    throw error;
  }
}

export function filesToValidate(root: Folder): ToValidate {
  const top = root.list();
  if (isUnread(top)) throw new InputError(`${root.path}: ${top.reason}`);
  const { places, unopened, overflow } = search(root, top);
  if (overflow) {
    throw new InputError(
      `cannot check all of ${root.path}: ${overflow}; give the folders that directly contain the inputs`,
    );
  }
  const found: ToValidate = {
    files: [],
    tables: [],
    notes: unopened.map((fault) => validateNote('unchecked', factsOf(fault))),
  };
  const skipped: string[] = [];
  for (const { files, depth } of places) {
    const inputs = inputsAmong(files);
    // In a subfolder without inputs, a file that starts with two numbers is probably a log, so it is not validated.
    const meant = depth === 0 || inputs.files.length > 0 ? [...inputs.files, ...inputs.skipped] : [];
    const paths = new Set(meant.map(({ path }) => path));
    const { table, notes } = checkTable(inputs);
    if (inputs.tableFile && (table instanceof Error || table.own)) {
      found.tables.push({ path: inputs.tableFile.path, table });
    }
    found.notes.push(...notes);
    // An invalid subtasks.csv is replaced by an empty table, to avoid warnings that the inputs do not fit the JOI's.
    const placing = table instanceof Error ? tableFor([], []) : table;
    found.files = found.files.concat(meant.map((file) => ({ ...file, table: placing })));
    found.notes.push(...placing.notes.filter((note) => caseNote.is(note, 'no table')));
    found.notes.push(...notesOnDuplicates(inputs.files));
    for (const { name, path } of files) {
      if (!paths.has(path) && !isArchiveName(name) && !isTableFile({ name })) skipped.push(path);
    }
  }
  found.notes.push(validateNote('not named as inputs', { files: skipped }));
  return found;
}

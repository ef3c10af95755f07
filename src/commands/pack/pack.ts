// Collects the best route for each input from folders, zips and single files, and zips them as one submission.
import { strToU8, zipSync } from 'fflate';
import { whileLocked } from '../../files/disk/lock.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { readPart, statOrNull } from '../../files/disk/read.js';
import { openOutputs } from '../../files/source/disk.js';
import { compareNames } from '../../files/source/names.js';
import { prepareToWrite } from '../../files/disk/write.js';
import { MAX_ZIP_BYTES } from '../../files/source/zip.js';
import type { Writer } from '../../files/writer.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { AerobaticsError } from '../../common/errors.js';
import { listed } from '../../common/text.js';
import type { GradedSet } from '../../grade/set.js';
import { summarizeFor, type LocatedCase } from '../../files/choice/choose-routes.js';
import type { Note } from '../../format/note.js';
import { compareWithZip } from './better-routes.js';
import { checkNamePattern, entryNamesFor, hasEntryName } from './entry-names.js';
import { asFolder, keptEntries, type Entries } from './kept-entries.js';
import { selectRoutes, type PackedCase } from './select.js';
import { openSources } from './sources.js';
import { choiceNote } from '../../files/choice/notes.js';
import { packNote } from './notes.js';

export interface PackOptions {
  mode: ReadMode;
  /** Whether --force was given, which allows replacing the zip with a lower-scoring one. */
  isForced: boolean;
  /** The pattern for the entries' names, such as a{NUMBER}.out. */
  namePattern?: string;
}

export interface Packed {
  set: GradedSet<LocatedCase>;
  /** The number of routes written. If it is 0, an existing zip is left unchanged. */
  written: number;
  /** The paths of the entries that were kept from the old zip, because they are not routes for these inputs. */
  kept: string[];
  /** The zip's bytes; null if there is no route to pack. */
  zip: Uint8Array | null;
}

// Entries get a fixed date, so that the same routes always give the same bytes. Zips store dates in local time.
const ENTRY_DATE = new Date(2021, 2, 20);

type EntryNames = ReadonlyMap<InputFile, string>;

const resultsOf = (rows: readonly PackedCase[]) => rows.map(({ result }) => result);

/** Drops the rows of inputs that the contest does not score, such as the sample. Only the rest go into the zip. */
function scoredRows(inputs: InputSet, rows: readonly PackedCase[]): PackedCase[] {
  const { extras } = summarizeFor(inputs, resultsOf(rows)).table;
  return rows.filter(({ result }) => !extras.has(result.name));
}

/**
 * Returns the rows, with better but badly formatted routes carried over from the old zip. Throws if replacing that zip
 * would lose any other better route, or if the zip is unreadable.
 */
function protectOldZip(
  zip: FoundOutputs,
  rows: readonly PackedCase[],
  names: EntryNames,
  mode: ReadMode,
): PackedCase[] {
  const scored = scoredRows(zip.inputs, rows);
  const { takenOver, losses } = compareWithZip(zip, scored, names, mode);
  const wouldWrite = takenOver.size > 0 || scored.some(({ text }) => text !== null);
  const { path } = zip.source;
  if (wouldWrite && zip.refusal !== null) {
    throw new AerobaticsError(`${path} exists, and ${zip.refusal.message}; --force replaces it`);
  }
  if (wouldWrite && losses.length > 0) {
    const names = listed(losses.map(({ name }) => name));
    throw new AerobaticsError(
      `${path} has a better route for ${names}; add this zip to the list of outputs to keep that route, or use --force`,
    );
  }
  return rows.map((row) => takenOver.get(row.input) ?? row);
}

/** Warns if `grade` would match the zip's names to the wrong inputs, as when inputs are numbered from input_00.txt. */
function misreadNote(inputs: InputSet, routes: Entries): Note {
  const { outputs } = findOutputs(inputs, asFolder(routes));
  const misread = outputs.filter(({ file, input }) => file.name !== caseNamesOf(inputs).packedNameOf(input));
  return packNote('misread', { files: misread.map(({ file }) => file.name) });
}

function strayNote(inputs: InputSet, kept: readonly string[], namePattern: string | undefined): Note {
  const usual = new Set(namePattern ? [] : inputs.wholeSet.map((input) => caseNamesOf(inputs).packedNameOf(input)));
  return choiceNote('stray entries', {
    files: kept.filter((path) => !usual.has(path) && !hasEntryName(path, namePattern)),
  });
}

/** Grades all the sources once, and returns a function that builds the new zip from the contents of the old one. */
function preparePacking(inputs: InputSet, sourcePaths: readonly string[], options: PackOptions) {
  const { mode, isForced, namePattern } = options;
  if (namePattern !== undefined) checkNamePattern(namePattern);
  const selected = selectRoutes(inputs, openSources(sourcePaths), mode);
  const selectedSet = summarizeFor(inputs, resultsOf(selected.rows));
  const names = entryNamesFor(inputs, scoredRows(inputs, selected.rows), selectedSet, namePattern);
  return (existing: FoundOutputs | null): Packed => {
    const rows = existing && !isForced ? protectOldZip(existing, selected.rows, names, mode) : selected.rows;
    const scored = scoredRows(inputs, rows);
    const routes: Entries = new Map();
    for (const { input, text } of scored) {
      const name = names.get(input);
      if (name && text !== null) routes.set(name, strToU8(text));
    }
    const set = summarizeFor(inputs, resultsOf(rows));
    set.notes.push(...selected.notes, ...(namePattern === undefined ? [misreadNote(inputs, routes)] : []));
    if (routes.size === 0) return { set, written: 0, kept: [], zip: null };

    const kept: Entries = existing ? keptEntries(existing, routes, isForced) : new Map<string, Uint8Array>();
    const keptPaths = [...kept.keys()];
    set.notes.push(strayNote(inputs, keptPaths, namePattern));
    const entries = [...routes, ...kept].sort(([a], [b]) => compareNames(a, b));
    const zip = zipSync(Object.fromEntries(entries), { mtime: ENTRY_DATE });
    return { set, written: routes.size, kept: keptPaths, zip };
  };
}

export function packInMemory(inputs: InputSet, sourcePaths: readonly string[], options: PackOptions): Packed {
  return preparePacking(inputs, sourcePaths, options)(null);
}

/** Grading happens before the lock is taken, because other commands treat a lock held for seconds as abandoned. */
export async function pack(
  inputs: InputSet,
  sourcePaths: readonly string[],
  zipPath: string,
  options: PackOptions,
  writer: Writer,
): Promise<Packed> {
  writer.claim([zipPath]);
  prepareToWrite(zipPath);
  const packOver = preparePacking(inputs, sourcePaths, options);
  const readZip = () => readPart(zipPath, 0, MAX_ZIP_BYTES) ?? Buffer.alloc(0);
  // If another command replaces the zip before we get the lock, the loop compares with the new zip and tries again.
  for (;;) {
    const compared = readZip();
    const packed = packOver(statOrNull(zipPath) && findOutputs(inputs, openOutputs(zipPath)));
    const { zip } = packed;
    if (zip === null) return packed;
    const written = await whileLocked(zipPath, () => {
      if (!readZip().equals(compared)) return null;
      writer.write(zipPath, zip);
      return packed;
    });
    if (written) return written;
  }
}

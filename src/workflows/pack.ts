// The best output for each input, from several folders and zips, as one submission.
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { whileLocked } from '../files/lock.js';
import type { InputSet } from '../files/pairing/find-inputs.js';
import { findOutputs, type PairedOutputs } from '../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../files/pairing/input-file.js';
import { isOutputName, submissionNameFor } from '../files/pairing/names.js';
import { statOrNull } from '../files/read.js';
import { openOutputs } from '../files/source/disk.js';
import { compareNames } from '../files/source/names.js';
import { search } from '../files/source/search.js';
import { isUnread, pathIn, tooLarge } from '../files/source/source.js';
import { MAX_ZIP_BYTES } from '../files/source/zip.js';
import { refuseToReplace, replaceKeepingCopy, writeWhole } from '../files/write.js';
import type { ReadMode } from '../format/diagnostic.js';
import { AerobaticsError } from '../format/errors.js';
import { formatOutput } from '../format/output.js';
import { listed } from '../format/text.js';
import { gradeCase } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { SourcedCase } from '../grade/ranking.js';
import { isBetter, type Grading } from '../grade/result.js';
import { extraCases, type SetResult } from '../grade/set.js';
import { summarizeFor } from './grade-set.js';
import { diskPathsOf } from './open-files.js';

export interface PackOptions {
  mode: ReadMode;
  /** Whether the zip may get worse. */
  isForced: boolean;
}

export interface Packed {
  set: SetResult<SourcedCase>;
  /** How many routes were written. With none, the zip is left as it is. */
  written: number;
  /** The zip's entries that are for none of these inputs, and stay. */
  kept: string[];
  /** Where the zip that was there before now is. */
  copy: string | null;
}

type Candidate = Grading & { source: string | null };

// The same routes always make the same bytes. A zip stores local time.
const ENTRY_DATE = new Date(2021, 2, 20);

/** Of equally good outputs, the one in the earlier source wins. */
function bestOf(
  file: InputFile,
  input: InputCase,
  sources: ReadonlyMap<string, PairedOutputs>,
  mode: ReadMode,
  warnings: string[],
): Candidate {
  const found = [...sources]
    .filter(([, paired]) => paired.chosen.has(file))
    .map(([source, paired]) => {
      const output = paired.outputFor(file);
      return { source, ...gradeCase(input, { ...output, name: join(source, output.name) }, { mode }) };
    });
  if (found.length === 0) {
    const name = submissionNameFor(input.name);
    return { source: null, ...gradeCase(input, { name, status: 'missing', reason: 'no source has it' }) };
  }
  const best = found.reduce((best, next) => (isBetter(next.result, best.result) ? next : best));
  for (const other of found) {
    if (other !== best && other.result.message !== null) warnings.push(`passed over ${other.result.message}`);
  }
  return best;
}

/** Each entry of the zip that is no output of these inputs. One that belongs at the root is moved there. */
function otherEntries({ source, chosen }: PairedOutputs, packedNames: ReadonlySet<string>, isForced: boolean) {
  const top = source.list();
  const entries = new Map<string, Uint8Array>();
  if (isUnread(top)) return entries;
  const replaced = new Set([...chosen.values()].map(({ file }) => file.path));
  const { places, overflow } = search(source, top, ({ kind }) => kind !== 'zip');
  let room = MAX_ZIP_BYTES;
  const refuse = (reason: string) => {
    if (!isForced) throw new AerobaticsError(`cannot keep ${reason}; --force leaves it out`);
  };
  if (overflow) refuse(`all of ${source.path}: ${overflow}`);
  for (const { relative, files } of places) {
    for (const file of files.filter(({ path }) => !replaced.has(path))) {
      const isFree = (name: string) => !entries.has(name) && !packedNames.has(name);
      const name = [...(isOutputName(file.name) ? [file.name] : []), pathIn(relative, file.name)].find(isFree);
      const data = room < 0 ? tooLarge(MAX_ZIP_BYTES) : file.read(MAX_ZIP_BYTES);
      if (isUnread(data)) refuse(`${file.path}: ${data.reason}`);
      else if (name) {
        entries.set(name, data);
        room -= data.length;
      }
    }
  }
  return entries;
}

/** A better route in the zip stops the job. One in an odd form could not be listed as a source, so it is taken over. */
function defendExisting(
  existing: PairedOutputs,
  file: InputFile,
  input: InputCase,
  best: Candidate,
  mode: ReadMode,
): Candidate | 'worse' {
  const output = existing.outputFor(file);
  const held = gradeCase(input, output, { mode: 'lenient' });
  if (!isBetter(held.result, best.result)) return best;
  const isOrdinary = gradeCase(input, output, { mode: mode === 'strict' ? mode : 'default' }).route !== null;
  return isOrdinary ? 'worse' : { ...held, source: existing.source.path };
}

function select(inputs: InputSet, sourcePaths: readonly string[], existing: PairedOutputs | null, mode: ReadMode) {
  const sources = new Map(sourcePaths.map((path) => [path, findOutputs(inputs, openOutputs(path))]));
  const warnings = [...sources].flatMap(([path, { warnings, refusal }]) =>
    refusal === null ? warnings : `passed over ${path}: ${refusal}`,
  );
  const rows = inputs.files.map((file) => {
    const input = loadInput(file, mode);
    const best = bestOf(file, input, sources, mode, warnings);
    const defended = existing ? defendExisting(existing, file, input, best, mode) : best;
    const { result, route, source } = defended === 'worse' ? best : defended;
    // The output's own quirks are gone, now that it is canonical.
    const packed: SourcedCase = { ...result, warnings: [...input.warnings], source: route && source };
    return { file, route, result: packed, isWorse: defended === 'worse' };
  });
  const set = summarizeFor(
    inputs,
    rows.map(({ result }) => result),
    warnings,
  );
  const extras = extraCases(set);
  return { set, rows: rows.filter(({ result }) => !extras.has(result)) };
}

export function pack(
  inputs: InputSet,
  sourcePaths: readonly string[],
  zipPath: string,
  { mode, isForced }: PackOptions,
): Promise<Packed> {
  refuseToReplace(diskPathsOf(inputs), [zipPath]);
  return whileLocked(zipPath, () => {
    const existing = statOrNull(zipPath) && findOutputs(inputs, openOutputs(zipPath));
    const { set, rows } = select(inputs, sourcePaths, isForced ? null : existing, mode);
    const routes = new Map(
      rows.flatMap(({ file, route }) => (route ? [[submissionNameFor(file.name), strToU8(formatOutput(route))]] : [])),
    );
    if (routes.size === 0) return { set, written: 0, kept: [], copy: null };

    if (existing?.refusal && !isForced)
      throw new AerobaticsError(`${zipPath} exists, and ${existing.refusal}; --force replaces it`);
    const losses = rows.filter(({ isWorse }) => isWorse).map(({ file }) => file.name);
    if (losses.length > 0) {
      throw new AerobaticsError(
        `${zipPath} has a better route for ${listed(losses)}; list it among the outputs to keep that, or use --force`,
      );
    }
    const others = existing ? otherEntries(existing, new Set(routes.keys()), isForced) : new Map<string, Uint8Array>();
    const entries = [...routes, ...others].sort(([a], [b]) => compareNames(a, b));
    const zip = zipSync(Object.fromEntries(entries), { mtime: ENTRY_DATE });
    const copy = existing && replaceKeepingCopy(zipPath, zip);
    if (!existing) writeWhole(zipPath, zip);
    return { set, written: routes.size, kept: [...others.keys()], copy };
  });
}

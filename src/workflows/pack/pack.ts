// The best output for each input, from several folders and zips, as one submission.
import { strToU8, zipSync } from 'fflate';
import { whileLocked } from '../../files/lock.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import { submissionNameFor } from '../../files/pairing/names.js';
import { remarksOn } from '../../files/pairing/remarks.js';
import { isStandIn } from '../../files/stand-ins.js';
import { statOrNull } from '../../files/read.js';
import { openOutputs } from '../../files/source/disk.js';
import { compareNames } from '../../files/source/names.js';
import { refuseToReplace, replaceKeepingCopy, writeWhole } from '../../files/write.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { AerobaticsError } from '../../format/errors.js';
import { formatOutput } from '../../format/output.js';
import { listed } from '../../format/text.js';
import { gradeCase } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { SourcedCase } from '../../grade/ranking.js';
import { isBetter } from '../../grade/result.js';
import { extraCases, type SetResult } from '../../grade/set.js';
import { describeOddNames } from '../contest-names.js';
import { candidatesFor, type Candidate } from '../grade-all-sets.js';
import { summarizeFor } from '../grade-set.js';
import { describeLostPoints } from '../lost-points.js';
import { diskPathsOf } from '../open-files.js';
import { keptEntries, type Entries } from './kept-entries.js';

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

// The same routes always make the same bytes. A zip stores local time.
const ENTRY_DATE = new Date(2021, 2, 20);

/** Of equally good outputs, the one in the earlier source wins. */
function bestOf(
  file: InputFile,
  input: InputCase,
  sources: readonly FoundOutputs[],
  mode: ReadMode,
  warnings: string[],
): Candidate {
  const found = candidatesFor(file, input, sources, mode);
  const missing = gradeCase(input, {
    name: submissionNameFor(input.name),
    status: 'missing',
    reason: 'no source has it',
  });
  const best = found.reduce(
    (best, next) => (isBetter(next.result, best.result) ? next : best),
    found.at(0) ?? { file, input, claim: undefined, source: null, ...missing },
  );
  for (const other of found) {
    if (other !== best && other.result.message !== null) warnings.push(`passed over ${other.result.message}`);
  }
  const sets = sources.flatMap((source) => source.sets);
  warnings.push(...describeLostPoints(best, sets, sets, mode));
  return best;
}

/** A better route in the zip stops the job. One in an odd form could not be listed as a source, so it is taken over. */
function defendExisting(existing: FoundOutputs, best: Candidate, mode: ReadMode): Candidate | 'worse' {
  const betterIn = (readAs: ReadMode) =>
    candidatesFor(best.file, best.input, [existing], readAs).filter(({ result }) => isBetter(result, best.result));
  const [held] = betterIn('lenient').sort((a, b) => (b.result.z ?? 0) - (a.result.z ?? 0));
  if (!held) return best;
  return betterIn(mode === 'strict' ? mode : 'default').some(({ result }) => result.z === held.result.z)
    ? 'worse'
    : held;
}

function describeStandIns(inputs: readonly InputCase[]): string[] {
  const names = inputs.filter(({ instance }) => isStandIn(instance)).map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    `${listed(names)}: these are our stand-ins, not the official inputs, so their routes are worth next to nothing on a judge`,
  ];
}

function select(inputs: InputSet, sourcePaths: readonly string[], existing: FoundOutputs | null, mode: ReadMode) {
  const sources = sourcePaths.map((path) => findOutputs(inputs, openOutputs(path)));
  const warnings = sources.flatMap((found) => {
    const { choices, obstacles, strays } = remarksOn(found, found.sets);
    return found.refusal === null
      ? [...choices, ...obstacles, ...strays]
      : `passed over ${found.source.path}: ${found.refusal}`;
  });
  const rows = inputs.files.map((file) => {
    const input = loadInput(file, mode);
    const best = bestOf(file, input, sources, mode, warnings);
    const defended = existing ? defendExisting(existing, best, mode) : best;
    const { result, route, source } = defended === 'worse' ? best : defended;
    // The output's own quirks are gone, now that it is canonical.
    const packed: SourcedCase = { ...result, warnings: [...input.warnings], source: route && source };
    return { file, input, route, result: packed, isWorse: defended === 'worse' };
  });
  const set = summarizeFor(
    inputs,
    rows.map(({ result }) => result),
    [...warnings, ...describeStandIns(rows.map(({ input }) => input))],
  );
  set.warnings.push(...describeOddNames(set));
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
    const { kept, dropped } = existing
      ? keptEntries(existing, routes, isForced)
      : { kept: new Map() as Entries, dropped: [] };
    if (dropped.length > 0)
      set.warnings.push(`left out ${listed(dropped)} of the earlier zip, which would be graded too`);
    const entries = [...routes, ...kept].sort(([a], [b]) => compareNames(a, b));
    const zip = zipSync(Object.fromEntries(entries), { mtime: ENTRY_DATE });
    const copy = existing && replaceKeepingCopy(zipPath, zip);
    if (!existing) writeWhole(zipPath, zip);
    return { set, written: routes.size, kept: [...kept.keys()], copy };
  });
}

// The best route for each input, from folders, zips and loose files, as one submission.
import { strToU8, zipSync } from 'fflate';
import { whileLocked } from '../../files/lock.js';
import { takeAnswers } from '../../files/pairing/answers.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import { statOrNull } from '../../files/read.js';
import { openOutputs } from '../../files/source/disk.js';
import { compareNames } from '../../files/source/names.js';
import { refuseToReplace, replaceKeepingCopy, writeWhole } from '../../files/write.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { AerobaticsError } from '../../format/errors.js';
import { listed } from '../../format/text.js';
import { extraCases, type SetResult } from '../../grade/set.js';
import { summarizeFor } from '../grade-set.js';
import { diskPathsOf } from '../open-files.js';
import { compareWithZip } from './earlier-zip.js';
import { asFolder, keptEntries, type Entries } from './kept-entries.js';
import { fitFinderFor, type FitFinder } from './offers.js';
import { describeWinners, selectRoutes, type PackedCase, type Row } from './select.js';
import { openSources } from './sources.js';

export interface PackOptions {
  mode: ReadMode;
  /** Whether the zip may get worse. */
  isForced: boolean;
}

export interface Packed {
  set: SetResult<PackedCase>;
  /** How many routes were written. With none, the zip is left as it is. */
  written: number;
  /** The zip's entries that are for none of these inputs, and stay. */
  kept: string[];
  /** Where the zip that was there before now is. */
  copy: string | null;
}

// The same routes always make the same bytes. A zip stores local time.
const ENTRY_DATE = new Date(2021, 2, 20);

const resultsOf = (rows: readonly Row[]) => rows.map(({ result }) => result);

/** The rows that go into the zip. */
function scoredRows(inputs: InputSet, rows: readonly Row[]): Row[] {
  const extras = extraCases(summarizeFor(inputs, resultsOf(rows)));
  return rows.filter(({ result }) => !extras.has(result));
}

/** Throws if the zip would get worse. */
function defend(zip: FoundOutputs, rows: readonly Row[], findFit: FitFinder, mode: ReadMode): Row[] {
  const scored = scoredRows(zip.inputs, rows);
  const { takenOver, losses } = compareWithZip(zip, scored, findFit, mode);
  const wouldWrite = takenOver.size > 0 || scored.some(({ text }) => text !== null);
  const { path } = zip.source;
  if (wouldWrite && zip.refusal !== null)
    throw new AerobaticsError(`${path} exists, and ${zip.refusal}; --force replaces it`);
  if (wouldWrite && losses.length > 0) {
    const names = listed(losses.map(({ name }) => name));
    throw new AerobaticsError(
      `${path} has a better route for ${names}; list it among the outputs to keep that, or use --force`,
    );
  }
  return rows.map((row) => takenOver.get(row.input) ?? row);
}

/** The judge's names can be the usual ones of other inputs, as beside input_00.txt. */
function describeMisreading(inputs: InputSet, rows: readonly Row[], routes: Entries): string[] {
  const names = caseNamesOf(inputs);
  const { chosen } = takeAnswers(findOutputs(inputs, asFolder(routes)));
  const misread = rows.filter(({ input, text }) => text && chosen.get(input)?.file.name !== names.packedNameOf(input));
  if (misread.length === 0) return [];
  const renamings = misread.map(({ input }) => `${input.name} to ${names.packedNameOf(input).replace('out', 'in')}`);
  return [
    `the zip has the names that a judge wants, but grade would pair them with other inputs here; to check it, rename ${listed(renamings)}`,
  ];
}

export async function pack(
  inputs: InputSet,
  sourcePaths: readonly string[],
  zipPath: string,
  { mode, isForced }: PackOptions,
): Promise<Packed> {
  refuseToReplace(diskPathsOf(inputs), [zipPath]);
  const names = caseNamesOf(inputs);
  const findFit = fitFinderFor(inputs.files, mode);
  const selected = selectRoutes(inputs, openSources(sourcePaths), findFit, mode);
  return whileLocked(zipPath, () => {
    const existing = statOrNull(zipPath) && findOutputs(inputs, openOutputs(zipPath));
    const rows = existing && !isForced ? defend(existing, selected.rows, findFit, mode) : selected.rows;
    const scored = scoredRows(inputs, rows);
    const routes: Entries = new Map();
    for (const { input, text } of scored) if (text !== null) routes.set(names.packedNameOf(input), strToU8(text));
    const warnings = [...selected.warnings, ...describeWinners(scored), ...describeMisreading(inputs, scored, routes)];
    const set = summarizeFor(inputs, resultsOf(rows), warnings);
    if (routes.size === 0) return { set, written: 0, kept: [], copy: null };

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

// The best output for each input, from several folders and zips, as one submission.
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { listInputs } from '../files/folder.js';
import { submissionNameFor } from '../files/names.js';
import { pairOutputs, type PairedOutputs } from '../files/outputs.js';
import { readInputFile, statOrNull } from '../files/read.js';
import { keepCopy, whileLocked, writeWhole } from '../files/write.js';
import { readZip } from '../files/zip.js';
import type { ReadMode } from '../format/diagnostic.js';
import { AerobaticsError } from '../format/errors.js';
import { formatOutput } from '../format/output.js';
import { listed } from '../format/text.js';
import { gradeCase } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import { isBetter, type CaseResult, type Grading } from '../grade/result.js';
import { summarize, type SetResult } from '../grade/set.js';
import { gradeFolder } from './grade-set.js';

export interface PackedCase extends CaseResult {
  /** The folder or zip that the route came from. */
  source: string | null;
}

export interface Selection {
  set: SetResult<PackedCase>;
  /** The zip's entries, by name. */
  files: Record<string, Uint8Array>;
}

interface Source {
  path: string;
  paired: PairedOutputs;
}

// The same routes always make the same bytes. A zip stores local time.
const ENTRY_DATE = new Date(2021, 2, 20);

function bestOf(input: InputCase, sources: readonly Source[], mode: ReadMode, warnings: string[]) {
  const found = sources
    .map(({ path, paired }) => ({ path, output: paired.outputFor(input.name), isRefused: paired.refusal !== null }))
    .filter(({ output, isRefused }) => !isRefused && !('status' in output && output.status === 'missing'))
    .map(({ path, output }) => ({ path, ...gradeCase(input, { ...output, name: join(path, output.name) }, { mode }) }));
  const missing = gradeCase(input, {
    name: submissionNameFor(input.name),
    status: 'missing',
    reason: 'no source has it',
  });
  const best: Grading & { path?: string } =
    found.length === 0 ? missing : found.reduce((best, next) => (isBetter(next.result, best.result) ? next : best));
  for (const other of found) {
    if (other !== best && other.result.message !== null) warnings.push(`passed over ${other.result.message}`);
  }
  return best;
}

/** Of equally good outputs, the one in the earlier source wins. */
export async function selectBest(
  inputFolder: string,
  sourcePaths: readonly string[],
  mode: ReadMode,
): Promise<Selection> {
  const names = listInputs(inputFolder);
  const sources: Source[] = [];
  const warnings: string[] = [];
  for (const path of sourcePaths) {
    const paired = await pairOutputs(inputFolder, names, path);
    sources.push({ path, paired });
    warnings.push(...paired.warnings, ...(paired.refusal === null ? [] : [`passed over ${path}: ${paired.refusal}`]));
  }

  const files: Selection['files'] = {};
  const cases = names.map((name) => {
    const input = readInputFile(join(inputFolder, name), mode);
    const { result, route, path = null } = bestOf(input, sources, mode, warnings);
    if (route) files[submissionNameFor(name)] = strToU8(formatOutput(route));
    // The output's own quirks are gone, now that it is canonical.
    return { ...result, warnings: [...input.warnings], source: route && path };
  });
  const set = summarize(cases);
  return { set: { ...set, warnings: [...set.warnings, ...warnings] }, files };
}

async function refuseToWorsen(zipPath: string, inputFolder: string, cases: readonly CaseResult[]): Promise<void> {
  const listing = readZip(zipPath);
  if ('reason' in listing) throw new AerobaticsError(`${zipPath} exists, and ${listing.reason}; --force replaces it`);
  const existing = new Map((await gradeFolder(inputFolder, zipPath)).cases.map((result) => [result.name, result]));
  const losses = cases.filter((result) => isBetter(existing.get(result.name) ?? result, result));
  if (losses.length === 0) return;
  throw new AerobaticsError(
    `${zipPath} has a better route for ${listed(losses.map(({ name }) => name))}; ` +
      'list it among the outputs to keep that, or use --force',
  );
}

/** Returns where the file that was there before now is. */
export function writeSubmission(zipPath: string, inputFolder: string, { set, files }: Selection, isForced: boolean) {
  return whileLocked(zipPath, async () => {
    const exists = statOrNull(zipPath) !== null;
    if (exists && !isForced) await refuseToWorsen(zipPath, inputFolder, set.cases);
    const copy = exists ? keepCopy(zipPath) : null;
    writeWhole(zipPath, zipSync(files, { mtime: ENTRY_DATE }));
    return copy;
  });
}

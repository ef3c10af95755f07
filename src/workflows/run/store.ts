// Stores what one execution has made. The raw files come first, so that no later failure can lose its work.
import { statOrNull } from '../../files/disk/read.js';
import { reasonOf } from '../../files/disk/system-error.js';
import { flattened } from '../../files/pairing/names.js';
import { formatOutput } from '../../format/output.js';
import type { BestFile } from '../best/best-file.js';
import { KEPT_OUTPUT_BYTES, type ExecutionOutput } from './capture.js';
import type { Guard } from './guard.js';
import type { Judgement } from './judge-output.js';
import type { WrittenFile } from './own-files.js';
import type { RawFiles } from './raw-files.js';

export interface Stored {
  /** Whether its route is the new best. */
  improved: boolean;
  /** Why its route could not be offered to the output folder, and where that route is. */
  storeError: string | null;
  warnings: string[];
}

export interface Work {
  execution: ExecutionOutput;
  written: readonly WrittenFile[];
  judgement: Judgement;
}

/** Writes the raw files, and returns the path of the one that holds the graded output. */
function keepRawFiles({ execution, judgement }: Work, inputName: string, raw: RawFiles): string | null {
  if (judgement.gradedFile === null) return raw.keepAll(inputName, execution);
  const stdoutBeside = (execution.stdoutBeside ?? execution.output)?.subarray(-KEPT_OUTPUT_BYTES) ?? null;
  return raw.keepAll(inputName, { ...execution, output: judgement.gradedFile.data, stdoutBeside });
}

/**
 * Puts a file's earlier route back if the program has made the file worse. A file that is gone stays gone, since the
 * user may have moved it. Returns warnings.
 */
async function restoreIfWorse(file: BestFile, guard: Guard): Promise<string[]> {
  const { route } = guard.earlier(file);
  if (route === null || statOrNull(file.path) === null || !guard.isWorse(file)) return [];
  try {
    await file.restore(route);
    return [];
  } catch (error) {
    return [reasonOf(error)];
  }
}

/** Writes to no output but `ownFiles`. The first of them is the one in the output folder. */
export async function store(work: Work, ownFiles: readonly BestFile[], raw: RawFiles, guard: Guard): Promise<Stored> {
  const [best] = ownFiles;
  const { name } = best.input;
  const { route, result, salvagedZ } = work.judgement;
  const rawPath = keepRawFiles(work, name, raw);
  const writtenFiles = work.written.map(({ file }) => file);
  const touched = new Set([best, ...writtenFiles]);
  const earlierZ = guard.earlier(best).result.z ?? -1;
  const warnings: string[] = [];
  for (const file of touched) {
    guard.keepIfChanged(file);
    warnings.push(...(await restoreIfWorse(file, guard)));
  }

  let improved = false;
  let storeError: string | null = null;
  try {
    if (route) improved = await best.offer(route);
    // The program may have put its new best there itself.
    const z = salvagedZ ?? result.z ?? -1;
    improved ||= writtenFiles.includes(best) && z > earlierZ && z === best.grade('lenient').result.z;
  } catch (error) {
    const isInRawFile = salvagedZ === null && rawPath !== null;
    const path = isInRawFile ? rawPath : raw.keep(`${flattened(name)}.route`, formatOutput(route ?? []));
    storeError = `${reasonOf(error)}; the route for ${name} is ${path ? `in ${path}` : route?.join(' ')}`;
  }
  for (const file of touched) guard.remember(file);
  return { improved, storeError, warnings: [...raw.warnings, ...warnings] };
}

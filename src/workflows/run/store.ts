// Stores what one execution has made. The raw files come first, so that no later failure can lose its work.
import type { Note } from '../../format/note.js';
import type { BestFile } from '../best/best-file.js';
import { KEPT_OUTPUT_BYTES, type ExecutionOutput } from './capture.js';
import type { Guard } from './guard.js';
import type { Judgement } from './judge-output.js';
import type { WrittenFile } from './own-files.js';
import type { RawFiles } from './raw-files.js';
import { rescueRoute } from '../best/rescue.js';

export interface Stored {
  /** Whether its route is the new best. */
  improved: boolean;
  /** Why its route could not be offered to the output folder, and where that route is. */
  storeError: string | null;
  notes: Note[];
}

export interface Work {
  execution: ExecutionOutput;
  written: readonly WrittenFile[];
  judgement: Judgement;
  /** The best Z of the case when the program started. */
  earlierZ: number | null;
}

/** Writes the raw files, and returns the path of the one that holds the graded output. */
function keepRawFiles({ execution, judgement }: Work, inputName: string, raw: RawFiles): string | null {
  if (judgement.gradedFile === null) return raw.keepAll(inputName, execution);
  const stdoutBeside = (execution.stdoutBeside ?? execution.output)?.subarray(-KEPT_OUTPUT_BYTES) ?? null;
  return raw.keepAll(inputName, { ...execution, output: judgement.gradedFile.data, stdoutBeside });
}

/** Writes to no output but `ownFiles`. The first of them is the one in the output folder. */
export async function store(work: Work, ownFiles: readonly BestFile[], raw: RawFiles, guard: Guard): Promise<Stored> {
  const [best] = ownFiles;
  const { name } = best.input;
  const { route, result, salvagedZ } = work.judgement;
  const rawPath = keepRawFiles(work, name, raw);
  const writtenFiles = work.written.map(({ file }) => file);
  for (const file of new Set([best, ...writtenFiles])) await guard.settle(file, 'anything');

  let improved = false;
  let storeError: string | null = null;
  try {
    const notesBefore = best.notes.length;
    if (route) improved = await best.offer(route);
    if (improved || best.notes.length > notesBefore) guard.noteStored(best);
    // The program may have put its new best there itself.
    const z = salvagedZ ?? result.z ?? -1;
    improved ||= writtenFiles.includes(best) && z > (work.earlierZ ?? -1) && z === best.grade('lenient').result.z;
  } catch (error) {
    const keep = salvagedZ === null && rawPath !== null ? () => rawPath : raw.keep.bind(raw);
    storeError = rescueRoute(error, name, route ?? [], keep);
  }
  return { improved, storeError, notes: raw.notes };
}

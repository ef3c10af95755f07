// Stores what one execution has made. The raw files come first, so that no later failure can lose its work.
import { failureNote } from '../../files/disk/write.js';
import type { Note } from '../../format/note.js';
import type { BestFile } from '../../best/best-file.js';
import { rescueRoute } from '../../best/rescue.js';
import { KEPT_OUTPUT_BYTES, type ExecutionOutput } from './capture.js';
import type { Judgement } from './judge-output.js';
import type { WrittenFile } from './own-files.js';
import type { RawFiles } from './raw-files.js';

export interface Stored {
  /** Whether the execution's route is the new best. */
  improved: boolean;
  /** Why the route could not be stored in the output folder, and where it was saved instead. */
  storeError: string | null;
  notes: Note[];
}

export interface FinishedExecution {
  execution: ExecutionOutput;
  written: readonly WrittenFile[];
  judgement: Judgement;
  /** The best Z of the case when the program started. */
  earlierZ: number | null;
}

/** Writes the raw files, and returns the path of the one that holds the graded output. */
function keepRawFiles({ execution, judgement }: FinishedExecution, inputName: string, raw: RawFiles): string | null {
  if (judgement.gradedFile === null) return raw.keepAll(inputName, execution);
  const ungradedStdout = (execution.ungradedStdout ?? execution.output)?.subarray(-KEPT_OUTPUT_BYTES) ?? null;
  return raw.keepAll(inputName, { ...execution, output: judgement.gradedFile.data, ungradedStdout });
}

/** `best` is the case's file in the output folder. */
export async function store(work: FinishedExecution, best: BestFile, raw: RawFiles): Promise<Stored> {
  const { name } = best.input;
  const { route, result, salvagedZ } = work.judgement;
  const rawPath = keepRawFiles(work, name, raw);
  const notes = [...raw.notes];
  for (const { file } of work.written.filter((written) => written.file !== best)) {
    await file.settle({ replaces: 'anything' }).catch((error) => notes.push(failureNote(file.path, error)));
  }

  const z = salvagedZ ?? result.z ?? -1;
  const isAhead = z > (work.earlierZ ?? -1);
  try {
    const isStored = await best.offer(route);
    // The program may have put its new best there itself.
    const isWritten = isAhead && work.written.some(({ file }) => file === best) && z === best.best()?.z;
    return { improved: isStored || isWritten, storeError: null, notes };
  } catch (error) {
    // No new best is at stake here, so the failure is reported only if it recurs when the run ends.
    if (!isAhead) return { improved: false, storeError: null, notes };
    const keep = salvagedZ === null && rawPath !== null ? () => rawPath : raw.keep.bind(raw);
    return { improved: false, storeError: rescueRoute(error, name, route ?? [], keep), notes };
  }
}

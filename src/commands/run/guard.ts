// Keeps a run's journal, and undoes what its program does to the outputs.
import { AerobaticsError } from '../../common/errors.js';
import { describeError } from '../../files/disk/system-error.js';
import { failureNote } from '../../files/disk/write.js';
import type { Note } from '../../format/note.js';
import type { BestFile } from '../../best/best-file.js';
import { finishFile } from '../../best/finish-run.js';
import { Journal, pointsHashOf } from '../../best/journal.js';

/** In a larger set, looking at every output after each execution would take longer than the executions. */
const MAX_WATCHED_FILES = 200;

export interface Guard {
  journal: Journal;
  /**
   * `stored` are the files in the output folder, `run` those whose cases are run, and `others` those in the working
   * folder.
   */
  stored: readonly BestFile[];
  run: ReadonlySet<BestFile>;
  others: readonly BestFile[];
}

/** Copies each best route into a new journal, and throws if any copy fails. */
export async function beginGuard(folder: string, files: Omit<Guard, 'journal'>): Promise<Guard> {
  const { stored, run, others } = files;
  let journal;
  try {
    const entryOf = (file: BestFile) => ({
      file: file.name,
      input: file.input.name,
      hash: pointsHashOf(file.input),
      isRun: run.has(file),
    });
    journal = Journal.begin(folder, stored.map(entryOf));
    for (const file of run) file.unshare();
    for (const file of [...stored, ...others]) await file.guard();
    return { ...files, journal };
  } catch (error) {
    journal?.end([]);
    throw new AerobaticsError(
      `nothing was run, because the best routes could not be backed up: ${describeError(error)}`,
    );
  }
}

/** Backs up better routes that a program wrote for any case. A lasting failure is reported when the run ends. */
export async function backUpChangedFiles({ stored }: Guard): Promise<void> {
  const changed = stored.length > MAX_WATCHED_FILES ? [] : stored.filter((file) => file.hasChanged());
  for (const file of changed) await file.settle({ replaces: 'not yet' }).catch(() => {});
}

/** `isSettled` is false if an output could not be settled. Its copy then stays in the journal. */
export async function endGuard({
  journal,
  stored,
  run,
  others,
}: Guard): Promise<{ notes: Note[]; isSettled: boolean }> {
  const notes: Note[] = [];
  const unsettled = [];
  for (const file of stored) {
    const failures = await finishFile(file, run.has(file), journal);
    notes.push(...failures);
    if (failures.length > 0) unsettled.push(file.name);
  }
  journal.end(unsettled);
  for (const file of others) {
    await file.settle({ replaces: 'nothing' }).catch((error) => notes.push(failureNote(file.path, error)));
  }
  return { notes, isSettled: unsettled.length === 0 };
}

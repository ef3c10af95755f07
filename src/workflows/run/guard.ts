// Keeps a run's journal, and undoes what its program does to the outputs.
import { stampOf } from '../../files/disk/read.js';
import { keepEarlierBytes } from '../../files/disk/replace.js';
import { describeError } from '../../files/disk/system-error.js';
import { failureNote } from '../../files/disk/write.js';
import type { Note } from '../../format/note.js';
import { AerobaticsError } from '../../common/errors.js';
import type { Grading } from '../../grade/result.js';
import type { BestFile, Restoring } from '../best/best-file.js';
import { Journal } from '../best/journal.js';
import { bestOf } from '../grade/choose-routes.js';

/** In a larger set, looking at every output after each execution would take longer than the executions. */
const MAX_WATCHED_FILES = 200;

interface Sighting {
  stamp: string | null;
  /** The best route so far. It serves where no journal does: in the working folder, or if the program deletes .runs. */
  best: Grading;
  /** What the user had there, until it has been written over and copied. It may be a route for other points. */
  original: Buffer | null;
}

export class Guard {
  /** What could not be done. */
  readonly failures: Note[] = [];
  private readonly seen = new Map<BestFile, Sighting>();

  private constructor(
    readonly journal: Journal,
    private readonly stored: ReadonlySet<BestFile>,
  ) {}

  /** `stored` are the output folder's files, of which `run` will be run. Throws unless each route has its copy. */
  static async begin(
    folder: string,
    stored: readonly BestFile[],
    run: ReadonlySet<BestFile>,
    others: readonly BestFile[],
  ): Promise<Guard> {
    let journal;
    try {
      const entries = stored.map((file) => ({ file: file.name, input: file.input.name, isRun: run.has(file) }));
      journal = Journal.begin(folder, entries);
      for (const file of stored) await file.secure();
      for (const file of run) file.unshare();
    } catch (error) {
      journal?.end([]);
      throw new AerobaticsError(`nothing was run, since the best routes need a copy first: ${describeError(error)}`);
    }
    const guard = new Guard(journal, new Set(stored));
    for (const file of [...stored, ...others]) {
      guard.seen.set(file, { stamp: stampOf(file.path), best: file.best(), original: file.readBytes() });
    }
    return guard;
  }

  /** The Z of the best route that the file has been seen with. */
  zOf(file: BestFile): number | null {
    return this.seen.get(file)?.best.result.z ?? null;
  }

  /** Takes note of the better routes that a program has written for any case. */
  async lookAround(): Promise<void> {
    if (this.stored.size > MAX_WATCHED_FILES) return;
    for (const file of this.stored) {
      if (stampOf(file.path) !== this.seen.get(file)?.stamp) await this.look(file);
    }
  }

  /** Returns whether the file is as good as it was, or else its best route is in .replaced. */
  async settle(file: BestFile, restoring: Restoring): Promise<boolean> {
    await this.look(file);
    const sighting = this.seen.get(file);
    try {
      await file.restore(restoring, sighting ? [sighting.best] : []);
    } catch (error) {
      const where = this.stored.has(file) ? this.journal.copyPathOf(file.name) : null;
      const advice = where ? `; the best route is in ${where}, and the next run or solve puts it back` : '';
      this.failures.push(failureNote(file.path, error, advice));
      return false;
    }
    if (sighting) sighting.best = file.best();
    return true;
  }

  /** Call it after we have written to the file ourselves, which makes its own copy. */
  noteStored(file: BestFile): void {
    this.seen.set(file, { stamp: stampOf(file.path), best: file.best(), original: null });
  }

  /** Returns whether every output is settled. If not, the journal stays. */
  async end(): Promise<boolean> {
    const entries = new Map(this.journal.entries().map((entry) => [entry.file, entry]));
    const unsettled = [];
    for (const file of this.seen.keys()) {
      const isStored = this.stored.has(file);
      const entry = isStored ? entries.get(file.name) : undefined;
      const restoring = entry?.isRun ? 'anything' : 'a whole route';
      const isSettled = await this.settle(file, isStored ? restoring : 'nothing');
      if (entry && !isSettled) unsettled.push(entry);
    }
    this.journal.end(unsettled);
    return unsettled.length === 0;
  }

  private async look(file: BestFile): Promise<void> {
    const sighting = this.seen.get(file);
    if (!sighting) return;
    sighting.stamp = stampOf(file.path);
    sighting.best = bestOf([sighting.best, file.best()]) ?? sighting.best;
    try {
      await file.secure();
      const { original } = sighting;
      if (!original?.length || file.readBytes()?.equals(original)) return;
      file.notes.push({ kind: 'beaten', files: [file.path], copies: [keepEarlierBytes(file.path, original)] });
      sighting.original = null;
    } catch (error) {
      this.failures.push(failureNote(file.path, error, `, so ${file.name} has no copy`));
    }
  }
}

// While a run is at work, its journal holds a whole copy of each best route in the output folder, as SQLite's journal
// holds the pages that are at risk. A run that ends removes its journal. One that is left behind is finished later.
import { join } from 'node:path';
import { namesIn, readPart } from '../../files/disk/read.js';
import { isAbandoned, removeTemporary, temporaryName } from '../../files/disk/temporary.js';
import { writeWhole } from '../../files/disk/write.js';

/** Within an output folder, what `run` keeps. */
export const RUNS_FOLDER = '.runs';
const JOURNALS = '.journals';
/** A journal counts only while it has this file. */
const INDEX = '.index.json';

export interface JournalEntry {
  /** The names of an output and of its input. */
  file: string;
  input: string;
  /** Whether the run starts the program for this case. */
  isRun: boolean;
}

export class Journal {
  private constructor(private readonly path: string) {}

  static begin(folder: string, entries: readonly JournalEntry[]): Journal {
    const path = join(folder, RUNS_FOLDER, JOURNALS, temporaryName());
    writeWhole(join(path, INDEX), JSON.stringify(entries));
    return new Journal(path);
  }

  /** The journals of all the runs that are at work in the folder, or were killed there. */
  static allIn(folder: string): Journal[] {
    const journals = join(folder, RUNS_FOLDER, JOURNALS);
    const paths = namesIn(journals).map((name) => join(journals, name));
    return paths.filter((path) => readPart(join(path, INDEX), 0, 0)).map((path) => new Journal(path));
  }

  isAbandoned(): boolean {
    return isAbandoned(this.path);
  }

  /** The entries that have a copy. A damaged index gives none. */
  entries(): JournalEntry[] {
    const copies = new Set(namesIn(this.path));
    try {
      const entries = JSON.parse(String(readPart(join(this.path, INDEX), 0, Infinity))) as JournalEntry[];
      return entries.filter(({ file }) => copies.has(file));
    } catch {
      return [];
    }
  }

  copyPathOf(file: string): string {
    return join(this.path, file);
  }

  /** Where a writer of ours notes what it writes into the output, so that the run does not take it for its program's. */
  markPathOf(file: string): string {
    return join(this.path, `.written-${file}`);
  }

  /** Removes the journal, but for the entries that could not be settled. */
  end(unsettled: readonly JournalEntry[]): void {
    if (unsettled.length === 0) {
      removeTemporary(join(this.path, INDEX));
      removeTemporary(this.path);
      return;
    }
    const kept = new Set([INDEX, ...unsettled.map(({ file }) => file)]);
    for (const name of namesIn(this.path)) {
      if (!kept.has(name)) removeTemporary(join(this.path, name));
    }
  }
}

// While a run is active, its journal holds a copy of each best route in the output folder, as SQLite's journal holds
// the pages that are at risk. A run removes its journal when it ends. A later command finishes an abandoned journal.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { namesIn, readPart, stampOf, statOrNull } from '../files/disk/read.js';
import {
  isAbandoned,
  isOwnerPaused,
  removeTemporary,
  STALE_MILLISECONDS,
  temporaryName,
} from '../files/disk/temporary.js';
import { writeAtomically } from '../files/disk/write.js';
import type { InputCase } from '../grade/input-case.js';
import { hashOf } from './record.js';

/** The subfolder of an output folder in which `run` keeps raw files, records and journals. */
export const RUNS_FOLDER = '.runs';
const JOURNALS = '.journals';
const INDEX = '.index.json';
const BEAT_MILLISECONDS = 250;

export interface JournalEntry {
  /** The names of an output and of its input. */
  file: string;
  input: string;
  /** The hash of the input's points. Format version 6 lacks this field. */
  hash?: string;
  /** Whether the run starts the program for this case. */
  isRun: boolean;
}

/** An index never changes, and may have thousands of entries, so each is parsed once. */
const indexes = new Map<string, Map<string, JournalEntry>>();

const hashes = new WeakMap<InputCase, string>();

/** Hashes the points without Z0, since Z0 does not affect which of two routes is better. */
export function pointsHashOf(input: InputCase): string {
  const hash = hashes.get(input) ?? hashOf({ instance: { ...input.instance, z0: 0 } });
  hashes.set(input, hash);
  return hash;
}

export class Journal {
  private heartbeat?: NodeJS.Timeout;

  private constructor(readonly path: string) {}

  static begin(folder: string, entries: readonly JournalEntry[]): Journal {
    const journal = new Journal(join(folder, RUNS_FOLDER, JOURNALS, temporaryName()));
    const index = join(journal.path, INDEX);
    const write = () => writeAtomically(index, JSON.stringify(entries));
    write();
    const beat = () => {
      try {
        // Another command removes the journal of a run that has stalled for long, so a missing index is written again.
        // That must not bring back an output folder that the user has deleted or moved.
        if (statOrNull(index)) utimesSync(journal.path, new Date(), new Date());
        else if (statOrNull(folder)) write();
      } catch {
        // If the journal cannot be written, the run still has its in-memory backups.
      }
    };
    journal.heartbeat = setInterval(beat, BEAT_MILLISECONDS).unref();
    return journal;
  }

  /** The journals of all the runs that are at work in the folder, or were killed there. */
  static allIn(folder: string): Journal[] {
    const journals = join(folder, RUNS_FOLDER, JOURNALS);
    return namesIn(journals).map((name) => new Journal(join(journals, name)));
  }

  /** Unless the run's process is known to be gone or paused, this waits for a heartbeat, or until one is overdue. */
  async isAbandoned(): Promise<boolean> {
    if (isAbandoned(this.path)) return true;
    if (isOwnerPaused(this.path)) return false;
    const stamp = stampOf(this.path);
    const lastBeat = Math.min(Date.now(), statOrNull(this.path)?.mtimeMs ?? 0);
    while (stampOf(this.path) === stamp) {
      if (Date.now() > lastBeat + STALE_MILLISECONDS) return true;
      await sleep(BEAT_MILLISECONDS / 5);
    }
    return false;
  }

  /** A damaged index has no entries. */
  entryFor(file: string): JournalEntry | undefined {
    const index = join(this.path, INDEX);
    const key = `${index} ${stampOf(index)}`;
    try {
      const entries = () => JSON.parse(String(readPart(index, 0, Infinity))) as JournalEntry[];
      if (!indexes.has(key)) indexes.set(key, new Map(entries().map((entry) => [entry.file, entry])));
    } catch {
      return undefined;
    }
    return indexes.get(key)?.get(file);
  }

  guards(file: string, input: InputCase): boolean {
    const entry = this.entryFor(file);
    return entry !== undefined && (entry.hash === undefined || entry.hash === pointsHashOf(input));
  }

  /** The outputs that have a copy. */
  files(): string[] {
    return namesIn(this.path).filter((name) => !name.startsWith('.'));
  }

  copyPathOf(file: string): string {
    return join(this.path, file);
  }

  /** The file in which `run` and `solve` log what they write to an output, so that no program is credited with it. */
  markPathOf(file: string): string {
    return join(this.path, `.written-${file}`);
  }

  /** Removes the journal, except for the copies of the `unsettled` files. */
  end(unsettled: readonly string[]): void {
    clearInterval(this.heartbeat);
    const kept = new Set(unsettled.length > 0 ? [INDEX, ...unsettled] : []);
    for (const name of namesIn(this.path)
      .filter((one) => !kept.has(one))
      .reverse()) {
      removeTemporary(join(this.path, name));
    }
    if (kept.size === 0) removeTemporary(this.path);
  }
}

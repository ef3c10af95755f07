// What a program printed, kept under names that `grade` pairs with the inputs.
import { join } from 'node:path';
import { flattened, outputNameFor } from '../../files/pairing/names.js';
import type { Note } from '../../format/note.js';
import { failureNote, writeAtomically } from '../../files/disk/write.js';
import { KEPT_OUTPUT_BYTES, type ExecutionOutput } from './capture.js';
import { makeRescueFolder } from '../../best/rescue.js';

/** The two places for a run's raw files: the run's folder, and a temporary folder for the files that cannot go there. */
export class RawFolders {
  /** The folders that have received a file. */
  readonly used = new Set<string>();
  private fallback?: string;

  constructor(
    readonly runFolder: string,
    private readonly temporaryRoot: string,
  ) {}

  /** Returns the file's path. */
  write(name: string, data: string | Uint8Array, folder = this.runFolder): string {
    writeAtomically(join(folder, name), data);
    this.used.add(folder);
    return join(folder, name);
  }

  /** Returns null if the temporary folder cannot be written either. */
  writeToFallback(name: string, data: string | Uint8Array): { folder: string; path: string } | null {
    try {
      this.fallback ??= makeRescueFolder(this.temporaryRoot);
      return { folder: this.fallback, path: this.write(name, data, this.fallback) };
    } catch {
      return null;
    }
  }
}

/** Writes the raw files of one execution, and never throws. With `usesFallback`, the run's folder is not tried. */
export class RawFiles {
  readonly notes: Note[] = [];

  constructor(
    private readonly folders: RawFolders,
    private readonly subfolder = '',
    private readonly usesFallback = false,
  ) {}

  /** Writes one file. Returns its path, or null if neither folder could be written. */
  keep(fileName: string, data: string | Uint8Array): string | null {
    const { folders } = this;
    const name = join(this.subfolder, fileName);
    if (this.usesFallback) return folders.writeToFallback(name, data)?.path ?? null;
    try {
      return folders.write(name, data);
    } catch (error) {
      const kept = folders.writeToFallback(name, data);
      const advice = kept ? `; it is in ${kept.folder} instead` : '';
      this.notes.push(failureNote(join(folders.runFolder, name), error, advice));
      return kept?.path ?? null;
    }
  }

  /** Writes the output and both logs, and returns the output's path. */
  keepAll(inputName: string, { output, ungradedStdout, stderr }: ExecutionOutput): string | null {
    const path = output && this.keep(outputNameFor(inputName), output.subarray(0, KEPT_OUTPUT_BYTES));
    if (ungradedStdout?.length) this.keep(`${flattened(inputName)}.stdout`, ungradedStdout);
    if (stderr?.length) this.keep(`${flattened(inputName)}.stderr`, stderr);
    return path;
  }
}

// What a program printed, kept under names that `grade` pairs with the inputs.
import { join, dirname } from 'node:path';
import { flattened, outputNameFor } from '../../files/pairing/names.js';
import type { Note } from '../../format/note.js';
import { failureNote, writeWhole } from '../../files/disk/write.js';
import { KEPT_OUTPUT_BYTES, type ExecutionOutput } from './capture.js';
import { rescue } from '../../best/rescue.js';

/** Writes an execution's raw files, and never throws. What its folder does not take goes into `refuge`. */
export class RawFiles {
  readonly notes: Note[] = [];

  constructor(
    private readonly folder: string,
    private readonly refuge: string,
  ) {}

  /** Writes one file, and returns its path. Null if neither folder could be written. */
  keep(name: string, data: string | Uint8Array): string | null {
    try {
      writeWhole(join(this.folder, name), data);
      return join(this.folder, name);
    } catch (error) {
      const path = rescue(name, data, this.refuge);
      this.notes.push(failureNote(join(this.folder, name), error, path ? `; it is in ${dirname(path)} instead` : ''));
      return path;
    }
  }

  /** Writes the output and both logs, and returns the output's path. */
  keepAll(inputName: string, { output, stdoutBeside, stderr }: ExecutionOutput): string | null {
    const path = output && this.keep(outputNameFor(inputName), output.subarray(0, KEPT_OUTPUT_BYTES));
    if (stdoutBeside?.length) this.keep(`${flattened(inputName)}.stdout`, stdoutBeside);
    if (stderr?.length) this.keep(`${flattened(inputName)}.stderr`, stderr);
    return path;
  }
}

// What a program printed, kept under names that `grade` pairs with the inputs.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { flattened, outputNameFor } from '../../files/pairing/names.js';
import { reasonOf } from '../../files/disk/system-error.js';
import { writeWhole } from '../../files/disk/write.js';
import { KEPT_OUTPUT_BYTES, type ExecutionOutput } from './capture.js';

/**
 * Writes an execution's raw files, and never throws. If its folder cannot be written, it makes a new one within
 * `refuge`, which no later command clears away.
 */
export class RawFiles {
  readonly warnings: string[] = [];

  constructor(
    private folder: string,
    private readonly refuge: string,
  ) {}

  /** Writes one file, and returns its path. Null if neither folder could be written. */
  keep(name: string, data: string | Uint8Array): string | null {
    try {
      writeWhole(join(this.folder, name), data);
    } catch (error) {
      try {
        this.folder = mkdtempSync(join(this.refuge, 'aerobatics-kept-'));
        writeWhole(join(this.folder, name), data);
        this.warnings.push(`${reasonOf(error)}; it is in ${this.folder} instead`);
      } catch {
        this.warnings.push(reasonOf(error));
        return null;
      }
    }
    return join(this.folder, name);
  }

  /** Writes the output and both logs, and returns the output's path. */
  keepAll(inputName: string, { output, stdoutBeside, stderr }: ExecutionOutput): string | null {
    const path = output && this.keep(outputNameFor(inputName), output.subarray(0, KEPT_OUTPUT_BYTES));
    if (stdoutBeside?.length) this.keep(`${flattened(inputName)}.stdout`, stdoutBeside);
    if (stderr?.length) this.keep(`${flattened(inputName)}.stderr`, stderr);
    return path;
  }
}

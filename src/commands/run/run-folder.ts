// Where a run's raw files are kept: OUTPUT_DIR/.runs/NAME.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn } from '../../files/disk/read.js';
import { errorCode } from '../../files/disk/system-error.js';
import { cannotWrite } from '../../files/disk/write.js';
import { RUNS_FOLDER } from '../../best/journal.js';
import { removeTemporary } from '../../files/disk/temporary.js';
import { readRecord, RECORD_NAME } from '../../best/record.js';

/** Makes a folder that no other run has: the next number, or the name, with -2, -3, … if it is taken. */
export function claimRunFolder(outputFolder: string, name?: string): string {
  const runs = join(outputFolder, RUNS_FOLDER);
  try {
    mkdirSync(runs, { recursive: true });
    const numbered = readdirSync(runs).filter((found) => /^\d{1,9}$/.test(found));
    const highest = numbered.reduce((most, found) => Math.max(most, Number(found)), 0);
    const nameFor = (attempt: number) => {
      if (name === undefined) return String(highest + attempt);
      return attempt === 1 ? name : `${name}-${attempt}`;
    };
    for (let attempt = 1; ; attempt++) {
      const folder = join(runs, nameFor(attempt));
      try {
        mkdirSync(folder);
        return folder;
      } catch (error) {
        if (errorCode(error) !== 'EEXIST') throw error;
      }
    }
  } catch (error) {
    throw cannotWrite(runs, error);
  }
}

/** Removes the folder if nothing was executed. Returns whether the folder was kept. */
export function keepUnlessEmpty(folder: string): boolean {
  const hasRawFiles = namesIn(folder).some((name) => name !== RECORD_NAME);
  if (hasRawFiles || readRecord(folder)?.executions.length) return true;
  removeTemporary(folder);
  return false;
}

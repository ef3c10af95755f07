// The cases' outputs in the program's working folder. Many programs write those themselves, with freopen.
import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { nameKey, outputNameFor } from '../../files/pairing/names.js';
import { fileIdOf, readPart } from '../../files/disk/read.js';
import { BestFile } from '../best/best-file.js';
import { SEARCHED_OUTPUT_BYTES } from './capture.js';

export interface WrittenFile {
  path: string;
  data: Buffer;
}

/** Changes with any write, even of the same bytes. */
function stampOf(path: string): string | null {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    return null;
  }
}

const contentsOf = (path: string) => readPart(path, 0, SEARCHED_OUTPUT_BYTES);

/** For each best file, the files of the working folder that have its case's usual names. With `-o .` it is one of them. */
export function workingFilesFor(inputs: InputSet, bestFiles: readonly BestFile[]): Map<BestFile, BestFile[]> {
  const names = caseNamesOf(inputs);
  const here = fileIdOf('.');
  const entries = bestFiles.map((best, index) => {
    const input = inputs.files[index];
    // Beside input_00.txt, the judge's name for a case is the usual one of another.
    const isItsOwn = (name: string) => (names.inputWithUsualName(name) ?? input) === input;
    const usual = [...new Set([outputNameFor(input.name), names.packedNameOf(input)])].filter(isItsOwn);
    const isBest = (name: string) =>
      nameKey(name) === nameKey(basename(best.path)) && fileIdOf(dirname(best.path)) === here;
    return [best, usual.map((name) => (isBest(name) ? best : new BestFile(name, best.input)))] as const;
  });
  return new Map(entries);
}

/** Call it before the program starts. The function that it returns gives the first of the files that has been written since. */
export function watchForWrites(files: readonly BestFile[]): () => WrittenFile | null {
  const before = files.map(({ path }) => ({ path, stamp: stampOf(path), data: contentsOf(path) }));
  return () => {
    for (const earlier of before) {
      const { path } = earlier;
      const data = contentsOf(path);
      // Some drives keep times only to the second.
      const isWritten = data && (stampOf(path) !== earlier.stamp || !earlier.data?.equals(data));
      if (isWritten) return { path, data };
    }
    return null;
  };
}

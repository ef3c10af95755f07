// A case's own files: its output in the -o folder, and in the working folder, where many programs write it with freopen.
import { basename, dirname } from 'node:path';
import { fileIdOf, readPart, stampOf } from '../../files/disk/read.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { nameKey, outputNameFor } from '../../files/pairing/names.js';
import { BestFile } from '../best/best-file.js';
import { SEARCHED_OUTPUT_BYTES } from './capture.js';

export interface WrittenFile {
  file: BestFile;
  data: Buffer;
}

/** The best file comes first. With `-o .` it is also the one in the working folder. */
export function ownFilesOf(best: BestFile, input: InputFile, inputs: InputSet): BestFile[] {
  const names = caseNamesOf(inputs);
  const isInWorkingFolder = fileIdOf(dirname(best.path)) === fileIdOf('.');
  const isBest = (name: string) => isInWorkingFolder && nameKey(name) === nameKey(basename(best.path));
  // Beside input_00.txt, the judge's name for a case is the usual one of another.
  const isItsOwn = (name: string) => (names.inputWithUsualName(name) ?? input) === input;
  const usual = [...new Set([outputNameFor(input.name), names.packedNameOf(input)])];
  const others = usual.filter((name) => isItsOwn(name) && !isBest(name));
  return [best, ...others.map((name) => new BestFile(name, best.input))];
}

/** The function that it returns gives the file's bytes if it has been written since, and else null. */
function watch(path: string): () => Buffer | null {
  const read = () => readPart(path, 0, SEARCHED_OUTPUT_BYTES);
  const stamp = stampOf(path);
  const earlier = read();
  return () => {
    const data = read();
    // Some drives keep times only to the second.
    const isWritten = data !== null && (stampOf(path) !== stamp || !earlier?.equals(data));
    return isWritten ? data : null;
  };
}

/** Call it before the program starts. The function that it returns gives the files written since, but not by `run` or `solve`. */
export function watchForWrites(files: readonly BestFile[]): () => WrittenFile[] {
  const watched = files.map((file) => ({ file, readFile: watch(file.path), readRecord: watch(file.recordPath) }));
  return () =>
    watched.flatMap(({ file, readFile, readRecord }) => {
      const data = readFile();
      return data === null || readRecord()?.equals(data) ? [] : { file, data };
    });
}

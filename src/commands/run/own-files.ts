// A case's own files: its output in the -o folder, and in the working folder, where many programs write it with freopen.
import { basename, dirname } from 'node:path';
import { fileIdOf, readPart, stampOf } from '../../files/disk/read.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { nameKey, outputNameFor } from '../../files/pairing/names.js';
import { BestFile } from '../../best/best-file.js';
import { SEARCHED_OUTPUT_BYTES } from '../../format/salvage.js';
import type { Journal } from '../../best/journal.js';

export interface WrittenFile {
  file: BestFile;
  data: Buffer;
}

/**
 * Lists the file in the output folder first. With `-o .` that file is also in the working folder, and is listed once.
 */
export function ownFilesOf(best: BestFile, input: InputFile, inputs: InputSet): BestFile[] {
  const names = caseNamesOf(inputs);
  const isInWorkingFolder = fileIdOf(dirname(best.path)) === fileIdOf('.');
  const isBest = (name: string) => isInWorkingFolder && nameKey(name) === nameKey(basename(best.path));
  // When the inputs count from input_00.txt, the judge's name for one case is the usual name of another.
  const isItsOwn = (name: string) => (names.inputWithUsualName(name) ?? input) === input;
  const usual = [...new Set([outputNameFor(input.name), names.packedNameOf(input)])];
  const others = usual.filter((name) => isItsOwn(name) && !isBest(name));
  return [best, ...others.map((name) => new BestFile(name, best.input))];
}

/** Returns a function that gives the file's bytes if the file has been written since this call, and otherwise null. */
function watch(path: string): () => Buffer | null {
  const read = () => readPart(path, 0, SEARCHED_OUTPUT_BYTES);
  const stamp = stampOf(path);
  const earlier = read();
  return () => {
    const data = read();
    // The bytes are compared too, since some drives keep times only to the second.
    const isWritten = data !== null && (stampOf(path) !== stamp || !earlier?.equals(data));
    return isWritten ? data : null;
  };
}

/**
 * Call this before the program starts. The returned function lists the files written since, except by `run` or `solve`.
 */
export function watchForWrites(files: readonly BestFile[], journal: Journal): () => WrittenFile[] {
  const watched = files.map((file) => ({
    file,
    readFile: watch(file.path),
    readMark: watch(journal.markPathOf(file.name)),
  }));
  return () =>
    watched.flatMap(({ file, readFile, readMark }) => {
      const data = readFile();
      const isOurs = file === files[0] && data !== null && readMark()?.equals(data);
      return data === null || isOurs ? [] : { file, data };
    });
}

import { join } from 'node:path';
import { Writer } from '../files/writer.js';
import { gradeSet } from '../files/choice/grade-set.js';
import { openInputsAndOutputs } from '../files/open-files.js';
import { folderWith, mapStrings, seenFrom } from './files.js';
import { asJson } from './sources.js';

/** What `grade` gives for paths within a folder. That folder's own path is left out of all messages. */
export function gradeAt(folder, inputPath, outputPath) {
  const { inputs, outputs } = openInputsAndOutputs(
    join(folder, inputPath),
    outputPath && join(folder, outputPath),
    new Writer(),
  );
  return mapStrings(asJson(gradeSet(inputs, outputs)), (text) => seenFrom(folder, text));
}

/** Like `gradeAt`, in a new folder that holds `files`. */
export function gradeIn(files, inputPath, outputPath, prepare = () => {}) {
  const folder = folderWith(files);
  prepare(folder);
  return gradeAt(folder, inputPath, outputPath);
}

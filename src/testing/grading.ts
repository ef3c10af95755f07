import { join } from 'node:path';
import { gradeSet } from '../workflows/grade-set.js';
import { openInputsAndOutputs } from '../workflows/open-files.js';
import { folderWith } from './files.js';

/** What `grade` gives for paths within a new folder of `files`. That folder's own path is left out of all messages. */
export function gradeIn(files, inputPath, outputPath, prepare = () => {}) {
  const folder = folderWith(files);
  prepare(folder);
  const { inputs, outputs } = openInputsAndOutputs(join(folder, inputPath), outputPath && join(folder, outputPath));
  return JSON.parse(JSON.stringify(gradeSet(inputs, outputs)).replaceAll(`${folder}/`, ''));
}

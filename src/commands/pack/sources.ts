// The folders, zips and loose files on the command line of `pack`, each as a source.
import { dirname } from 'node:path';
import { diskFolder, openOutputs } from '../../files/source/disk.js';
import { withOnlyFiles, type Folder, type SourceFile } from '../../files/source/source.js';
import { journalsIn } from '../../best/journal-routes.js';
import { asOneOutput } from '../../files/open-files.js';

export interface PackSource extends Folder {
  /** Its files, if each was named on the command line. */
  looseFiles?: SourceFile[];
}

/** The loose files of one folder make one source, as they would if the folder had been given. A run's journal is a source too. */
export function openSources(paths: readonly string[]): PackSource[] {
  const sources: PackSource[] = [];
  const looseIn = new Map<string, SourceFile[]>();
  for (const path of new Set(paths)) {
    const file = asOneOutput(path);
    if (file === null) {
      sources.push(openOutputs(path), ...journalsIn(path));
      continue;
    }
    const folder = dirname(file.path);
    const loose = looseIn.get(folder) ?? [];
    if (loose.length === 0) sources.push({ ...withOnlyFiles(diskFolder(folder), loose), looseFiles: loose });
    loose.push(file);
    looseIn.set(folder, loose);
  }
  return sources;
}

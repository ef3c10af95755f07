// Opens the folders, zips and single files that are given to `pack` as sources of routes.
import { dirname } from 'node:path';
import { diskFolder, openOutputs } from '../../files/source/disk.js';
import { withOnlyFiles, type Folder, type SourceFile } from '../../files/source/source.js';
import { journalsIn } from '../../best/journal-routes.js';
import { asOneOutput } from '../../files/open-files.js';

export interface PackSource extends Folder {
  /** The source's files, if they were named individually on the command line. */
  looseFiles?: SourceFile[];
}

/** Single files from the same folder are grouped into one source. Journals left by `run` are added as sources. */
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

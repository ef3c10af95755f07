// Grades every contestant's submissions against one reading of the inputs, and ranks them.
import { basename } from 'node:path';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import { openOutputs, openPath } from '../../files/source/disk.js';
import { isSystemFile } from '../../files/source/names.js';
import { isFolder } from '../../files/source/source.js';
import { zipFolder } from '../../files/source/zip.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { AerobaticsError } from '../../common/errors.js';
import { assignRanks, type RankingRule, type Standing } from '../../grade/ranking.js';
import { gradeSet } from '../grade/grade-set.js';
import { findContestants, nameEntries } from './contestants.js';
import { gradeEntry, type GradedEntry } from './grade-entry.js';

export type StandingsRow = GradedEntry & Standing;

export interface Standings {
  rows: StandingsRow[];
  /** About the inputs, and the class as a whole. */
  warnings: string[];
}

export interface StandingsOptions {
  mode: ReadMode;
  rule: RankingRule;
  onProgress: (done: number, total: number) => void;
}

/** One path holds the contestants; of several, each is one. */
function openEntries(inputs: InputSet, paths: readonly string[]) {
  if (paths.length === 1) return findContestants(inputs, openOutputs(paths[0]));
  // A shell's * takes in system files too.
  const folders = paths
    .filter((path) => !isSystemFile(basename(path)))
    .map((path) => {
      const found = openPath(path);
      if (found === null) throw new AerobaticsError(`cannot read the contestant ${path}: no such folder or zip`);
      return isFolder(found) ? found : zipFolder(found);
    });
  if (folders.length === 0) throw new AerobaticsError('there are no contestants; these are all system files');
  return { entries: nameEntries(folders), warnings: [] as string[] };
}

export function makeStandings(
  inputs: InputSet,
  paths: readonly string[],
  { mode, rule, onProgress }: StandingsOptions,
): Standings {
  const loaded = new Map(inputs.files.map((file) => [file, loadInput(file, mode)]));
  const load = (file: InputFile) => loaded.get(file) ?? loadInput(file, mode);
  // What concerns the inputs is said once, not for each contestant.
  const ofInputs = gradeSet(inputs, () => ({ name: '', status: 'missing', reason: '' }), { load });
  const { entries, warnings } = openEntries(inputs, paths);
  const rows = entries.map(({ name, folder }, index) => {
    onProgress(index, entries.length);
    return gradeEntry(inputs, name, folder, { mode, rule, load });
  });
  const ofInputFiles = ofInputs.cases.flatMap((result) => result.warnings);
  return { rows: assignRanks(rows), warnings: [...ofInputFiles, ...ofInputs.warnings, ...warnings] };
}

// Grades every contestant's submissions against one reading of the inputs, and ranks them.
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { assignRanks, type RankingRule, type Standing } from '../../grade/ranking.js';
import { gradeSet, NO_OUTPUT } from '../grade/grade-set.js';
import { findContestants } from './contestants.js';
import { gradeEntry, type GradedEntry } from './grade-entry.js';
import { basename } from 'node:path';
import { RUNS_FOLDER } from '../best/journal.js';
import type { Note } from '../notes/note.js';
import { doubtsAbout } from './doubts.js';

export type StandingsRow = GradedEntry & Standing;

export interface Standings {
  rows: StandingsRow[];
  /** About the inputs. */
  warnings: string[];
  /** About the class as a whole. */
  notes: Note[];
}

export interface StandingsOptions {
  mode: ReadMode;
  rule: RankingRule;
  onProgress: (done: number, total: number) => void;
}

export function makeStandings(
  inputs: InputSet,
  paths: readonly string[],
  { mode, rule, onProgress }: StandingsOptions,
): Standings {
  const loaded = new Map(inputs.files.map((file) => [file, loadInput(file, mode)]));
  const load = (file: InputFile) => loaded.get(file) ?? loadInput(file, mode);
  // What concerns the inputs is said once, not for each contestant.
  const ofInputs = gradeSet(inputs, NO_OUTPUT, { load }).set;
  const { entries, notes } = findContestants(inputs, paths);
  const rows = entries.map(({ name, folder }, index) => {
    onProgress(index, entries.length);
    return gradeEntry(inputs, name, folder, { mode, rule, load });
  });
  const ofInputFiles = ofInputs.cases.flatMap((result) => result.warnings);
  // Each folder in .runs is one run, whatever it is called and however many seeds it holds.
  const doubts = basename(paths[0]) === RUNS_FOLDER ? [] : doubtsAbout(rows);
  return { rows: assignRanks(rows), warnings: [...ofInputFiles, ...ofInputs.warnings], notes: [...notes, ...doubts] };
}

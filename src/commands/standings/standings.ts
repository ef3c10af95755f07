// Reads the inputs once, grades every contestant's submissions on them, and ranks the contestants.
import type { InputSet } from '../../files/pairing/find-inputs.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { assignRanks, type RankingRule } from '../../grade/ranking.js';
import { loadAll } from '../../files/choice/choose-routes.js';
import { gradeSet, NO_OUTPUT } from '../../files/choice/grade-set.js';
import { findContestants } from './contestants.js';
import { gradeEntry, type GradedEntry } from './grade-entry.js';
import { basename } from 'node:path';
import { RUNS_FOLDER } from '../../best/journal.js';
import type { Note } from '../../format/note.js';
import { doubtsAbout } from './doubts.js';
import type { Roster } from './roster/students.js';
import type { RosterFile, StudentsWork } from './roster/rostered-class.js';
import { readHandOut, sameRouteNotes } from './same-routes.js';
import { tableFor, type Table } from '../../grade/table.js';
import { allNotesOf } from '../../grade/set.js';
import type { InputCase } from '../../grade/input-case.js';
import { isArchiveName } from '../../files/source/names.js';
import type { Folder } from '../../files/source/source.js';
import { classNote } from './notes.js';

export type StandingsRow = GradedEntry & { rank: number; work?: StudentsWork };

export interface Standings {
  inputs: InputCase[];
  table: Table;
  roster?: Roster;
  rows: StandingsRow[];
  /** The notes about the inputs, and about the class as a whole. */
  notes: Note[];
}

export interface StandingsOptions {
  mode: ReadMode;
  rule: RankingRule;
  rosterFile?: RosterFile;
  /** The paths of the routes that the coach gave to everyone. */
  handOut?: readonly string[];
  /** Whether the rows keep their outputs, which the HTML page needs. */
  keepsOutputs?: boolean;
  onProgress: (done: number, total: number) => void;
}

/** An entry that belongs to no student gets a row only if it holds an output, or is an archive that could not be opened. */
function mayHoldWork({ cases }: GradedEntry, { kind, name }: Folder): boolean {
  const isUnknownFile = kind === 'zip' && !isArchiveName(name);
  return cases.some(({ status, z }) => z !== null || (status === 'invalid' && !isUnknownFile));
}

export function makeStandings(inputs: InputSet, paths: readonly string[], options: StandingsOptions): Standings {
  const { mode, rule, keepsOutputs, onProgress } = options;
  const handOut = options.handOut === undefined ? undefined : readHandOut(inputs, options.handOut);
  const { cases, load } = loadAll(inputs, mode);
  // Notes about the inputs are shown once, and not for each contestant.
  const ofInputs = gradeSet(inputs, NO_OUTPUT, { load }).set;
  // Standings give even a single input's points as a total.
  const table = tableFor(ofInputs.cases, inputs.table.own);
  const { entries, roster, notes } = findContestants(inputs, paths, options.rosterFile);
  const rows = entries.flatMap(({ name, folder, work }, index) => {
    onProgress(index, entries.length);
    const row = gradeEntry(inputs, name, folder, { mode, rule, table, load, handOut, keepsOutputs });
    if (roster && !work && !mayHoldWork(row, folder)) return [];
    return { ...row, work, notes: [...(work?.notes ?? []), ...row.notes] };
  });

  const namesOf = (holds: (row: (typeof rows)[number]) => boolean) => rows.filter(holds).map(({ name }) => name);
  if (roster) {
    notes.push(
      classNote('unlisted', { contestants: namesOf(({ work }) => !work) }),
      classNote('nothing handed in', { students: namesOf(({ work }) => work?.parts === 0) }),
      classNote('handed in again', {
        students: namesOf(({ work, holdsSeveralTries }) => Boolean(work) && holdsSeveralTries),
      }),
    );
  }
  // Each folder in .runs is one run of the same person, whatever it is called and however many seeds it holds.
  if (basename(paths[0]) !== RUNS_FOLDER) notes.push(...(roster ? [] : doubtsAbout(rows)), ...sameRouteNotes(rows));
  return { inputs: cases, table, roster, rows: assignRanks(rows), notes: [...allNotesOf(ofInputs), ...notes] };
}

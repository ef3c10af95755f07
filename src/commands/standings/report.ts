// The notes that the table, the CSV and the JSON of standings share, and the JSON itself.
import { capped, listed, MAX_LISTED } from '../../common/text.js';
import type { Standings, StandingsRow } from './standings.js';
import type { Note } from '../../format/note.js';
import { HANDED_OUT } from './grade-entry.js';
import { textOf, textsOf, wordNotes, type NoteLine } from '../../report/notes.js';
import { classNote } from './notes.js';

const namesOf = (cases: StandingsRow['scored']) => listed(cases.map(({ name }) => name));

function handedOutIn({ scored, causes }: StandingsRow): string[] {
  const cases = scored.filter(({ name }) => causes.get(name) === HANDED_OUT);
  return cases.length > 0 ? [`the route for ${namesOf(cases)} was handed out`] : [];
}

/** Why the contestant has zeros: each cause once, and all the missing outputs together. */
export function reasonsOf(row: StandingsRow): string[] {
  const { scored, causes, work } = row;
  const missing = scored.filter(({ name, status }) => status === 'missing' && !causes.has(name));
  if (missing.length === scored.length) return [work?.parts === 0 ? 'nothing was handed in' : 'no outputs were found'];
  return [
    ...new Set(scored.flatMap(({ status, message }) => (status === 'invalid' && message) || [])),
    ...handedOutIn(row),
    ...(missing.length > 0 ? [`no output for ${namesOf(missing)}`] : []),
  ];
}

export const isSameRoutesNote = (note: Note) => classNote.is(note, 'same routes');

/** A contestant's notes. No judge will read these outputs, so an unusual encoding is not a warning. */
export function linesOf({ notes, cases }: StandingsRow, standings: Standings): NoteLine[] {
  const ofOutputs = cases.flatMap((result) => result.notes).filter((note) => !standings.notes.includes(note));
  return [...wordNotes(notes), ...wordNotes(ofOutputs).map((line) => ({ ...line, isWarning: false }))];
}

/** The matches to check, then the notes on the whole class, and then a line for each contestant who has notes. */
export function notesOf(
  standings: Standings,
  { withReasons, isVerbose }: { withReasons: boolean; isVerbose: boolean },
): string[] {
  const shown = (lines: readonly NoteLine[]) => lines.filter(({ isWarning }) => isWarning || isVerbose).map(textOf);
  const ofRows = standings.rows.flatMap((row) => {
    const parts = [
      ...(withReasons && row.work?.parts !== 0 ? reasonsOf(row) : handedOutIn(row)),
      ...shown(linesOf({ ...row, notes: row.notes.filter((note) => !row.work?.notes.includes(note)) }, standings)),
    ];
    return parts.length > 0 ? `${row.name}: ${parts.join('; ')}` : [];
  });
  // A doubtful match can give a student the wrong mark, so those notes come first.
  const toCheck = standings.rows.flatMap(({ name, work }) =>
    textsOf(work?.notes ?? []).map((text) => `${name}: ${text}`),
  );
  const groups = shown(wordNotes(standings.notes.filter(isSameRoutesNote)));
  const more = (count: number) => `${count} more groups have the same routes; --verbose and the CSV name them`;
  const others = shown(wordNotes(standings.notes.filter((note) => !isSameRoutesNote(note))));
  return [...toCheck, ...(isVerbose ? groups : capped(groups, MAX_LISTED, more)), ...others, ...ofRows];
}

export function standingsAsJson(standings: Standings) {
  const { rows } = standings;
  const ofRows = rows.flatMap(({ name, notes }) => textsOf(notes).map((text) => `${name}: ${text}`));
  return {
    standings: rows.map(({ rank, name, total, cases }) => ({ rank, name, total, cases })),
    warnings: [...textsOf(standings.notes), ...ofRows],
    toCheck: rows.flatMap(({ name, work }) =>
      (work?.notes ?? []).map(({ files, message }) => ({ student: name, files, reason: message })),
    ),
  };
}

// Signs that a class's rows are not one for each person. They only ever lead to a note.
import { groupBy } from '../../common/group-by.js';
import { nameKey } from '../../files/pairing/names.js';
import type { Note } from '../../format/note.js';
import type { GradedEntry } from './grade-entry.js';
import { classNote } from './notes.js';

/** A word that stands in more rows than this is the course's or the task's, and no person's. */
const MAX_ROWS_OF_A_PERSON = 3;

/** The names that differ only in numbers and in common words, as those of one person's two uploads do. */
function alikeNames(names: readonly string[]): string[][] {
  const wordsOf = (name: string) => [...new Set(nameKey(name).match(/\p{L}+/gu))];
  const uses = groupBy(names.flatMap(wordsOf), (word) => word);
  const isRare = (word: string) => (uses.get(word)?.length ?? 0) <= Math.min(MAX_ROWS_OF_A_PERSON, names.length - 1);
  const byRareWords = groupBy(names, (name) => wordsOf(name).filter(isRare).sort().join());
  byRareWords.delete('');
  return [...byRareWords.values()].filter(({ length }) => length > 1);
}

export function doubtsAbout(rows: readonly GradedEntry[]): Note[] {
  const names = rows.map(({ name }) => name);
  return [
    classNote('alike', { groups: alikeNames(names).map((group) => group.join(' + ')) }),
    classNote('merged', { contestants: rows.every(({ holdsRivals }) => holdsRivals) ? names : [] }),
  ];
}

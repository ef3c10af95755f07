// Looks for signs that a class does not have exactly one row for each person. The result is a note, and changes no mark.
import { groupBy } from '../../common/group-by.js';
import { nameKey } from '../../files/pairing/names.js';
import type { Note } from '../../format/note.js';
import type { GradedEntry } from './grade-entry.js';
import { classNote } from './notes.js';

/** A word that occurs in more rows than this belongs to the course or the task, and not to a person's name. */
const MAX_ROWS_OF_A_PERSON = 3;

/** Groups the names that differ only in numbers and common words, as two uploads by one person do. */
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

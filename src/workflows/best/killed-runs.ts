// Does for a run that was killed what it would have done as it ended.
import { join } from 'node:path';
import type { InputCase } from '../../grade/input-case.js';
import type { Note, OnOverwriting } from '../../format/note.js';
import { BestFile } from './best-file.js';
import { Journal, type JournalEntry } from './journal.js';

/** An entry for which `inputOf` gives no input stays, for a command that has that input. */
export async function finishKilledRuns(
  folder: string,
  inputOf: (entry: JournalEntry) => InputCase | undefined,
): Promise<Note[]> {
  const notes: OnOverwriting[] = [];
  for (const journal of Journal.allIn(folder).filter((one) => one.isAbandoned())) {
    const unsettled: JournalEntry[] = [];
    for (const entry of journal.entries()) {
      const input = inputOf(entry);
      if (input === undefined) {
        unsettled.push(entry);
        continue;
      }
      const file = new BestFile(join(folder, entry.file), input);
      await file.secure();
      await file.restore(entry.isRun ? 'anything' : 'a whole route');
      notes.push(...file.notes);
    }
    journal.end(unsettled);
  }
  return notes.map((note) => (note.kind === 'put back' ? { ...note, kind: 'recovered' } : note));
}

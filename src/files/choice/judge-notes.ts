// Warns about anything in a submission that a judge would refuse. See "What judges refuse" in docs/formats.md.
import { caseNamesOf } from '../pairing/case-names.js';
import { nameOf, type OutputFile } from '../pairing/find-outputs.js';
import { isUnread, SEPARATOR } from '../source/source.js';
import { stepsOf } from '../source/zip.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { Note } from '../../format/note.js';
import type { RouteChoice } from './choose-routes.js';
import { packCommandFor } from './choice-notes.js';
import { choiceNote } from './notes.js';

/** The default of CMS's max_submission_length. */
const MAX_CMS_BYTES = 100_000;

/** Judges treat only the forward slash as a path separator. */
const lastStepOf = (entry: string) => entry.slice(entry.lastIndexOf('/') + 1);

export function judgeNotesOn(choice: RouteChoice, mode?: ReadMode): Note[] {
  const { inputs, set, searches, chosen } = choice;
  const [{ source }] = searches;
  if (set.total === null || (source.kind !== 'zip' && mode !== 'strict')) return [];
  const listing = source.list();
  const zip = isUnread(listing) ? undefined : listing.zip;
  const entryAt = new Map(zip?.entries.map((entry) => [stepsOf(entry).join('/'), entry]));
  const entryOf = (output: OutputFile) => {
    const path = nameOf(output).replaceAll(SEPARATOR, '/');
    return entryAt.get(path) ?? path;
  };
  const routes = chosen.filter(({ result }) => set.table.counting.has(result.name)).map(({ output }) => output);
  const names = caseNamesOf(inputs);
  const hasItsName = (output: OutputFile) => {
    const isInInnerZip = zip !== undefined && !zip.entries.includes(entryOf(output));
    return !isInInnerZip && lastStepOf(entryOf(output)) === names.packedNameOf(output.input);
  };
  const command = packCommandFor(choice, mode);
  const inFolders = routes.filter((output) => hasItsName(output) && entryOf(output).includes('/'));
  const notes: Note[] = [
    choiceNote('names', { files: routes.filter((output) => !hasItsName(output)).map(entryOf), command }),
    choiceNote('folders', { files: inFolders.map(entryOf), command }),
  ];
  if (mode !== 'strict') return notes;

  const asked = new Set([
    ...chosen.map(({ output }) => entryOf(output)),
    ...inputs.wholeSet.map((input) => names.packedNameOf(input)),
  ]);
  const isLarge = ({ contents: { data } }: OutputFile) => isUnread(data) || data.length > MAX_CMS_BYTES;
  return [
    ...notes,
    // Each expected name is removed from `asked` at its first use, so a second entry of that name is reported too.
    choiceNote('stray entries', { files: zip?.entries.filter((entry) => !asked.delete(entry)) ?? [], command }),
    choiceNote('leading bytes', { files: zip?.hasLeadingBytes ? [source.path] : [], command }),
    choiceNote('large', { files: routes.filter(isLarge).map(entryOf), command }),
  ];
}

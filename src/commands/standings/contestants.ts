// Finds the contestants in the paths that are given on the command line.
import { basename } from 'node:path';
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { diskFolder, openOutputs, openPath } from '../../files/source/disk.js';
import { isSystemFile } from '../../files/source/names.js';
import { isFolder, isUnread, type Folder, type SourceFile, type Listing } from '../../files/source/source.js';
import { zipFolder } from '../../files/source/zip.js';
import { RUNS_FOLDER } from '../../best/journal.js';
import { workIn, levelOf, withoutEnding, type Level } from './entries.js';
import { ownerOf } from './owners.js';
import type { Note } from '../../format/note.js';
import { namesIn } from '../../files/disk/read.js';
import { RECORD_NAME } from '../../best/record.js';
import { sortByRoster, type RosterFile, type StudentsWork } from './roster/rostered-class.js';
import type { Roster } from './roster/students.js';
import { classNote } from './notes.js';

export interface Contestants {
  /** With a roster, an entry without `work` belongs to no student. */
  entries: { name: string; folder: Folder; work?: StudentsWork }[];
  roster?: Roster;
  notes: Note[];
}

const MAX_WRAPPERS = 8;

/**
 * Names each contestant after their folder or zip, without its ending. Where two names would be the same, it adds the
 * ending, and then the path.
 */
function nameEntries(folders: readonly Folder[]): Contestants['entries'] {
  const labels = [withoutEnding, ({ name }: Folder) => name].map((label) => ({
    label,
    users: groupBy(folders, label),
  }));
  return folders.map((folder) => {
    const unique = labels.find(({ label, users }) => users.get(label(folder))?.length === 1);
    return { name: unique?.label(folder) ?? folder.path, folder };
  });
}

/**
 * Looks for the class within a wrapper folder or zip, perhaps through more wrappers. Null unless it finds two entries
 * that hold outputs.
 */
function classWithin(inputs: InputSet, wrapper: Folder, depth = 1): { wrapper: Folder; level: Level } | null {
  const listing = wrapper.list();
  if (isUnread(listing) || depth > MAX_WRAPPERS) return null;
  const level = levelOf(inputs, wrapper, listing);
  const holders: Folder[] = [];
  let people = 0;
  for (const folder of level.contestants) {
    const { holdsOutputs, isOneCase } = workIn(inputs, folder);
    if (!holdsOutputs) continue;
    holders.push(folder);
    if (!isOneCase) people++;
    if (people > 1) return { wrapper, level };
  }
  const isOnlyWrapper = holders.length === 1 && level.unowned.length === 0 && level.owners.length === 0;
  return isOnlyWrapper ? classWithin(inputs, holders[0], depth + 1) : null;
}

function notesOnLevel({ joined, unowned, contestants, ofInputs, unused }: Level): Note[] {
  return [
    classNote('joined', { groups: joined.map((names) => names.join(' + ')) }),
    classNote('unowned', { files: contestants.length > 0 ? unowned.map(({ path }) => path) : [] }),
    classNote('nobody', { files: [...ofInputs, ...unused].map(({ path }) => path) }),
  ];
}

function contestantsIn(inputs: InputSet, source: Folder, listing: Listing): Contestants {
  // A run that has left nothing but its record has no outputs to rank.
  const isRanked = ({ path }: Folder) => source.name !== RUNS_FOLDER || namesIn(path).join() !== RECORD_NAME;
  const top = levelOf(inputs, source, { ...listing, folders: listing.folders.filter(isRanked) });
  // Each folder in .runs is one run, however many seeds it holds.
  const mayBeWrapped = top.contestants.length === 1 && top.unowned.length === 0 && source.name !== RUNS_FOLDER;
  const wrapped = mayBeWrapped ? classWithin(inputs, top.contestants[0]) : null;
  const level = wrapped?.level ?? top;
  const folders = [...level.unowned, ...level.contestants];
  if (folders.length === 0) {
    throw new AerobaticsError(`there are no contestants in ${source.path}; expected a folder or zip for each`);
  }

  // A class that was collected subtask by subtask looks like six contestants, and one person's two tries like two.
  const isByCase = folders.length > 1 && folders.every((folder) => workIn(inputs, folder).isOneCase);
  const notes: Note[] = [
    classNote('by case', { contestants: isByCase ? folders.map(({ name }) => name) : [] }),
    classNote('wrapper', { files: wrapped && folders.length === 2 ? [wrapped.wrapper.path] : [] }),
    ...notesOnLevel({ ...level, unused: [...top.unused, ...level.unused] }),
  ];
  return { entries: nameEntries(folders), notes };
}

/** Lists the paths as if they were the contents of one folder. */
function listingOf(inputs: InputSet, paths: readonly string[]): Listing {
  const folders: Folder[] = [];
  const files: SourceFile[] = [];
  // A shell's * also matches system files.
  for (const path of paths.filter((one) => !isSystemFile(basename(one)))) {
    const found = openPath(path);
    if (found === null) throw new AerobaticsError(`cannot read the contestant ${path}: no such folder or zip`);
    if (isFolder(found)) folders.push(found);
    else if (ownerOf(found, inputs) === null) folders.push(zipFolder(found));
    else files.push(found);
  }
  return { files, folders, bytes: 0 };
}

/** Each folder or zip is one contestant. Loose outputs are grouped as in a class. */
function contestantsAt(inputs: InputSet, { files, folders }: Listing): Contestants {
  const loose = levelOf(inputs, diskFolder('.'), { files, folders: [], bytes: 0 });
  const all = [...folders, ...loose.unowned, ...loose.contestants];
  if (all.length === 0) throw new AerobaticsError('there are no contestants; these are all system files');
  return { entries: nameEntries(all), notes: notesOnLevel(loose) };
}

/** If one path is given, the contestants are within it. If several are given, each is a contestant. */
export function findContestants(inputs: InputSet, paths: readonly string[], rosterFile?: RosterFile): Contestants {
  const source = paths.length === 1 ? openOutputs(paths[0]) : diskFolder('.');
  const listing = paths.length === 1 ? source.list() : listingOf(inputs, paths);
  if (isUnread(listing)) throw new AerobaticsError(`${source.path}: ${listing.reason}`);
  if (rosterFile === undefined) {
    return paths.length === 1 ? contestantsIn(inputs, source, listing) : contestantsAt(inputs, listing);
  }
  const { roster, works, others, notes } = sortByRoster(inputs, source, listing, rosterFile);
  const students = works.map((work) => ({ name: work.student.label, folder: work.folder, work }));
  const taken = new Set(students.map(({ name }) => name));
  const unlisted = nameEntries(others).map(({ name, folder }) => ({
    name: taken.has(name) ? folder.path : name,
    folder,
  }));
  return { entries: [...students, ...unlisted], roster, notes };
}

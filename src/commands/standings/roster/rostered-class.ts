// A class with a roster, in three steps: list its paths, label each with its owners, and group them.
import { AerobaticsError } from '../../../common/errors.js';
import { groupBy } from '../../../common/group-by.js';
import { caseOf } from '../../../files/pairing/case-of.js';
import type { InputSet } from '../../../files/pairing/find-inputs.js';
import { parseSheet, readingsOf } from '../../../files/sheet.js';
import { diskFile } from '../../../files/source/disk.js';
import { isArchiveName } from '../../../files/source/names.js';
import { MAX_DEPTH } from '../../../files/source/search.js';
import { isFolder, isUnread, type Folder, type Listing, type SourceFile } from '../../../files/source/source.js';
import { foldersAndArchives } from '../../../files/source/zip.js';
import type { Note } from '../../../format/note.js';
import { courseNameReader } from '../course-names.js';
import { folderIn, levelOf, withoutEnding, workIn } from '../entries.js';
import { labelPaths, type Label, type NamedPath } from './label-paths.js';
import { Matcher } from './matcher.js';
import { rosterIn, type Roster, type Student } from './students.js';
import { classNote } from '../notes.js';

/** A file, or a folder that need not or cannot be looked into. */
interface ClassPath extends NamedPath {
  /** From the class's own folder to the entry itself. */
  trail: readonly (Folder | SourceFile)[];
}

export interface StudentsWork {
  student: Student;
  folder: Folder;
  /** How many folders, zips and uploads were handed in. */
  parts: number;
  /** On each guess and pair, and on an id that stands with another's name. */
  notes: Note[];
}

export interface RosteredClass {
  roster: Roster;
  /** In the roster's order. */
  works: StudentsWork[];
  /** What belongs to nobody, gathered as without a roster. */
  others: Folder[];
}

/** The roster under each code page that it may have. */
export function readRosters(path: string, knownTitle?: string): Roster[] {
  const rosters = readingsOf(diskFile(path)).map((text) => rosterIn(parseSheet(text, path), knownTitle));
  if (rosters[0].students.length === 0) {
    throw new AerobaticsError(`the roster ${path} has no students; give each a line`);
  }
  return rosters;
}

function stepOf(entry: Folder | SourceFile): NamedPath['steps'][number] {
  return { name: isFolder(entry) ? withoutEnding(entry) : entry.name, isFolder: isFolder(entry) };
}

/** It does not look into a folder that `isOwned`, since nothing in there can change whose it is. */
function listPaths(inputs: InputSet, root: Folder, top: Listing, isOwned: (name: string) => boolean): ClassPath[] {
  const entered = new Set([root.id]);
  const pathsIn = (folder: Folder, listing: Listing, above: ClassPath['trail']): ClassPath[] => {
    const files = listing.files.filter(({ name }) => !isArchiveName(name));
    return [...foldersAndArchives(folder, listing), ...files].flatMap((entry) => {
      const trail = [...above, entry];
      const mayEnter =
        isFolder(entry) && trail.length <= MAX_DEPTH && !entered.has(entry.id) && !isOwned(stepOf(entry).name);
      if (mayEnter) entered.add(entry.id);
      const inner = mayEnter ? entry.list() : null;
      if (mayEnter && inner && !isUnread(inner)) return pathsIn(entry, inner, trail);
      const holdsWork = () => {
        const work = isFolder(entry) ? workIn(inputs, entry) : null;
        return work ? work.holdsOutputs || work.isUnopened : caseOf(entry as SourceFile, folder.name, inputs) !== null;
      };
      return { trail, steps: trail.slice(1).map(stepOf), holdsWork };
    });
  };
  return pathsIn(root, top, [root]);
}

/** The entry at this place in the paths' trails, which they share, as if it held nothing but them. */
function folderOf(paths: readonly ClassPath[], at: number): Folder {
  const folder = paths[0].trail[at] as Folder;
  if (paths[0].trail.length === at + 1) return folder;
  const listing: Listing = { files: [], folders: [], bytes: 0 };
  for (const [entry, within] of groupBy(paths, ({ trail }) => trail[at + 1])) {
    if (isFolder(entry)) listing.folders.push(folderOf(within, at + 1));
    else listing.files.push(entry);
  }
  return { ...folder, list: () => listing };
}

/** Loose files as folders: one for each hand-in, if a course system's names tell those apart. */
function asFolders(parent: Folder, files: readonly SourceFile[]): Folder[] {
  const courseNameOf = courseNameReader([]);
  return [...groupBy(files, ({ name }) => courseNameOf(name)?.handIn ?? parent.name)].map(([name, own]) => {
    const uploads = own.map((file) => ({ ...file, name: courseNameOf(file.name)?.upload || file.name }));
    return folderIn(parent, name, { files: uploads, folders: [] });
  });
}

function workOf(student: Student, own: readonly (ClassPath & Label)[], root: Folder, matcher: Matcher): StudentsWork {
  const namedIn = ({ trail, depth }: ClassPath & Label) => trail[depth + 1];
  const inFolders = groupBy(
    own.filter((path) => isFolder(namedIn(path))),
    namedIn,
  );
  const loose = groupBy(
    own.filter((path) => !isFolder(namedIn(path))),
    ({ trail, depth }) => trail[depth] as Folder,
  );
  const folders = [
    ...[...inFolders.values()].map((paths) => folderOf(paths, paths[0].depth + 1)),
    ...[...loose].flatMap(([parent, paths]) => asFolders(parent, paths.map(namedIn) as SourceFile[])),
  ];
  const namesOf = (paths: typeof own) => [...new Set(paths.map((path) => namedIn(path).name))];
  const partners = new Set(own.flatMap(({ owners }) => owners.filter((owner) => owner !== student)));
  // A time of day or a slip of the finger can be somebody's id.
  const namesOnlyOthers = ({ steps, depth }: ClassPath & Label) => {
    const named = matcher.byName(steps[depth].name);
    return named.length > 0 && !named.includes(student);
  };
  const notes: Note[] = [
    classNote('id against name', { files: namesOf(own.filter(namesOnlyOthers)) }),
    classNote('guessed', { files: namesOf(own.filter(({ isGuess }) => isGuess)) }),
    classNote('pair', {
      files: namesOf(own.filter(({ owners }) => owners.length > 1)),
      partners: [...partners].map(({ label }) => label),
    }),
  ];
  const folder = folders.length === 1 ? folders[0] : folderIn(root, student.label, { files: [], folders });
  return { student, folder, parts: folders.length, notes };
}

/** Each folder that holds students' work is a level of the class, and what is left there is gathered by rule 8. */
function othersAmong(inputs: InputSet, left: readonly ClassPath[], levels: ReadonlySet<unknown>): Folder[] {
  const depthOf = ({ trail }: ClassPath) => trail.findLastIndex((entry) => levels.has(entry));
  return [...groupBy(left, (path) => path.trail[depthOf(path)]).values()].flatMap((paths) => {
    const level = folderOf(paths, depthOf(paths[0]));
    const { unowned, contestants } = levelOf(inputs, level, level.list() as Listing);
    return [...unowned, ...contestants];
  });
}

/** A wrong code page makes stray Latin letters, so a guess counts only if it is by other letters. */
function countFoundByName(matcher: Matcher, names: readonly string[]): number {
  const foundIn = (name: string) => [...matcher.byName(name), ...matcher.guess(name.replace(/\w/g, ' '), false)];
  return new Set(names.flatMap(foundIn)).size;
}

/** Of the roster's readings, it takes the one under which most students are found by name. */
export function sortByRoster(inputs: InputSet, root: Folder, top: Listing, rosters: readonly Roster[]): RosteredClass {
  const readings = rosters.map((roster) => ({ roster, matcher: new Matcher(roster.students) }));
  const paths = listPaths(inputs, root, top, (name) => readings.every(({ matcher }) => matcher.sure(name).length > 0));
  const names = readings.length > 1 ? [...new Set(paths.flatMap(({ steps }) => steps.map(({ name }) => name)))] : [];
  const counts = readings.map(({ matcher }) => countFoundByName(matcher, names));
  const { roster, matcher } = readings[counts.indexOf(Math.max(...counts))];

  const labels = labelPaths(paths, matcher);
  const owned = paths.flatMap((path, at) => (labels[at] ? { ...path, ...labels[at] } : []));
  const claims = groupBy(
    owned.flatMap((path) => path.owners.map((student) => ({ ...path, student }))),
    ({ student }) => student,
  );
  const works = roster.students.map((student) => workOf(student, claims.get(student) ?? [], root, matcher));
  const levels = new Set([root, ...owned.flatMap(({ trail, depth }) => trail.slice(0, depth + 1))]);
  return {
    roster,
    works,
    others: othersAmong(
      inputs,
      paths.filter((_, at) => !labels[at]),
      levels,
    ),
  };
}

// A class with a roster, in three steps: list its paths, assign them to students, and make a folder for each student.
import { AerobaticsError } from '../../../common/errors.js';
import { groupBy } from '../../../common/group-by.js';
import { caseOf } from '../../../files/pairing/case-of.js';
import type { InputSet } from '../../../files/pairing/find-inputs.js';
import { codePageOf, parseSheet, readingsOf, refuseUnclosedQuote } from '../../../files/sheet.js';
import { diskFile } from '../../../files/source/disk.js';
import { isArchiveName } from '../../../files/source/names.js';
import { MAX_DEPTH, search } from '../../../files/source/search.js';
import { isFolder, isUnread, type Folder, type Listing, type SourceFile } from '../../../files/source/source.js';
import { foldersAndArchives } from '../../../files/source/zip.js';
import type { Note } from '../../../format/note.js';
import { courseNameReader } from '../course-names.js';
import { folderIn, levelOf, withoutEnding, workIn } from '../entries.js';
import { assignPaths, type Assignment, type NamedPath, type Step } from './assign-paths.js';
import { withDoubts } from './doubtful-matches.js';
import { Matcher, studentsOf } from './matcher.js';
import { rosterIn, type Roster, type Student } from './students.js';
import { classNote } from '../notes.js';

/** A file, or a folder that is treated as a whole. */
interface ClassPath extends NamedPath {
  /** The folders from the top of the class down to the entry, and the entry itself. */
  trail: readonly (Folder | SourceFile)[];
}

export interface StudentsWork {
  student: Student;
  folder: Folder;
  /** How many folders, zips and uploads were handed in. */
  parts: number;
  /** The matches that the coach should check. */
  notes: Note[];
}

export interface RosteredClass {
  roster: Roster;
  /** Each student's work, in the order of the roster. */
  works: StudentsWork[];
  /** The entries that belong to no student, grouped as they would be without a roster. */
  others: Folder[];
  notes: Note[];
}

export interface RosterFile {
  path: string;
  /** The titles that the coach has given for the gradebook's columns. */
  knownTitles: readonly string[];
  /** The roster under each code page that it may have, the likeliest first. `codePage` is null for Unicode. */
  readings: { roster: Roster; codePage: string | null }[];
}

export function readRoster(path: string, knownTitles: readonly string[] = []): RosterFile {
  const file = diskFile(path);
  const readings = readingsOf(file).map((text) => {
    refuseUnclosedQuote(text, path);
    return { roster: rosterIn(parseSheet(text, path), knownTitles), codePage: codePageOf(file, text) };
  });
  if (readings[0].roster.students.length === 0) {
    throw new AerobaticsError(`the roster ${path} has no students; give each student a line`);
  }
  return { path, knownTitles, readings };
}

function stepOf(entry: Folder | SourceFile): Step {
  return { name: isFolder(entry) ? withoutEnding(entry) : entry.name, isFolder: isFolder(entry) };
}

/** Whether the folder is named for a student, and nothing in it is named for another student. */
function isOneStudents(folder: Folder, listing: Listing, matcher: Matcher): boolean {
  const owners = studentsOf(matcher.matches(withoutEnding(folder)));
  if (owners.length === 0) return false;
  const entries = search(folder, listing).places.flatMap((place) => [
    ...(place.depth > 0 ? [place.folder] : []),
    ...place.files,
  ]);
  return entries.every(({ name }) =>
    [...matcher.matches(name), ...matcher.guesses(name, false)].every(({ student }) => owners.includes(student)),
  );
}

/** A folder that clearly belongs to one student is a single path, so that its contents need not stay in memory. */
function listPaths(inputs: InputSet, root: Folder, top: Listing, matchers: readonly Matcher[]): ClassPath[] {
  const entered = new Set([root.id]);
  const pathsIn = (folder: Folder, listing: Listing, above: Omit<ClassPath, 'holdsWork'>): ClassPath[] => {
    const files = listing.files.filter(({ name }) => !isArchiveName(name));
    return [...foldersAndArchives(folder, listing), ...files].flatMap((entry) => {
      const trail = [...above.trail, entry];
      const steps = [...above.steps, stepOf(entry)];
      if (isFolder(entry) && trail.length <= MAX_DEPTH && !entered.has(entry.id)) {
        entered.add(entry.id);
        const inner = entry.list();
        if (!isUnread(inner) && !matchers.every((matcher) => isOneStudents(entry, inner, matcher))) {
          return pathsIn(entry, inner, { trail, steps });
        }
      }
      let known: boolean | undefined;
      const holdsWork = () => {
        known ??= isWork(entry, folder, inputs);
        return known;
      };
      return { trail, steps, holdsWork };
    });
  };
  return pathsIn(root, top, { trail: [root], steps: [] });
}

function isWork(entry: Folder | SourceFile, parent: Folder, inputs: InputSet): boolean {
  if (!isFolder(entry)) return caseOf(entry, parent.name, inputs) !== null;
  const { holdsOutputs, isUnopened } = workIn(inputs, entry);
  return holdsOutputs || isUnopened;
}

/** The folder that these paths share at index `at` of their trails, reduced to these paths. */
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

/** Puts loose files into folders, one for each submission if a course system's file names tell submissions apart. */
function asFolders(parent: Folder, files: readonly SourceFile[]): Folder[] {
  const courseNameOf = courseNameReader([]);
  return [...groupBy(files, ({ name }) => courseNameOf(name)?.handIn ?? parent.name)].map(([name, own]) => {
    const uploads = own.map((file) => ({ ...file, name: courseNameOf(file.name)?.upload || file.name }));
    return folderIn(parent, name, { files: uploads, folders: [] });
  });
}

/** A course system gives each person an id, so two such ids in one student's file names belong to two people. */
function notesOnNamesakes(names: readonly string[]): Note[] {
  const courseNameOf = courseNameReader(names);
  const files = [...new Set(names)].filter((name) => courseNameOf(name)?.student);
  const people = new Set(files.map((name) => courseNameOf(name)?.student));
  return people.size > 1
    ? [classNote('to check', { files, message: 'the course system gives them different ids' })]
    : [];
}

function workOf(
  student: Student,
  own: readonly (Assignment<ClassPath> & { doubt: string | null })[],
  root: Folder,
): StudentsWork {
  const namedIn = ({ path, depth }: Assignment<ClassPath>) => path.trail[depth + 1];
  const inFolders = groupBy(
    own.filter((one) => isFolder(namedIn(one))),
    namedIn,
  );
  const loose = groupBy(
    own.filter((one) => !isFolder(namedIn(one))),
    ({ path, depth }) => path.trail[depth] as Folder,
  );
  const folders = [
    ...[...inFolders.values()].map((group) =>
      folderOf(
        group.map(({ path }) => path),
        group[0].depth + 1,
      ),
    ),
    ...[...loose].flatMap(([parent, group]) => asFolders(parent, group.map(namedIn) as SourceFile[])),
  ];
  // A doubtful file without any output matters only if the student has no other outputs, since it then causes the mark 0.
  const matters = ({ path }: Assignment) => path.holdsWork() || !own.some((other) => other.path.holdsWork());
  const doubtful = groupBy(
    own.filter((one) => one.doubt !== null && matters(one)),
    ({ doubt }) => doubt as string,
  );
  const notes: Note[] = [...doubtful].map(([message, group]) =>
    classNote('to check', { files: [...new Set(group.map((one) => namedIn(one).name))], message }),
  );
  notes.push(...notesOnNamesakes(own.filter(matters).map((one) => namedIn(one).name)));
  const folder = folders.length === 1 ? folders[0] : folderIn(root, student.label, { files: [], folders });
  return { student, folder, parts: folders.length, notes };
}

/** Each folder that holds students' work is a level of the class. Its other entries are grouped as without a roster. */
function othersAmong(inputs: InputSet, left: readonly ClassPath[], levels: ReadonlySet<unknown>): Folder[] {
  const depthOf = ({ trail }: ClassPath) => trail.findLastIndex((entry) => levels.has(entry));
  return [...groupBy(left, (path) => path.trail[depthOf(path)]).values()].flatMap((paths) => {
    const level = folderOf(paths, depthOf(paths[0]));
    const { unowned, contestants } = levelOf(inputs, level, level.list() as Listing);
    return [...unowned, ...contestants];
  });
}

/** A wrong code page produces stray Latin letters, so a guess counts only if it is by other letters. */
function countFoundByName(matcher: Matcher, names: readonly string[]): number {
  const found = names.flatMap((name) => [
    ...matcher.matches(name),
    ...matcher.guesses(name.replace(/\w/g, ' '), false),
  ]);
  return studentsOf(found.filter(({ key }) => key.kind === 'name')).length;
}

/** Only the rows above the first row with work can be titles, so the roster is read again once that row is known. */
export function matchRoster<Path extends NamedPath>(
  paths: readonly Path[],
  draft: Matcher,
  knownTitles: readonly string[],
) {
  // A title such as "Aerobatics" may occur in file names too, but under another key or beside a student's name.
  const provesStudent = ({ key, found, strength, partners }: Assignment) =>
    (key.kind === 'name' && found.length > 1) || (strength !== 'other key' && partners.length === 0);
  const drafted = assignPaths(paths, draft);
  const withWork = studentsOf(drafted.filter(provesStudent));
  const { sheet, students } = draft.roster;
  const first = students.find((student) => withWork.includes(student)) ?? students[students.length - 1];
  const roster = rosterIn(sheet, knownTitles, first.rows[0]);
  if (roster.students.length === students.length) {
    return { roster: draft.roster, assignments: withDoubts(drafted, draft) };
  }
  const matcher = new Matcher(roster);
  return { roster, assignments: withDoubts(assignPaths(paths, matcher), matcher) };
}

/** Of the roster's readings, this uses the one under which most students are found by name. */
export function sortByRoster(inputs: InputSet, root: Folder, top: Listing, file: RosterFile): RosteredClass {
  const matchers = file.readings.map(({ roster }) => new Matcher(roster));
  const paths = listPaths(inputs, root, top, matchers);
  const names = matchers.length > 1 ? [...new Set(paths.flatMap(({ steps }) => steps.map(({ name }) => name)))] : [];
  const counts = matchers.map((matcher) => countFoundByName(matcher, names));
  const best = counts.indexOf(Math.max(...counts));
  const { codePage } = file.readings[best];

  const { roster, assignments } = matchRoster(paths, matchers[best], file.knownTitles);
  const byStudent = groupBy(assignments, ({ student }) => student);
  const works = roster.students.map((student) => workOf(student, byStudent.get(student) ?? [], root));
  const assigned = new Set(assignments.map(({ path }) => path));
  const levels = new Set([root, ...assignments.flatMap(({ path, depth }) => path.trail.slice(0, depth + 1))]);
  const others = othersAmong(
    inputs,
    paths.filter((path) => !assigned.has(path)),
    levels,
  );
  const notes = codePage === null ? [] : [classNote('code page', { files: [file.path], codePage })];
  return { roster, works, others, notes };
}

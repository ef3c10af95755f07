// A class with a roster: a file belongs to the student who is named in the outermost part of its path that names anyone.
import { groupBy } from '../../common/group-by.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { isArchiveName } from '../../files/source/names.js';
import { MAX_DEPTH } from '../../files/source/search.js';
import { isUnread, type Folder, type Listing, type SourceFile } from '../../files/source/source.js';
import { foldersAndArchives } from '../../files/source/zip.js';
import { courseNameReader } from './course-names.js';
import { folderIn, levelOf, withoutEnding } from './entries.js';
import { studentFinderFor, type Student } from './roster.js';

export interface RosteredClass {
  /** A folder for each student, in the roster's order. */
  students: { name: string; folder: Folder }[];
  /** What belongs to nobody, or equally to two, gathered as without a roster. */
  others: Folder[];
}

/** A student's loose files as folders: one for each hand-in, if a course system's names tell those apart. */
function asFolders(parent: Folder, files: readonly SourceFile[]): Folder[] {
  const courseNameOf = courseNameReader([]);
  return [...groupBy(files, ({ name }) => courseNameOf(name)?.handIn ?? parent.name)].map(([name, own]) => {
    const uploads = own.map((file) => ({ ...file, name: courseNameOf(file.name)?.upload || file.name }));
    return folderIn(parent, name, { files: uploads, folders: [] });
  });
}

export function sortByRoster(inputs: InputSet, root: Folder, top: Listing, roster: readonly Student[]): RosteredClass {
  const findStudents = studentFinderFor(roster);
  const partsOf = new Map(roster.map((student): [Student, Folder[]] => [student, []]));
  const entered = new Set([root.id]);
  const others: Folder[] = [];

  /** Returns whether it has found any student's work. If not, the caller treats the folder as one entry. */
  function sortOut(folder: Folder, listing: Listing, depth: number): boolean {
    const rest: Listing = { files: [], folders: [], bytes: 0 };
    const inner = foldersAndArchives(folder, listing);
    for (const child of inner) {
      const students = findStudents(withoutEnding(child), true);
      if (students.length === 1) partsOf.get(students[0])?.push(child);
      else if (students.length > 1 || !enter(child, depth + 1)) rest.folders.push(child);
    }
    const loose = listing.files.filter(({ name }) => !isArchiveName(name));
    const byStudent = groupBy(loose, ({ name }) => {
      const students = findStudents(name, false);
      return students.length === 1 ? students[0] : null;
    });
    rest.files = byStudent.get(null) ?? [];
    for (const [student, files] of byStudent) {
      if (student) partsOf.get(student)?.push(...asFolders(folder, files));
    }

    const hasStudents = rest.folders.length < inner.length || rest.files.length < loose.length;
    if (hasStudents || depth === 0) {
      const { unowned, contestants } = levelOf(inputs, folder, rest);
      others.push(...unowned, ...contestants);
    }
    return hasStudents;
  }

  function enter(folder: Folder, depth: number): boolean {
    if (depth > MAX_DEPTH || entered.has(folder.id)) return false;
    entered.add(folder.id);
    const listing = folder.list();
    return !isUnread(listing) && sortOut(folder, listing, depth);
  }

  sortOut(root, top, 0);
  const students = [...partsOf].map(([{ name }, folders]) => ({
    name,
    folder: folders.length === 1 ? folders[0] : folderIn(root, name, { files: [], folders }),
  }));
  return { students, others };
}

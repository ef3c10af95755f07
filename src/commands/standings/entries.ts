// The folders, zips and loose files at one level of a class, gathered into contestants: rule 8 of docs/formats.md.
import { groupBy } from '../../common/group-by.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import { inputsAmong, type InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { isTableFile } from '../../files/pairing/table-file.js';
import { isArchiveName } from '../../files/source/names.js';
import { search } from '../../files/source/search.js';
import {
  byName,
  isFolder,
  isUnread,
  withOnlyFiles,
  type Folder,
  type Listing,
  type SourceFile,
} from '../../files/source/source.js';
import { foldersAndArchives, zipFolder } from '../../files/source/zip.js';
import { courseNameReader, type CourseName } from './course-names.js';
import { ownerOf } from './owners.js';

export interface Level {
  /** Each is one contestant. */
  contestants: Folder[];
  /** The loose outputs whose names say no more than their case, as one more contestant. */
  unowned: Folder[];
  /** The names of the contestants who are made of loose files. */
  owners: string[];
  /** For each contestant who has outputs in several entries, the names of those entries. */
  joined: string[][];
  /** The folders and zips that hold nothing but inputs. */
  ofInputs: Folder[];
  /** Loose files that belong to no contestant. */
  unused: SourceFile[];
}

/** A folder, a zip, or the loose files of one owner. */
interface ContestantEntry {
  folder: Folder;
  /** Entries with the same `person` belong to one contestant. */
  person: string;
}

/** The kinds of file that a coach keeps beside the entries. Any other file is taken for someone's archive. */
const DOCUMENT =
  /^[^.]*$|\.(txt|md|csv|tsv|json|ya?ml|html?|pdf|xlsx?|docx?|ods|odt|png|jpe?g|svg|ini|db|log|in|out|ans|cpp|h|py|js|sh|stderr|stdout)$/i;

export function withoutEnding({ kind, name }: Folder): string {
  return kind === 'zip' ? name.replace(/(?<=.)(\.tar)?\.[^.]+$/i, '') : name;
}

/** What a folder holds, as far as that shows who the contestants are. */
export interface FolderSummary {
  holdsOutputs: boolean;
  isUnopened: boolean;
  /** Whether the folder is named for one case, as task4 is, and holds outputs for only that case. */
  isOneCase: boolean;
}

const knownWork = new WeakMap<Folder, FolderSummary>();

/** Searches a folder before it is graded. The result is cached, since a search reads files. */
export function workIn(inputs: InputSet, folder: Folder): FolderSummary {
  const known = knownWork.get(folder);
  if (known) return known;
  const { outputs, strays, refusal } = findOutputs(inputs, folder);
  const [input, ...others] = new Set(outputs.map((output) => output.input));
  const work = {
    holdsOutputs: outputs.length > 0 || strays.some(({ contents }) => contents.route !== null),
    isUnopened: refusal !== null,
    isOneCase: others.length === 0 && caseNamesOf(inputs).inputsPointedToBy(folder.name).includes(input),
  };
  knownWork.set(folder, work);
  return work;
}

function holdsOnlyInputs(folder: Folder, listing: Listing): boolean {
  const areInputs = (files: readonly SourceFile[]) =>
    files.every((file) => isTableFile(file) || inputsAmong([file]).files.length === 1);
  if (!areInputs(listing.files)) return false;
  const { places } = search(folder, listing);
  return places.some(({ files }) => files.length > 0) && places.every(({ files }) => areInputs(files));
}

function isNobody(folder: Folder, root: Folder, inputs: InputSet): boolean {
  const { source } = inputs;
  const isZipOfInputs =
    folder.kind === 'zip' && folder.diskPath !== root.diskPath && folder.diskPath === source.diskPath;
  if (isZipOfInputs || (isFolder(source) && folder.id === source.id)) return !workIn(inputs, folder).holdsOutputs;
  const listing = folder.list();
  return !isUnread(listing) && holdsOnlyInputs(folder, listing);
}

/** A folder that exists only in memory. Its files keep their own paths. */
export function folderIn(root: Folder, name: string, listing: Omit<Listing, 'bytes'>): Folder {
  return { ...root, kind: 'folder', name, id: `${root.id}/${name}/`, list: () => ({ ...listing, bytes: 0 }) };
}

function holdersAmong(entries: readonly ContestantEntry[], inputs: InputSet): Folder[] {
  return entries.map(({ folder }) => folder).filter((folder) => workIn(inputs, folder).holdsOutputs);
}

/**
 * Makes one contestant of several entries. If only one of them holds outputs, the contestant gets that entry's name.
 */
function joinEntries(root: Folder, entries: readonly ContestantEntry[], inputs: InputSet): Folder {
  const folders = entries.map(({ folder }) => folder);
  if (folders.length === 1) return folders[0];
  const holders = holdersAmong(entries, inputs);
  const archives = folders.filter(({ kind }) => kind === 'zip');
  const namesakes = holders.length > 0 ? holders : archives;
  const name = namesakes.length === 1 ? withoutEnding(namesakes[0]) : entries[0].person;
  return { ...folderIn(root, name, { files: [], folders }), id: folders.map(({ id }) => id).join(' + ') };
}

interface LooseFile {
  original: SourceFile;
  /** The same file, without what a course system has put before its name. */
  file: SourceFile;
  /** Null for a file that is nobody's, and empty for an output whose name says no more than its case. */
  owner: string | null;
  /** The student's id in a course system's file name, or an empty string. */
  student: string;
}

function asLooseFile(original: SourceFile, course: CourseName | null, inputs: InputSet): LooseFile {
  if (course === null) return { original, file: original, owner: ownerOf(original, inputs), student: '' };
  const { student, handIn, upload } = course;
  const file = { ...original, name: upload || original.name };
  if (student !== '') return { original, file, owner: handIn, student };
  // Canvas adds -1 to a file that is uploaded again.
  const rest = ownerOf(file, inputs)?.replace(/(^| )\d$/, '');
  return { original, file, owner: rest === undefined ? null : `${handIn} ${rest}`.trimEnd(), student };
}

export function levelOf(inputs: InputSet, root: Folder, listing: Listing): Level {
  const inputPaths = new Set(inputs.wholeSet.map(({ path }) => path));
  const files = listing.files.filter(({ path }) => !inputPaths.has(path));
  const courseNameOf = courseNameReader([...files, ...listing.folders].map(({ name }) => name));
  const loose = files.filter(({ name }) => !isArchiveName(name));
  const owned = loose.map((file) => asLooseFile(file, courseNameOf(file.name), inputs));
  const byOwner = groupBy(owned, ({ owner }) => owner);
  const others = (byOwner.get(null) ?? []).map(({ original }) => original);
  const isDocument = ({ name }: SourceFile) => DOCUMENT.test(name) || courseNameOf(name) !== null;

  const inner = foldersAndArchives(root, { ...listing, files });
  const ofInputs = inner.filter((folder) => isNobody(folder, root, inputs));
  const folders = [
    ...inner.filter((folder) => !ofInputs.includes(folder)),
    ...others.filter((file) => !isDocument(file)).map((file) => zipFolder(file)),
  ];
  const unzipped = new Set(listing.folders.map(({ name }) => name));
  const entries = folders.map((folder): ContestantEntry => {
    const name = unzipped.has(withoutEnding(folder)) ? withoutEnding(folder) : folder.name;
    return { folder, person: courseNameOf(folder.name)?.student || name };
  });
  const owners: string[] = [];
  for (const [owner, group] of byOwner) {
    if (!owner) continue;
    const folder = folderIn(root, owner, { files: group.map(({ file }) => file), folders: [] });
    const { student } = group[0];
    // A name alone does not prove that kim_1.txt and the folder kim belong to the same person.
    entries.push({ folder, person: student || `${owner}/` });
    if (student === '') owners.push(owner);
  }

  const people = [...groupBy(entries, ({ person }) => person.normalize()).values()];
  const holdersOfEach = people.filter(({ length }) => length > 1).map((own) => holdersAmong(own, inputs));
  const unowned = (byOwner.get('') ?? []).map(({ file }) => file);
  return {
    contestants: people.map((own) => joinEntries(root, own, inputs)).sort(byName),
    unowned: unowned.length > 0 ? [withOnlyFiles(root, unowned)] : [],
    owners,
    joined: holdersOfEach.filter(({ length }) => length > 1).map((own) => own.map(({ name }) => name)),
    ofInputs,
    unused: others.filter(isDocument),
  };
}

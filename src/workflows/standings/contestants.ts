// Who the contestants are, in a folder or zip with an entry for each: rule 7 of docs/formats.md.
import { caseNamesOf } from '../../files/pairing/case-names.js';
import { hasOutputs } from '../../files/pairing/claims.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { isArchiveName } from '../../files/source/names.js';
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
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import { listed } from '../../common/text.js';
import { groupByOwner, isCanvasName } from './loose-files.js';

export interface NamedEntry {
  name: string;
  folder: Folder;
}

/** One level of a source. */
interface Level {
  /** Each is one contestant. */
  folders: Folder[];
  /** The loose outputs whose names have no owner in them, as one more contestant. */
  own: Folder[];
  /** The contestants who are made of loose files. */
  owners: Folder[];
  /** Loose files that are nobody's. */
  papers: SourceFile[];
}

const MAX_WRAPPERS = 8;
/** What a coach keeps beside the entries. Any other file is taken for someone's archive. */
const PAPER =
  /^[^.]*$|\.(txt|md|csv|tsv|json|html?|pdf|xlsx?|docx?|ods|odt|png|jpe?g|svg|ini|db|log|in|out|ans|cpp|h|py|js|sh)$/i;

function withoutEnding({ kind, name }: Folder): string {
  return kind === 'zip' ? name.replace(/(?<=.)(\.tar)?\.[^.]+$/i, '') : name;
}

/** Each is called by its name without the ending, or, where two would be the same, by more of its path. */
export function nameEntries(folders: readonly Folder[]): NamedEntry[] {
  const labels = [withoutEnding, ({ name }: Folder) => name].map((label) => ({
    label,
    users: groupBy(folders, label),
  }));
  return folders.map((folder) => {
    const unique = labels.find(({ label, users }) => users.get(label(folder))?.length === 1);
    return { name: unique?.label(folder) ?? folder.path, folder };
  });
}

function holdsOutputs(inputs: InputSet, folder: Folder): boolean {
  return findOutputs(inputs, folder).submissions.some(hasOutputs);
}

function levelOf(inputs: InputSet, root: Folder, listing: Listing): Level {
  const inputPaths = new Set(inputs.wholeSet.map(({ path }) => path));
  const files = listing.files.filter(({ name, path }) => !inputPaths.has(path) && !name.endsWith('.stderr'));
  const loose = files.filter(({ name }) => !isArchiveName(name));
  const { owners, unowned, others } = groupByOwner(root, loose, caseNamesOf(inputs));
  const isOfInputs = ({ id, kind, diskPath }: Folder) =>
    (isFolder(inputs.source) && id === inputs.source.id) ||
    (kind === 'zip' && diskPath !== root.diskPath && diskPath === inputs.source.diskPath);
  const isPaper = ({ name }: SourceFile) => PAPER.test(name) || isCanvasName(name);
  const folders = [
    ...foldersAndArchives(root, { ...listing, files }).filter((one) => !isOfInputs(one) || holdsOutputs(inputs, one)),
    ...owners,
    ...others.filter((file) => !isPaper(file)).map((file) => zipFolder(file)),
  ];
  const own = unowned.length > 0 ? [withOnlyFiles(root, unowned)] : [];
  return { folders: folders.sort(byName), own, owners, papers: others.filter(isPaper) };
}

/** The class in a lone folder or zip, perhaps within more wrappers. Null unless two of its entries hold outputs. */
function classWithin(inputs: InputSet, wrapper: Folder, depth = 1): { wrapper: Folder; level: Level } | null {
  const listing = wrapper.list();
  if (isUnread(listing) || depth > MAX_WRAPPERS) return null;
  const level = levelOf(inputs, wrapper, listing);
  const [top] = findOutputs(inputs, wrapper).submissions;
  // The files of task1 to task6 are the wrapper's own.
  const caseFolders = new Set(top.caseFolders.map(({ folder }) => folder.id));
  const holders = level.folders.filter((folder) => !caseFolders.has(folder.id) && holdsOutputs(inputs, folder));
  if (holders.length > 1) return { wrapper, level };
  const isOnlyWrapper = holders.length === 1 && !hasOutputs(top);
  return isOnlyWrapper ? classWithin(inputs, holders[0], depth + 1) : null;
}

export function findContestants(inputs: InputSet, source: Folder): { entries: NamedEntry[]; warnings: string[] } {
  const listing = source.list();
  if (isUnread(listing)) throw new AerobaticsError(`${source.path}: ${listing.reason}`);
  const top = levelOf(inputs, source, listing);
  // Each folder in .runs is one run, however many seeds it holds.
  const mayBeWrapped = top.folders.length === 1 && top.own.length === 0 && source.name !== '.runs';
  const wrapped = mayBeWrapped ? classWithin(inputs, top.folders[0]) : null;
  const { own, folders, owners } = wrapped?.level ?? top;
  if (own.length + folders.length === 0) {
    throw new AerobaticsError(`there are no contestants in ${source.path}; expected a folder or zip for each`);
  }

  const warnings = [];
  if (wrapped) {
    const advice = "if it is one person's work, grade or pack it";
    warnings.push(`took the contestants from ${wrapped.wrapper.path}, the only entry of ${source.path}; ${advice}`);
  }
  if (owners.length > 0) {
    const advice = "if two rows are one person's, put those files in one folder";
    warnings.push(`grouped the loose files by their names, as ${listed(owners.map(({ name }) => name))}; ${advice}`);
  }
  const papers = [...top.papers, ...(wrapped?.level.papers ?? [])].map(({ path }) => path);
  if (papers.length > 0) warnings.push(`left out, being no folder or zip: ${papers.join(', ')}`);
  return { entries: nameEntries([...own, ...folders]), warnings };
}

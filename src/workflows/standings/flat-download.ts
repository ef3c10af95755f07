// A course system's download without folders, where each file's name starts with its owner's.
import { isArchiveName } from '../../files/source/names.js';
import type { Folder, SourceFile } from '../../files/source/source.js';
import { groupBy } from '../../format/group-by.js';

const OWNED_NAMES = [
  // Moodle: Kim Minji_1207_assignsubmission_file_output_01.txt
  /^(?<owner>.+)_assignsubmission_file_(?<name>.+)$/,
  // Canvas: lee_4408_99008_output_01.txt, where the second number differs for each file
  /^(?<owner>[^_]+)(?:_late)?(?<id>_\d{3,})_\d{3,}_(?<name>.+)$/i,
  // By hand: alice_output_01.txt
  /^(?<owner>.*[^\s_-])[\s_-]+(?<name>output[\s_-]?\d.*)$/i,
];

function splitName(fullName: string): { owner: string; name: string } | null {
  const parts = OWNED_NAMES.map((pattern) => pattern.exec(fullName)?.groups).find(Boolean);
  return parts ? { owner: parts.owner + (parts.id ?? ''), name: parts.name } : null;
}

/** A folder for each owner, with the files under the names that the owner gave them. A lone zip needs none. */
export function groupByOwner(root: Folder, files: readonly SourceFile[]): { owners: Folder[]; rest: SourceFile[] } {
  const [owners, rest]: [Folder[], SourceFile[]] = [[], []];
  for (const [owner, owned] of groupBy(files, ({ name }) => splitName(name)?.owner)) {
    if (owner === undefined || (owned.length === 1 && isArchiveName(owned[0].name))) {
      rest.push(...owned);
      continue;
    }
    const renamed = owned.map((file) => ({ ...file, name: splitName(file.name)?.name ?? file.name }));
    const list = () => ({ files: renamed, folders: [], bytes: 0 });
    owners.push({ ...root, kind: 'folder', name: owner, id: `${root.id}/${owner}`, list });
  }
  return { owners, rest };
}

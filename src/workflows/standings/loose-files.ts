// A download without folders, where each file's name holds its owner's: rule 7 of docs/formats.md.
import type { CaseNames } from '../../files/pairing/case-names.js';
import { claimOf } from '../../files/pairing/claims.js';
import { withOnlyFiles, type Folder, type SourceFile } from '../../files/source/source.js';
import { groupBy } from '../../common/group-by.js';

/** Kim Minji_1207_assignsubmission_file_output_01.txt */
const MOODLE_NAME = /^(?<person>.+)_assignsubmission_file_(?<name>.+)$/;
/** lee_4408_99008_output_01.txt, where the second number differs for each file. A second upload ends in -1. */
const CANVAS_NAME = /^(?<person>[^_]+)(?:_late)?(?<id>_\d{3,})_\d{3,}_(?<name>.+)$/i;

interface Owned {
  /** Empty for a name that says no more than its case, and null for a file that is no output. */
  owner: string | null;
  /** Without what a course system has put before its name. */
  file: SourceFile;
}

function ownedBy(file: SourceFile, names: CaseNames): Owned {
  const moodle = MOODLE_NAME.exec(file.name)?.groups;
  if (moodle) return { owner: moodle.person, file: { ...file, name: moodle.name } };
  const canvas = CANVAS_NAME.exec(file.name)?.groups;
  const upload = canvas && { ...file, name: canvas.name };
  const uploaded = upload && claimOf(upload, names);
  if (uploaded) {
    const rest = uploaded.rest.replace(/(^| )\d$/, '');
    return { owner: `${canvas.person}${canvas.id} ${rest}`.trimEnd(), file: upload };
  }
  return { owner: claimOf(file, names)?.rest ?? null, file };
}

export function isCanvasName(name: string): boolean {
  return CANVAS_NAME.test(name);
}

/** `unowned` are outputs whose names say no more than their case, and `others` are no outputs. */
export function groupByOwner(root: Folder, files: readonly SourceFile[], names: CaseNames) {
  const groups = groupBy(
    files.map((file) => ownedBy(file, names)),
    ({ owner }) => owner,
  );
  const filesOf = (owner: string | null) => (groups.get(owner) ?? []).map(({ file }) => file);
  const owners = [...groups.keys()].flatMap((owner) =>
    owner ? withOnlyFiles({ ...root, kind: 'folder', name: owner, id: `${root.id}/${owner}` }, filesOf(owner)) : [],
  );
  return { owners, unowned: filesOf(''), others: filesOf(null) };
}

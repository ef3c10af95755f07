// A page may be shared, so its paths omit the parent folders of the command line's arguments.
import { dirname, normalize, sep } from 'node:path';
import type { Output } from '../grade/case.js';
import type { Note } from '../format/note.js';
import { fileNote } from '../files/notes.js';

/** The deepest folder that holds all the paths, with its last separator. Empty if there is none. */
function commonFolderOf(paths: readonly string[]): string {
  const [first, ...others] = paths.map((path) => normalize(dirname(path) + sep).split(sep));
  const differing = first.findIndex((step, at) =>
    step === '' && at > 0 ? true : others.some((steps) => steps[at] !== step),
  );
  return first
    .slice(0, differing)
    .map((step) => step + sep)
    .join('');
}

export class ShortPaths {
  private readonly folders: string[];

  /** Only the common prefix of each group is removed, so y1/kim and y2/kim stay distinct. */
  constructor(groups: readonly (readonly string[])[]) {
    const given = groups.filter(({ length }) => length > 0);
    // An output that is given alone keeps its path as it was typed.
    const typed = given.flatMap((paths) => (paths.length === 1 ? dirname(paths[0]) + sep : []));
    this.folders = [...given.map(commonFolderOf), ...typed].sort((a, b) => b.length - a.length);
  }

  readonly path = (path: string): string =>
    path.slice(this.folders.find((folder) => path.startsWith(folder))?.length ?? 0);

  readonly note = (note: Note): Note => {
    const short = { ...note, files: note.files?.map(this.path) };
    if (fileNote.is(note, 'only the top')) return { ...short, message: 'those in its subfolders are not one set' };
    return note.folder === undefined ? short : { ...short, folder: this.path(note.folder) };
  };

  output(output: Output): Output {
    const short = { ...output, name: this.path(output.name) };
    return 'folder' in short && short.folder !== undefined ? { ...short, folder: this.path(short.folder) } : short;
  }
}

// Commands write their files through this class, which enforces "How files are written" in docs/formats.md.
import { basename, dirname, join } from 'node:path';
import { AerobaticsError } from '../common/errors.js';
import { capped } from '../common/text.js';
import { fileIdOf, statOrNull } from './disk/read.js';
import { REPLACED_FOLDER, writeWithBackup, type ReplaceOptions } from './disk/replace.js';
import { inputsAmong } from './pairing/find-inputs.js';
import { isTableFile } from './pairing/table-file.js';
import { diskFile } from './source/disk.js';

/** A path, or the descriptor of standard input. */
type ReadPath = string | number;

/** A message names at most this many files. Only a set of generated cases has more. */
const MAX_NAMED = 100;

export interface WritePolicy {
  /** If true, existing files are never replaced. Commands that have --force set this unless the flag is given. */
  keepsExisting?: boolean;
  /** If true, the command produces input files and may replace one. Other commands may never overwrite an input. */
  writesInputs?: boolean;
}

function holdsInput(path: string): boolean {
  return (statOrNull(path)?.size ?? 0) > 0 && inputsAmong([diskFile(path)]).files.length > 0;
}

export class Writer {
  /** The paths of the backup copies of the files that were replaced. */
  readonly copies: string[] = [];
  /** The files to protect. Their file ids are looked up only when a file is about to be replaced, which is rare. */
  private readonly sources = new Set<ReadPath>();
  private readonly sourceIds = new Set<string | null>();
  /** The folders in which the command looks for the inputs' subtasks.csv. */
  readonly tableFolders: string[] = [];

  constructor(private readonly policy: WritePolicy = {}) {}

  /**
   * Registers files that the command reads, so that they are never overwritten, even through another path or a link.
   */
  protect(sources: Iterable<ReadPath | null>): void {
    for (const source of sources) {
      if (source !== null) this.sources.add(source);
    }
  }

  /** Throws if writing any of the paths is not allowed. Call it before long work, so that nothing is left half done. */
  claim(paths: readonly string[]): void {
    for (const path of paths.filter((one) => isTableFile({ name: basename(one) }))) {
      const folderId = fileIdOf(dirname(path));
      if (folderId === null || !this.tableFolders.map(fileIdOf).includes(folderId)) continue;
      throw new AerobaticsError(
        `cannot write ${path}: that name is reserved for the scoring table; choose another name`,
      );
    }
    const existing = paths.filter((path) => statOrNull(path)?.isFile());
    if (existing.length > 0 && this.policy.keepsExisting) {
      const names = capped(existing, MAX_NAMED, (count) => `${count} more`).join(', ');
      const [verb, them] = existing.length > 1 ? ['exist', 'them'] : ['exists', 'it'];
      const advice = `--force replaces ${them}, and keeps a backup in ${REPLACED_FOLDER}`;
      throw new AerobaticsError(`${names} ${verb} already; ${advice}`);
    }
    for (const path of existing) {
      this.identifySources();
      const refuse = (why: string) => new AerobaticsError(`cannot write ${path}: ${why}; choose another name`);
      if (this.sourceIds.has(fileIdOf(path))) throw refuse('it is one of the files to be read');
      if (!this.policy.writesInputs && holdsInput(path)) throw refuse('it is an input');
    }
  }

  write(path: string, data: string | Uint8Array, options?: ReplaceOptions): void {
    this.claim([path]);
    this.copies.push(...writeWithBackup(path, data, options));
  }

  /** The keys of `files` are paths within `folder`. Backups go into the folder .replaced inside `copiesIn`. */
  writeFolder(folder: string, files: Readonly<Record<string, string>>, copiesIn = folder): void {
    this.claim(Object.keys(files).map((name) => join(folder, name)));
    for (const [name, data] of Object.entries(files)) this.write(join(folder, name), data, { folder: copiesIn });
  }

  private identifySources(): void {
    for (const source of this.sources) this.sourceIds.add(fileIdOf(source));
    this.sourceIds.delete(null);
    this.sources.clear();
  }
}

// The folder that holds a program's files while it runs.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { reasonOf } from '../../files/disk/system-error.js';
import { temporaryPathIn } from '../../files/disk/temporary.js';
import { AerobaticsError } from '../../common/errors.js';
import type { Note } from '../../format/note.js';
import { runNote } from './notes.js';

const IS_WINDOWS = process.platform === 'win32';
/** A path that stays one word when a placeholder puts it into a shell's line, with or without quotes. */
const ONE_WORD = IS_WINDOWS ? /^[\p{L}\p{M}\p{N}_.:~\\/-]+$/u : /^[\p{L}\p{M}\p{N}_.+/-]+$/u;

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Chooses the system's folder for temporary files. If the program gets paths in its arguments, and a shell would split
 * that folder's path, it chooses another.
 */
export function chooseScratchRoot(getsPaths: boolean): { root: string; notes: Note[] } {
  const usual = tmpdir();
  if (!getsPaths || ONE_WORD.test(usual) || !isWritable(usual)) return { root: usual, notes: [] };
  const others = IS_WINDOWS ? [process.env.PUBLIC ?? '', process.env.ProgramData ?? ''] : ['/tmp', '/var/tmp'];
  const root = others.find((folder) => ONE_WORD.test(folder) && isWritable(folder));
  if (root) return { root, notes: [runNote('moved scratch', { files: [usual], folder: root })] };
  return { root: usual, notes: [runNote('split path', { files: [usual] })] };
}

export function makeScratch(root: string): string {
  try {
    const folder = temporaryPathIn(root);
    mkdirSync(folder, { mode: 0o700 });
    return folder;
  } catch (error) {
    const advice = `set ${IS_WINDOWS ? 'TEMP' : 'TMPDIR'} to a folder that you can write`;
    throw new AerobaticsError(`cannot use the temporary folder ${root}: ${reasonOf(error)}; ${advice}`);
  }
}

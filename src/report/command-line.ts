// Commands that we suggest, written so that they run as printed.
import { SEPARATOR } from '../files/source/source.js';
import type { SuggestedCommand } from '../format/note.js';

const PLAIN = /^[\p{L}\p{M}\p{N}_./:+-]+$/u;

/** A path as one word for the user's shell. */
export function asArgument(path: string, isWindows = SEPARATOR === '\\'): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (PLAIN.test(isWindows ? word.replaceAll('\\', '/') : word)) return word;
  if (!isWindows) return `'${word.replaceAll("'", "'\\''")}'`;
  // Double quotes serve both cmd and PowerShell, but PowerShell still acts on $ and ` within them.
  return /[$`]/.test(word) ? `'${word.replaceAll("'", "''")}'` : `"${word}"`;
}

export function commandLine({ name, paths, options = [] }: SuggestedCommand): string {
  return ['aerobatics', name, ...paths.map((path) => asArgument(path)), ...options].join(' ');
}

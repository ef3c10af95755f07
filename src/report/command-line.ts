// Formats the commands that messages suggest, so that the user can copy and run them unchanged.
import { SEPARATOR } from '../files/source/source.js';
import type { SuggestedCommand } from '../format/note.js';

const PLAIN = /^[\p{L}\p{M}\p{N}_./:+-]+$/u;

/** Quotes a path, if necessary, so that the user's shell takes it as one argument. */
export function asArgument(path: string, isWindows = SEPARATOR === '\\'): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (PLAIN.test(isWindows ? word.replaceAll('\\', '/') : word)) return word;
  if (!isWindows) return `'${word.replaceAll("'", "'\\''")}'`;
  // Double quotes work in both cmd and PowerShell, but PowerShell still interprets $ and ` inside them.
  return /[$`]/.test(word) ? `'${word.replaceAll("'", "''")}'` : `"${word}"`;
}

export function commandLine({ name, paths, options = [] }: SuggestedCommand): string {
  return ['aerobatics', name, ...paths.map((path) => asArgument(path)), ...options].join(' ');
}

import { readFileSync } from 'node:fs';

/** Reads a file under /proc or /sys. Returns an empty string on a system that lacks the file. */
export function readSystemFile(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

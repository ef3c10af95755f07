// Expands wildcards in path arguments, because Windows shells do not.
import { dirname, join } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { statOrNull } from './read.js';
import { compareNames, isSystemFile } from '../source/names.js';

/** Returns the paths that match a pattern. As in cmd.exe, only * and ? are wildcards. */
function matchesOf(pattern: string): string[] {
  const beforeWildcard = pattern.slice(0, pattern.search(/[*?]/));
  // The appended x stands in for the name with the wildcard, so that dirname keeps a folder that ends in a slash.
  const base = dirname(`${beforeWildcard}x`);
  const rest = pattern.slice(pattern.search(/[^\\/]*[*?]/)).replaceAll('\\', '/');
  const glob = rest.replace(/[^*?/]+/g, (text) => escapePath(text));
  const options = { cwd: base, onlyFiles: false, expandDirectories: false, caseSensitiveMatch: false };
  return globSync(glob, options)
    .map((path) => path.replace(/\/$/, ''))
    .filter((path) => !path.split('/').some(isSystemFile))
    .sort(compareNames)
    .map((path) => join(base, path));
}

/** Replaces each pattern by its matches. A path that exists literally, or matches nothing, is left unchanged. */
export function expandWildcards(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const matches = /[*?]/.test(path) && statOrNull(path) === null ? matchesOf(path) : [];
    return matches.length > 0 ? matches : path;
  });
}

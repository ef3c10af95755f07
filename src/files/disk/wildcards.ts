// Wildcards in paths, which the shells of Windows leave to the program.
import { dirname, join } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { statOrNull } from './read.js';
import { compareNames, isSystemFile } from '../source/names.js';

/** The paths that match a pattern. Only * and ? are special, as in cmd. */
function matchesOf(pattern: string): string[] {
  const beforeWildcard = pattern.slice(0, pattern.search(/[*?]/));
  // The x stands for the name with the wildcard, so that a final slash still counts.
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

/** A path that exists, or matches nothing, stays as it is. */
export function expandWildcards(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const matches = /[*?]/.test(path) && statOrNull(path) === null ? matchesOf(path) : [];
    return matches.length > 0 ? matches : path;
  });
}

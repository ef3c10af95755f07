// What a name says about a file or folder, whatever the task. Letter case never matters.
import naturalCompare from 'string-natural-compare';

export function isZipName(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function isArchiveName(name: string): boolean {
  return /\.(zip|7z|rar|tar|tgz|gz|xz|bz2|zst)$/i.test(name);
}

/** Dot files, and what macOS adds to a zip. */
export function isHidden(name: string): boolean {
  return /^(\.|__MACOSX$)/i.test(name);
}

/** Orders case-2 before case-10. */
export function compareNames(a: string, b: string): number {
  return naturalCompare(a, b, { caseInsensitive: true }) || naturalCompare(a, b);
}

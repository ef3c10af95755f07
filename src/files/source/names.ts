// What a name says about a file or folder, whatever the task. Letter case never matters.
import naturalCompare from 'string-natural-compare';

export function isZipName(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function isArchiveName(name: string): boolean {
  return /\.(zip|7z|rar|tar|tgz|gz|xz|bz2|zst)$/i.test(name);
}

/** What macOS, Windows, Office and file servers leave in folders and zips. */
const SYSTEM_FILE =
  /^(__MACOSX|Icon\r|\$RECYCLE\.BIN|RECYCLER|System Volume Information|desktop\.ini|(eh)?Thumbs\.db|~\$.*|@eaDir|#recycle|lost\+found)$/i;
/**
 * Windows marks a download with a hidden stream, which shows on Linux as a file with this ending. Seen from Windows,
 * that file's name has a look-alike of the colon.
 */
const ZONE_MARK = /[:\uf03a]Zone\.Identifier$/i;

export function isSystemFile(name: string): boolean {
  return SYSTEM_FILE.test(name) || ZONE_MARK.test(name);
}

/** npm and pip install packages into these folders. They can hold many thousands of files, and none is the user's. */
const INSTALLED_PACKAGES = /^(node_modules|site-packages)$/i;

/** Hidden files, installed packages, and what systems leave behind. Every search ignores them. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || isSystemFile(name) || INSTALLED_PACKAGES.test(name);
}

/** Orders case-2 before case-10. */
export function compareNames(a: string, b: string): number {
  return naturalCompare(a, b, { caseInsensitive: true }) || naturalCompare(a, b);
}

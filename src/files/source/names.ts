// Classifies file and folder names in ways that do not depend on the task. All matching ignores letter case.
import naturalCompare from 'string-natural-compare';

export function isZipName(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function isArchiveName(name: string): boolean {
  return /\.(zip|7z|rar|tar|tgz|gz|xz|bz2|zst)$/i.test(name);
}

/** Matches the metadata files and folders that macOS, Windows, Office and file servers create. */
const SYSTEM_FILE =
  /^(__MACOSX|Icon\r|\$RECYCLE\.BIN|RECYCLER|System Volume Information|desktop\.ini|(eh)?Thumbs\.db|~\$.*|@eaDir|#recycle|lost\+found)$/i;
/** Matches Windows' marker stream for downloads, which Linux shows as a file. Windows shows its colon as U+F03A. */
const ZONE_MARK = /[:\uf03a]Zone\.Identifier$/i;

export function isSystemFile(name: string): boolean {
  return SYSTEM_FILE.test(name) || ZONE_MARK.test(name);
}

/** npm and pip install packages into these folders. They can hold many thousands of files, and none is the user's. */
const INSTALLED_PACKAGES = /^(node_modules|site-packages)$/i;

/** Whether every search should ignore this name: a dot file, a folder of installed packages, or a system file. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || isSystemFile(name) || INSTALLED_PACKAGES.test(name);
}

/** Compares names in natural order, so that case-2 comes before case-10. */
export function compareNames(a: string, b: string): number {
  return naturalCompare(a, b, { caseInsensitive: true }) || naturalCompare(a, b);
}

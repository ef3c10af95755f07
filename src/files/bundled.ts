import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Reads a file that ships in the package. The lookup works both from the sources and from a bundle. */
export function readPackageFile(path: `dist/${string}` | `testdata/${string}`): string {
  return readFileSync(createRequire(import.meta.url).resolve(`#${path}`), 'utf8');
}

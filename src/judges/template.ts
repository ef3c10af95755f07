import { readPackageFile } from '../files/bundled.js';

/** A file of src/ in another language, as it ships. Each `#include "…"` becomes that file, and each FILL_NAME its value. */
export function fillTemplate(path: string, values: Readonly<Record<string, string>> = {}): string {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  return readPackageFile(`dist/${path}`)
    .replace(/^#include "(.+)"\n/gm, (_, name: string) => `${fillTemplate(folder + name, values)}\n`)
    .replace(/FILL_([A-Z_]+)/g, (_, name: string) => values[name]);
}

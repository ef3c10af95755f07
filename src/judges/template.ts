import { readPackageFile } from '../files/bundled.js';

/** Loads a bundled non-TypeScript source file, inlines each `#include "…"`, and replaces FILL_X with `values.X`. */
export function fillTemplate(path: string, values: Readonly<Record<string, string>> = {}): string {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  return readPackageFile(`dist/${path}`)
    .replace(/^#include "(.+)"\n/gm, (_, name: string) => `${fillTemplate(folder + name, values)}\n`)
    .replace(/FILL_([A-Z_]+)/g, (_, name: string) => values[name]);
}

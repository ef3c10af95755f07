import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

/** The licence texts of the packages that the bundles took code from. */
export function bundledLicences(bundledFiles) {
  const folderOf = (path) => /^node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [];
  const folders = [...new Set(bundledFiles.flatMap(folderOf))].sort();
  return folders
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder))
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => `${folder.split('node_modules/').pop()}\n\n${readFileSync(join(ROOT, folder, name), 'utf8')}`),
    )
    .join('\n----\n\n');
}

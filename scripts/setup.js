// Makes a clone ready to use: installs the dependencies when they are absent or stale, then builds.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './lib/project.js';

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.error('Installing dependencies...');
  npm(['ci', '--ignore-scripts', '--include=dev'], { cwd: ROOT, stdio: ['ignore', 2, 2] });
}
await import('./build.js');

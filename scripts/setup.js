// Makes a clone ready to use: installs the dependencies when they are absent or stale, then builds.
// With --types it also writes the library's declarations.
import './bin/check-node.cjs';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { unlinkTemporaryClone } from './lib/global-git-install.js';
import { npm, ROOT, runOrThrow } from './lib/project.js';

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// As npm's `prepare` step, this runs before npm has recorded what it has installed. So it looks for a package instead.
const isReady =
  process.env.npm_lifecycle_event === 'prepare'
    ? changedAt('node_modules/esbuild') > 0
    : changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');

if (!isReady) {
  console.error('Installing dependencies...');
  // Under `npm install --global`, this script inherits --global. These flags keep the dependencies in the clone.
  const local = ['--global=false', '--location=project', '--prefix', ROOT, '--dry-run=false'];
  npm(['ci', '--ignore-scripts', '--include=dev', ...local], { cwd: ROOT, stdio: ['ignore', 2, 2] });
}
unlinkTemporaryClone();
await import('./build.js');
if (process.argv.includes('--types')) runOrThrow(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd: ROOT });

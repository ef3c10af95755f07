// Bundles the commands and the library into dist/. tsc adds the type declarations.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lazyLoading } from './lib/lazy-loading.js';
import { bundledLicences } from './lib/licences.js';
import { GRADE, ROOT, runOrThrow } from './lib/project.js';

const DIST = join(ROOT, 'dist');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const COMMON = { absWorkingDir: ROOT, bundle: true, platform: 'node', target: 'node20.19', logLevel: 'warning' };

// What every run of `grade` loads is bundled. The other dependencies load from node_modules when first used.
const BUNDLED = ['yargs', 'chalk', 'cli-table3', 'string-width'];

mkdirSync(DIST, { recursive: true });
for (const name of readdirSync(DIST).filter((name) => name !== 'types')) rmSync(join(DIST, name), { recursive: true });

await build({ ...COMMON, entryPoints: ['src/index.ts'], outdir: 'dist', format: 'esm', packages: 'external' });

await build({ ...COMMON, entryPoints: ['src/solve/threads/worker.ts'], outfile: 'dist/worker.cjs', format: 'cjs' });

// The body of every written checker. It has no code cache, so it stays small.
await build({
  ...COMMON,
  entryPoints: ['src/judges/entry.ts'],
  outfile: 'dist/checker.js',
  format: 'cjs',
  minify: true,
});

await build({
  ...COMMON,
  entryPoints: [
    { in: 'src/report/page/browser/main.ts', out: 'page' },
    { in: 'src/report/page/page.css', out: 'page' },
    { in: 'src/report/page/case-panel.html', out: 'case-panel' },
    { in: 'src/report/picture/drawing.css', out: 'drawing' },
  ],
  outdir: 'dist',
  platform: 'browser',
  target: 'es2022',
  loader: { '.html': 'copy' },
  minify: true,
});

// The commands are CommonJS because Node's ES module loader alone would add a fifth to their start-up.
const { metafile } = await build({
  ...COMMON,
  entryPoints: { 'grade-bundle': 'src/cli/grade-program.ts', 'aerobatics-bundle': 'src/cli/aerobatics-program.ts' },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  minify: true,
  metafile: true,
  supported: { 'dynamic-import': false },
  external: ['@colors/colors', ...Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name))],
  plugins: [lazyLoading],
  banner: { js: "'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;" },
  define: {
    'import.meta.url': 'bundleUrl',
    // yargs reads this as it loads, which would set up the stream. Help is 80 columns wide instead.
    'process.stdout.columns': 'undefined',
    PACKAGE_VERSION: JSON.stringify(manifest.version),
  },
});
writeFileSync(join(DIST, 'bundled-licences.txt'), bundledLicences(metafile));

const bundleHash = createHash('sha256')
  .update(readFileSync(join(DIST, 'grade-bundle.cjs')))
  .digest('hex')
  .slice(0, 12);
for (const program of ['grade', 'aerobatics']) {
  await build({
    ...COMMON,
    entryPoints: ['src/cli/launcher.ts'],
    outfile: `dist/${program}.cjs`,
    format: 'cjs',
    banner: { js: "#!/usr/bin/env node\n'use strict';" },
    define: { PROGRAM: JSON.stringify(program), BUNDLE_HASH: JSON.stringify(bundleHash) },
  });
}

// The first run writes the code cache, so make it a typical one.
runOrThrow(process.execPath, [GRADE, join(ROOT, 'testdata', 'sample')]);

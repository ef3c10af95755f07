// Bundles the commands and the library into dist/. tsc adds the type declarations.
import { build } from 'esbuild';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { compileKernel } from './lib/compile-kernel.js';
import { licenceComment } from './lib/licences.js';
import { ROOT } from './lib/project.js';

const DIST = join(ROOT, 'dist');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const COMMON = { absWorkingDir: ROOT, bundle: true, metafile: true, outdir: 'dist', logLevel: 'warning' };
const NODE = { ...COMMON, platform: 'node', target: 'node20.19' };

// Every dependency is inlined, so the package needs none at run time.
const BUNDLES = [
  {
    ...NODE,
    entryPoints: ['src/library/index.ts', 'src/library/core.ts'],
    format: 'esm',
    // The two entries share one copy of the core, so that an error thrown by either is an instance of the same class.
    splitting: true,
    chunkNames: 'shared',
  },
  { ...NODE, entryPoints: ['src/solve/threads/worker.ts'], format: 'esm' },
  {
    ...NODE,
    entryPoints: ['src/main.ts', 'src/main-grade.ts'],
    // Node's ES module loader alone would add a tenth to a run of `grade`.
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    minify: true,
    // This dependency of cli-table3 is optional, and we colour with chalk.
    external: ['@colors/colors'],
    banner: { js: "'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;" },
    define: { 'import.meta.url': 'bundleUrl', PACKAGE_VERSION: JSON.stringify(manifest.version) },
  },
  {
    ...NODE,
    entryPoints: { supervisor: 'src/process/supervisor-thread.ts', checker: 'src/judges/node/entry.ts' },
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
  },
  {
    ...COMMON,
    entryPoints: [
      { in: 'src/page/browser/main.ts', out: 'page' },
      { in: 'src/page/page.css', out: 'page' },
      { in: 'src/page/frame.html', out: 'frame' },
      { in: 'src/picture/drawing.css', out: 'drawing' },
    ],
    target: 'es2022',
    // csv-parse's own browser build has a copy of Buffer without its licence notices, so we supply the original.
    inject: ['scripts/lib/browser-buffer.js'],
    loader: { '.html': 'copy' },
    minify: true,
  },
];

mkdirSync(DIST, { recursive: true });
for (const name of readdirSync(DIST).filter((name) => name !== 'types')) rmSync(join(DIST, name), { recursive: true });

cpSync(await compileKernel(), join(DIST, 'kernel.wasm'));

const results = await Promise.all(BUNDLES.map(build));
for (const [path, { inputs }] of results.flatMap(({ metafile }) => Object.entries(metafile.outputs))) {
  appendFileSync(join(ROOT, path), licenceComment(Object.keys(inputs)));
}

// Sources in other languages ship as they are.
for (const folder of ['judges', 'commands']) {
  for (const path of globSync(`${folder}/**`, { cwd: join(ROOT, 'src'), ignore: '**/*.ts' })) {
    cpSync(join(ROOT, 'src', path), join(DIST, path));
  }
}

// npm links the commands in scripts/bin. These two files stay for the programs that call them by their path.
for (const name of ['aerobatics.cjs', 'grade.cjs']) {
  writeFileSync(join(DIST, name), `#!/usr/bin/env node\nrequire('../scripts/bin/${name}');\n`, { mode: 0o755 });
}

import { readPackageFile } from '../../files/bundled.js';
import type { Settings } from '../settings.js';

/** Returns a standalone checker script. It runs as CommonJS or ESM, since a nearby package.json may force either. */
export function nodeChecker(settings: Settings): string {
  return [
    '#!/usr/bin/env node',
    `// A ${settings.judge} checker for Aerobatics, written by "aerobatics checker" of aerobatics-grader.`,
    "'use strict';",
    'function check(SETTINGS, require) {',
    readPackageFile('dist/checker.cjs').trimEnd(),
    '}',
    `const settings = ${JSON.stringify(settings)};`,
    "if (typeof require === 'function') check(settings, require);",
    "else import('node:module').then(({ createRequire }) => check(settings, createRequire(process.argv[1])));\n",
  ].join('\n');
}

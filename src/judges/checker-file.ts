import { readPackageFile } from '../files/package-file.js';
import type { Settings } from './verdict.js';

export const JUDGES: readonly Settings['judge'][] = ['cms', 'testlib', 'kattis'];

/** A whole checker. A package.json above it may make Node load it as an ES module, so it is valid as either kind. */
export function checkerSource(settings: Settings): string {
  return [
    '#!/usr/bin/env node',
    `// A ${settings.judge} checker for Aerobatics, written by "aerobatics checker" of aerobatics-grader.`,
    "'use strict';",
    '(function (SETTINGS, require) {',
    readPackageFile('dist/checker.js').trimEnd(),
    `})(${JSON.stringify(settings)}, typeof require === 'function' ? require : process.getBuiltinModule);\n`,
  ].join('\n');
}

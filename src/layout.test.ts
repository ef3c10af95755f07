// Checks that the linter enforces the rules of "Layout" in docs/development.md.
import { ESLint, Linter } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './testing/files.js';

const eslint = new ESLint({ cwd: ROOT });

/** Only the one rule is run, since the others would first need the types of the whole project. */
async function mayImport(file, target) {
  const rule = (await eslint.calculateConfigForFile(`src/${file}`)).rules['no-restricted-imports'];
  return new Linter().verify(`import '${target}';`, { rules: { 'no-restricted-imports': rule } }).length === 0;
}

test.each([
  ['solve/solve.ts', '../grade/origin.js', false],
  ['solve/search/guide.ts', '../../grade/input-case.js', false],
  ['solve/solve.ts', '../library/index.js', false],
  ['solve/solve.ts', '../main.js', false],
  ['generate/seed.ts', '../grade/origin.js', false],
  ['solve/solve.ts', '../task/angle.js', true],
  ['grade/case.ts', 'node:fs', false],
  ['common/text.ts', 'util', false],
  ['files/writer.ts', 'node:fs', true],
  ['commands/view/command.ts', '../standings/page.js', false],
  ['commands/standings/roster/words.ts', '../../history/table.js', false],
  ['commands/export/command.ts', '../checker.js', false],
  ['commands/checker.ts', './export/command.js', false],
  ['commands/view/command.ts', '../../grade/case.js', true],
  ['report/csv.ts', '../commands/history/history.js', false],
])('%s may import %s: %s', async (file, target, isAllowed) => {
  expect(await mayImport(file, target)).toBe(isAllowed);
});

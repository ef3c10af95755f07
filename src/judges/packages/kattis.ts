// A problem in the legacy Kattis package format.
import { createHash } from 'node:crypto';
import { readPackageFile } from '../../files/bundled.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { MAX_TOTAL, SUBTASKS } from '../../task/subtasks.js';
import type { TaskCase } from '../../workflows/export.js';
import { cppChecker } from '../cpp/cpp-checker.js';
import { fillTemplate } from '../template.js';

/** The same inputs make the same problem, so exporting again keeps its identity. */
function uuidFor(cases: readonly TaskCase[]): string {
  const hex = createHash('sha256')
    .update(cases.map(({ input }) => input).join(''))
    .digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

const yaml = (...lines: string[]) => `${lines.join('\n')}\n`;

export function kattisPackage(cases: readonly TaskCase[], mode: ReadMode): Record<string, string> {
  const table = SUBTASKS.map(({ id, n, z0, maxScore }) => `${id} & ${n} & ${z0} & ${maxScore} \\\\`).join('\n');
  return {
    'problem.yaml': yaml(
      'name: Aerobatics',
      `uuid: ${uuidFor(cases)}`,
      'source: After a task of the JOI 2021 Spring Camp',
      'type: scoring',
      'validation: custom score',
      'limits:',
      '  memory: 512',
    ),
    'problem_statement/problem.en.tex': fillTemplate('packages/problem.en.tex', { SUBTASKS: table }),
    'input_validators/validator.cpp': fillTemplate('cpp/validator.cpp'),
    'output_validators/checker/checker.cpp': cppChecker({
      judge: 'kattis',
      mode,
      reportsPoints: true,
      isPassFail: false,
    }),
    'submissions/accepted/starter/solution.cpp': readPackageFile('dist/starter/solution.cpp'),
    'submissions/accepted/starter/aerobatics.h': readPackageFile('dist/starter/aerobatics.h'),
    'attachments/aerobatics.h': readPackageFile('dist/starter/aerobatics.h'),
    'data/testdata.yaml': yaml('on_reject: continue', 'grader_flags: sum ignore_sample', `range: 0 ${MAX_TOTAL}`),
    'data/sample/testdata.yaml': yaml('on_reject: continue', 'grader_flags: sum', 'range: 0 0'),
    'data/sample/1.in': readPackageFile('testdata/sample/input.txt'),
    'data/sample/1.ans': readPackageFile('testdata/sample/output.txt'),
    'data/secret/testdata.yaml': yaml(
      'on_reject: continue',
      'grader_flags: sum accept_if_any_accepted',
      `range: 0 ${MAX_TOTAL}`,
    ),
    ...Object.fromEntries(
      cases.flatMap(({ input, answer }, index) => [
        [`data/secret/0${index + 1}.in`, input],
        [`data/secret/0${index + 1}.ans`, answer],
      ]),
    ),
  };
}

// Builds a problem in the legacy Kattis package format.
import { createHash } from 'node:crypto';
import { AerobaticsError } from '../../../common/errors.js';
import { groupBy } from '../../../common/group-by.js';
import { readPackageFile } from '../../../files/bundled.js';
import type { ReadMode } from '../../../format/diagnostic.js';
import { formatInput } from '../../../format/input.js';
import { codenameOf } from '../../../grade/table.js';
import { totalScore } from '../../../task/score.js';
import type { TaskCase } from '../export-task.js';
import { cppChecker, fingerprintOf, type CaseWithPoints } from '../../../judges/cpp/cpp-checker.js';
import { fillTemplate } from '../../../judges/template.js';

/** Derives the problem's UUID from its inputs, so that exporting the same inputs again gives the same UUID. */
function uuidFor(cases: readonly TaskCase[]): string {
  const hex = createHash('sha256')
    .update(cases.map(({ instance }) => formatInput(instance)).join(''))
    .digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

const SAMPLE = { n: 7, z0: 90 };

/** The checker looks up a case's points from the input alone, so cases with equal N and Z0 get a fingerprint. */
function casesWithPoints(cases: readonly TaskCase[]): CaseWithPoints[] {
  const headerOf = ({ instance }: TaskCase) => `${instance.points.length} ${instance.z0}`;
  const withHeader = groupBy(cases, headerOf);
  const priced = cases.map((one) => ({
    n: one.instance.points.length,
    z0: one.instance.z0,
    maxScore: one.points,
    fingerprint: withHeader.get(headerOf(one))?.length === 1 ? undefined : fingerprintOf(one.instance),
  }));
  for (const twins of groupBy(priced, ({ n, z0, fingerprint }) => [n, z0, fingerprint].join()).values()) {
    const other = twins.find(({ maxScore }) => maxScore !== twins[0].maxScore);
    if (other === undefined) continue;
    const both = [twins[0], other].map((twin) => priced.indexOf(twin) + 1).join(' and ');
    throw new AerobaticsError(`subtasks ${both} have the same input, so Kattis cannot give them different points`);
  }
  return priced;
}

const yaml = (...lines: string[]) => `${lines.join('\n')}\n`;

export function kattisPackage(cases: readonly TaskCase[], mode: ReadMode): Record<string, string> {
  const priced = casesWithPoints(cases);
  const table = priced.map(({ n, z0, maxScore }, index) => `${index + 1} & ${n} & ${z0} & ${maxScore} \\\\`).join('\n');
  // The maximum is rounded to the six decimals that Kattis's grader prints, since a full score must equal it exactly.
  const range = `range: 0 ${Number(totalScore(cases.map(({ points }) => points)).exact.toFixed(6))}`;
  const isLikeSample = priced.some(({ n, z0 }) => n === SAMPLE.n && z0 === SAMPLE.z0);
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
    'problem_statement/problem.en.tex': fillTemplate('commands/export/packages/problem.en.tex', { SUBTASKS: table }),
    'input_validators/validator.cpp': fillTemplate('judges/cpp/validator.cpp'),
    'output_validators/checker/checker.cpp': cppChecker(
      { judge: 'kattis', mode, reportsPoints: true, isPassFail: false },
      priced,
    ),
    'submissions/accepted/starter/solution.cpp': readPackageFile('dist/judges/starter/solution.cpp'),
    'submissions/accepted/starter/aerobatics.h': readPackageFile('dist/judges/starter/aerobatics.h'),
    'attachments/aerobatics.h': readPackageFile('dist/judges/starter/aerobatics.h'),
    'data/testdata.yaml': yaml('on_reject: continue', 'grader_flags: sum ignore_sample', range),
    'data/sample/testdata.yaml': yaml('on_reject: continue', 'grader_flags: sum', isLikeSample ? range : 'range: 0 0'),
    'data/sample/1.in': readPackageFile('testdata/sample/input.txt'),
    'data/sample/1.ans': readPackageFile('testdata/sample/output.txt'),
    'data/secret/testdata.yaml': yaml('on_reject: continue', 'grader_flags: sum accept_if_any_accepted', range),
    ...Object.fromEntries(
      cases.flatMap(({ instance, answer }, index) => [
        [`data/secret/${codenameOf(index + 1, cases.length)}.in`, formatInput(instance)],
        [`data/secret/${codenameOf(index + 1, cases.length)}.ans`, answer],
      ]),
    ),
  };
}

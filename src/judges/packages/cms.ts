// A task for CMS's Polygon loader: the one that can ask for output_01.txt to output_06.txt in 1.5 and on master alike.
import type { ReadMode } from '../../format/diagnostic.js';
import { SUBTASKS } from '../../task/subtasks.js';
import type { TaskCase } from '../../workflows/export.js';
import { cppChecker } from '../cpp/cpp-checker.js';
import { fillTemplate } from '../template.js';

export function cmsPackage(cases: readonly TaskCase[], mode: ReadMode): Record<string, string> {
  return {
    'problem.xml': fillTemplate('packages/problem.xml'),
    'files/cms_conf.py': fillTemplate('packages/cms_conf.py', {
      POINTS: SUBTASKS.map(({ maxScore }) => maxScore).join(', '),
    }),
    'files/check.cpp': cppChecker({ judge: 'cms', mode, reportsPoints: false, isPassFail: false }),
    ...Object.fromEntries(
      cases.flatMap(({ input, answer }, index) => [
        [`tests/0${index + 1}`, input],
        [`tests/0${index + 1}.a`, answer],
      ]),
    ),
  };
}

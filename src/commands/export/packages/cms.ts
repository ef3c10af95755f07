// Builds a task for CMS's Polygon loader, the only loader that can ask for output_01.txt etc. in both 1.5 and master.
import { formatTable, TABLE_NAME } from '../../../files/pairing/table-file.js';
import type { ReadMode } from '../../../format/diagnostic.js';
import { formatInput } from '../../../format/input.js';
import { codenameOf, decimalsOf } from '../../../grade/table.js';
import type { TaskCase } from '../export-task.js';
import { cppChecker } from '../../../judges/cpp/cpp-checker.js';
import { fillTemplate } from '../../../judges/template.js';

/** If `attachesTable` is true, contestants can download a subtasks.csv along with the inputs. */
export function cmsPackage(cases: readonly TaskCase[], mode: ReadMode, attachesTable: boolean): Record<string, string> {
  const rows = cases.map(({ points }, index) => ({
    input: `input_${codenameOf(index + 1, cases.length)}.txt`,
    points,
  }));
  return {
    'problem.xml': fillTemplate('commands/export/packages/problem.xml', { COUNT: String(cases.length) }),
    'files/cms_conf.py': fillTemplate('commands/export/packages/cms_conf.py', {
      POINTS: cases.map(({ points }) => points).join(', '),
      DECIMALS: String(decimalsOf(cases.map(({ points }) => points))),
      ATTACHES_TABLE: attachesTable ? 'True' : 'False',
    }),
    'files/check.cpp': cppChecker({ judge: 'cms', mode, reportsPoints: false, isPassFail: false }),
    ...(attachesTable ? { [`files/${TABLE_NAME}`]: formatTable(rows) } : {}),
    ...Object.fromEntries(
      cases.flatMap(({ instance, answer }, index) => {
        const path = `tests/${String(index + 1).padStart(2, '0')}`;
        return [
          [path, formatInput(instance)],
          [`${path}.a`, answer],
        ];
      }),
    ),
  };
}

import { basename, join, resolve } from 'node:path';
import { describeCopies } from '../../files/disk/replace.js';
import { folderInWords } from '../../files/source/names.js';
import { cmsPackage } from '../../judges/packages/cms.js';
import { kattisPackage } from '../../judges/packages/kattis.js';
import { renderSet } from '../../report/terminal/set.js';
import { exportTask } from '../../workflows/export.js';
import { openInputs } from '../../workflows/open-files.js';
import { defineCommand } from '../arguments/command.js';
import {
  folderOption,
  FORCE_OPTION,
  INPUTS_POSITIONAL,
  MODE_OPTIONS,
  modeOf,
  textOption,
  VERBOSE_OPTION,
} from '../arguments/options.js';
import { EXIT, inform, paint, print, printWarnings, warn, printNotes } from '../output/console.js';
import { solveShowingProgress } from '../output/solver-progress.js';

const FORMATS = ['cms', 'kattis'] as const;
const TASK_NAMES = {
  cms: { pattern: /^[A-Za-z0-9_-]+$/, allowed: 'CMS takes only A to Z, a to z, digits, _ and -' },
  kattis: { pattern: /^[a-z0-9]+$/, allowed: 'Kattis takes only small letters and digits' },
};

export const exportCommand = defineCommand({
  name: 'export',
  positionals: '<judge> <inputs>',
  summary: 'Write the whole task as a package for CMS or Kattis',
  options: (parser) =>
    parser
      .positional('judge', { choices: FORMATS, demandOption: true, describe: 'The package format' })
      .positional('inputs', { ...INPUTS_POSITIONAL, describe: 'A folder or zip with the six inputs' })
      .options({
        out: { ...folderOption("The folder to write; its name becomes the task's"), demandOption: true },
        answers: textOption('answers', 'A folder or zip of outputs (default: run the solver)'),
        ...MODE_OPTIONS,
        ...FORCE_OPTION,
        ...VERBOSE_OPTION,
      }),
  examples: [['aerobatics export kattis inputs -o aerobatics', 'A Kattis problem']],
  note: "--strict and --lenient set how the checker reads contestants' outputs.",
  async run(args) {
    const { judge, out, answers, force = false } = args;
    const { pattern, allowed } = TASK_NAMES[judge];
    const makePackage = judge === 'cms' ? cmsPackage : kattisPackage;
    const { set, notes, copies } = await exportTask(openInputs(args.inputs), out, {
      makePackage: (cases) => makePackage(cases, modeOf(args)),
      answers,
      isForced: force,
      // Kattis refuses a package that holds a folder .replaced.
      copiesIn: judge === 'kattis' ? join(out, '..') : out,
      solveInput: (input) => solveShowingProgress(input, null, {}),
    });
    printWarnings(set);
    printNotes(notes, args.verbose);
    if (!pattern.test(basename(resolve(out)))) {
      warn(`the folder's name becomes the task's, and ${allowed} there, so rename ${out} before you import it`);
    }
    print(renderSet(set, paint));
    describeCopies(copies).forEach(inform);
    inform(
      `Wrote the task to ${folderInWords({ path: out })}, with the answers above. ${judge === 'cms' ? 'Import it with cmsImportTask' : 'Check it with verifyproblem'}.`,
    );
    return EXIT.ok;
  },
});

import { basename, join, resolve } from 'node:path';
import { folderInWords } from '../../common/text.js';
import { cmsPackage } from './packages/cms.js';
import { kattisPackage } from './packages/kattis.js';
import { allNotesOf } from '../../grade/set.js';
import { renderSet } from '../../report/terminal/set.js';
import { exportTask } from './export-task.js';
import { openInputs } from '../../files/open-files.js';
import { defineCommand } from '../../cli/arguments/command.js';
import {
  folderOption,
  FORCE_OPTION,
  INPUTS_POSITIONAL,
  MODE_OPTIONS,
  modeOf,
  textOption,
  VERBOSE_OPTION,
} from '../../cli/arguments/options.js';
import { EXIT } from '../../cli/output/exit-status.js';
import { SolverDisplay } from '../../cli/output/solver-progress.js';
import { exportNote } from './notes.js';

const FORMATS = ['cms', 'kattis'] as const;
const TASK_NAMES = {
  cms: { pattern: /^[A-Za-z0-9_-]+$/, allowed: 'CMS allows only A to Z, a to z, digits, _ and -' },
  kattis: { pattern: /^[a-z0-9]+$/, allowed: 'Kattis allows only lower-case letters and digits' },
};

export const exportCommand = defineCommand({
  name: 'export',
  positionals: '<judge> <inputs>',
  summary: 'Write the whole task as a package for CMS or Kattis',
  options: (parser) =>
    parser
      .positional('judge', { choices: FORMATS, demandOption: true, describe: 'The package format' })
      .positional('inputs', {
        ...INPUTS_POSITIONAL,
        describe: 'A folder or zip with the six inputs, or with your own and a subtasks.csv',
      })
      .options({
        out: { ...folderOption("The folder to write; its name is used as the task's name"), demandOption: true },
        answers: textOption('answers', 'A folder or zip of reference outputs (default: run the solver)'),
        ...MODE_OPTIONS,
        ...FORCE_OPTION,
        ...VERBOSE_OPTION,
      }),
  examples: [['aerobatics export kattis inputs -o aerobatics', 'Write a Kattis problem package']],
  note: "--strict and --lenient set how the checker reads contestants' outputs.",
  writePolicy: { keepsExisting: true, writesInputs: true },
  usesSolver: ({ answers }) => answers === undefined,
  async run(args, { terminal, writer }) {
    const { judge, out, answers } = args;
    const { pattern, allowed } = TASK_NAMES[judge];
    const makePackage = judge === 'cms' ? cmsPackage : kattisPackage;
    const inputs = openInputs(args.inputs, writer);
    const display = new SolverDisplay(terminal.io);
    const set = await exportTask(inputs, out, {
      makePackage: (cases) => makePackage(cases, modeOf(args), inputs.table.own !== null),
      answers,
      writer,
      // Kattis rejects a package that contains a .replaced folder, so its backups go into the parent folder.
      copiesIn: judge === 'kattis' ? join(out, '..') : out,
      solveInput: (input) => display.solve(input, null, {}),
    });
    terminal.printNotes(allNotesOf(set));
    if (!pattern.test(basename(resolve(out)))) {
      terminal.printNotes([exportNote('task name', { files: [out], allowed })]);
    }
    terminal.print(renderSet(set, terminal.paint));
    terminal.inform(
      `Wrote the task to ${folderInWords(out)}, with the answers above. ${judge === 'cms' ? 'Import it with cmsImportTask' : 'Check it with verifyproblem'}.`,
    );
    return EXIT.ok;
  },
});

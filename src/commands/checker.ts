import { AerobaticsError } from '../common/errors.js';
import { cppChecker } from '../judges/cpp/cpp-checker.js';
import { nodeChecker } from '../judges/node/checker-file.js';
import { JUDGES, JUDGES_WITH_POINTS, JUDGES_WITHOUT_NODE } from '../judges/settings.js';
import { defineCommand } from '../cli/arguments/command.js';
import { FORCE_OPTION, MODE_OPTIONS, modeOf, outputOption, STANDARD_OUTPUT } from '../cli/arguments/options.js';
import { EXIT } from '../cli/output/exit-status.js';

const EXECUTABLE = 0o755;

export const checkerCommand = defineCommand({
  name: 'checker',
  positionals: '<judge>',
  summary: 'Write a self-contained checker for a judge',
  options: (parser) =>
    parser
      .positional('judge', { choices: JUDGES, demandOption: true, describe: 'The judge that will call the checker' })
      .options({
        out: { ...outputOption('The file to write'), demandOption: true },
        cpp: { type: 'boolean', describe: 'Write C++ source, not a Node program' },
        ...MODE_OPTIONS,
        points: {
          type: 'boolean',
          describe:
            "Report points, not the fraction (testlib, kattis). It knows only the JOI's six subtasks; for a subtasks.csv, use export",
        },
        'pass-fail': { type: 'boolean', describe: 'Accept only Z ≥ Z0, as DOMjudge needs' },
        ...FORCE_OPTION,
      }),
  examples: [
    ['aerobatics checker cms -o checker', 'For CMS'],
    ['aerobatics checker uoj --cpp -o chk.cpp', 'For UOJ'],
  ],
  writePolicy: { keepsExisting: true },
  run(args, { terminal, writer }) {
    const { judge, out, points = false, passFail = false, cpp = /\.(cpp|cc|cxx)$/i.test(out) } = args;
    if (points && !JUDGES_WITH_POINTS.includes(judge)) {
      throw new AerobaticsError(
        `${judge} has a scale of its own, so --points does not apply; give the tests their weights on the judge`,
      );
    }
    const settings = { judge, mode: modeOf(args), reportsPoints: points, isPassFail: passFail };
    const checker = cpp ? cppChecker(settings) : nodeChecker(settings);
    if (!cpp && JUDGES_WITHOUT_NODE.includes(judge)) {
      terminal.warn(`${judge} does not run a Node checker; add --cpp`);
    }
    if (points) {
      terminal.warn(
        "with --points, this checker gives 0 to every case that is not one of the JOI's six subtasks. " +
          'For a contest of your own, leave out --points and give the tests their weights on the judge, or use "aerobatics export"',
      );
    }
    if (out === STANDARD_OUTPUT) {
      terminal.print(checker);
      return EXIT.ok;
    }
    writer.write(out, checker, { mode: cpp ? undefined : EXECUTABLE });
    terminal.inform(`Wrote a ${judge} checker to ${out}`);
    return EXIT.ok;
  },
});

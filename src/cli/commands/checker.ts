import { AerobaticsError } from '../../format/errors.js';
import { checkerSource, JUDGES } from '../../judges/checker-file.js';
import { defineCommand } from '../command.js';
import { EXIT, inform } from '../console.js';
import { FORCE_OPTION, MODE_OPTIONS, modeOf, outputOption } from '../options.js';

const EXECUTABLE = 0o755;

export const checkerCommand = defineCommand({
  name: 'checker',
  positionals: '<judge>',
  summary: 'Write a self-contained checker for a judge',
  options: (parser) =>
    parser.positional('judge', { choices: JUDGES, demandOption: true, describe: 'The protocol to speak' }).options({
      out: { ...outputOption('The executable to write'), demandOption: true },
      ...MODE_OPTIONS,
      points: { type: 'boolean', describe: "Report the subtask's points, not the fraction (testlib, kattis)" },
      ...FORCE_OPTION,
    }),
  examples: [
    ['aerobatics checker cms -o checker', 'For CMS'],
    ['aerobatics checker testlib -o check', 'For a testlib judge'],
  ],
  async run(args) {
    const { judge, out, points = false } = args;
    if (judge === 'cms' && points)
      throw new AerobaticsError('CMS takes only fractions; set the points in its score type');
    const { refuseToOverwrite, writeWhole } = await import('../../files/write.js');
    if (!args.force) refuseToOverwrite([out]);
    writeWhole(out, checkerSource({ judge, mode: modeOf(args), reportsPoints: points }), EXECUTABLE);
    inform(`Wrote a ${judge} checker to ${out}`);
    return EXIT.ok;
  },
});

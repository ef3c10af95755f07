import { readPackageFile } from '../files/bundled.js';
import { folderInWords } from '../common/text.js';
import { SUBTASKS } from '../task/subtasks.js';
import { defineCommand } from '../cli/arguments/command.js';
import { folderOption, FORCE_OPTION } from '../cli/arguments/options.js';
import { EXIT } from '../cli/output/exit-status.js';

export const standInsCommand = defineCommand({
  name: 'stand-ins',
  positionals: '',
  summary: 'Copy the six stand-in cases (not the official ones) into a folder',
  options: (parser) =>
    parser.options({
      out: { ...folderOption('The folder to write'), demandOption: true },
      'inputs-only': { type: 'boolean', describe: 'Leave out the outputs that score 100' },
      ...FORCE_OPTION,
    }),
  examples: [['aerobatics stand-ins -o contest', 'Six inputs, and outputs that score 100']],
  writePolicy: { keepsExisting: true, writesInputs: true },
  run({ out, inputsOnly }, { terminal, writer }) {
    const roles = inputsOnly ? ['input'] : ['input', 'output'];
    const names = ['STAND-INS.md', ...roles.flatMap((role) => SUBTASKS.map(({ id }) => `${role}_0${id}.txt`))];
    const files = Object.fromEntries(names.map((name) => [name, readPackageFile(`testdata/contest/${name}`)]));
    writer.writeFolder(out, files);
    terminal.inform(`Wrote the six stand-in cases to ${folderInWords(out)}; they are not the official inputs`);
    return EXIT.ok;
  },
});

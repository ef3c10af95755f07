import { listed, folderInWords } from '../common/text.js';
import { readPackageFile } from '../files/bundled.js';
import { defineCommand } from '../cli/arguments/command.js';
import { folderOption, FORCE_OPTION } from '../cli/arguments/options.js';
import { EXIT } from '../cli/output/exit-status.js';

const FILES = ['aerobatics.h', 'solution.cpp', 'solution.py'];

export const starterCommand = defineCommand({
  name: 'starter',
  positionals: '',
  summary: 'Write aerobatics.h, and a first solution in C++ and in Python',
  options: (parser) =>
    parser.options({ out: { ...folderOption('The folder to write'), demandOption: true }, ...FORCE_OPTION }),
  examples: [['aerobatics starter -o mine', 'Three files to start from']],
  writePolicy: { keepsExisting: true },
  run({ out }, { terminal, writer }) {
    const files = Object.fromEntries(FILES.map((name) => [name, readPackageFile(`dist/judges/starter/${name}`)]));
    writer.writeFolder(out, files);
    terminal.inform(`Wrote ${listed(FILES)} to ${folderInWords(out)}; each solution says at its top how to run it`);
    return EXIT.ok;
  },
});

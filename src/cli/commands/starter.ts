import { listed } from '../../common/text.js';
import { readPackageFile } from '../../files/bundled.js';
import { describeCopies, writeFolder } from '../../files/disk/replace.js';
import { folderInWords } from '../../files/source/names.js';
import { defineCommand } from '../arguments/command.js';
import { folderOption, FORCE_OPTION } from '../arguments/options.js';
import { EXIT } from '../output/exit-status.js';

const FILES = ['aerobatics.h', 'solution.cpp', 'solution.py'];

export const starterCommand = defineCommand({
  name: 'starter',
  positionals: '',
  summary: 'Write aerobatics.h, and a first solution in C++ and in Python',
  options: (parser) =>
    parser.options({ out: { ...folderOption('The folder to write'), demandOption: true }, ...FORCE_OPTION }),
  examples: [['aerobatics starter -o mine', 'Three files to start from']],
  run({ out, force }, terminal) {
    const files = Object.fromEntries(FILES.map((name) => [name, readPackageFile(`dist/starter/${name}`)]));
    describeCopies(writeFolder(out, files, force)).forEach(terminal.inform);
    terminal.inform(
      `Wrote ${listed(FILES)} to ${folderInWords({ path: out })}; each solution says at its top how to run it`,
    );
    return EXIT.ok;
  },
});

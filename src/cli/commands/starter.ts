import { readPackageFile } from '../../files/package-file.js';
import { listed } from '../../format/text.js';
import { defineCommand } from '../command.js';
import { EXIT, inform } from '../console.js';
import { FORCE_OPTION, outputOption } from '../options.js';

const FILES = ['aerobatics.h', 'solution.cpp', 'solution.py'];

export const starterCommand = defineCommand({
  name: 'starter',
  positionals: '',
  summary: 'Write aerobatics.h, and a first solution in C++ and in Python',
  options: (parser) =>
    parser.options({ out: { ...outputOption('The folder to write'), demandOption: true }, ...FORCE_OPTION }),
  examples: [['aerobatics starter -o mine', 'Three files to start from']],
  async run({ out, force }) {
    const { writeFolder } = await import('../../files/write.js');
    writeFolder(out, Object.fromEntries(FILES.map((name) => [name, readPackageFile(`dist/starter/${name}`)])), force);
    inform(`Wrote ${listed(FILES)} to ${out}. Each solution says at its top how to run it.`);
    return EXIT.ok;
  },
});

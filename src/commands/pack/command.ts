import { AerobaticsError } from '../../common/errors.js';
import { counted, listed } from '../../common/text.js';
import { expandWildcards } from '../../files/disk/wildcards.js';
import { isZipName } from '../../files/source/names.js';
import { allNotesOf } from '../../grade/set.js';
import { renderJson } from '../../report/json.js';
import { columnsWithFile, renderSet } from '../../report/terminal/set.js';
import type { LocatedCase } from '../../files/choice/choose-routes.js';
import { openInputsBefore } from '../../files/open-files.js';
import { pack, packInMemory } from './pack.js';
import { defineCommand } from '../../cli/arguments/command.js';
import {
  INPUTS_POSITIONAL,
  JSON_OPTION,
  MODE_OPTIONS,
  modeOf,
  outputOption,
  STANDARD_OUTPUT,
  textOption,
  VERBOSE_OPTION,
} from '../../cli/arguments/options.js';
import { exitStatusOf } from '../../cli/output/exit-status.js';

export const packCommand = defineCommand({
  name: 'pack',
  positionals: '<inputs> <outputs..>',
  summary: 'Zip the best output for each input',
  options: (parser) =>
    parser
      .positional('inputs', INPUTS_POSITIONAL)
      .positional('outputs', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'Folders, zips and files that hold routes',
      })
      .options({
        out: { ...outputOption('The zip to write'), demandOption: true },
        name: textOption('name', 'The pattern for file names in the zip, with {NUMBER} or {CASE}'),
        force: { type: 'boolean', describe: 'Replace an existing zip even if the new one scores less' },
        ...MODE_OPTIONS,
        ...JSON_OPTION,
        ...VERBOSE_OPTION,
      }),
  examples: [
    ['aerobatics pack in a b.zip -o new.zip', 'Take the best routes from a folder and a zip'],
    ['aerobatics pack in a -o a.zip --name "a{NUMBER}.out"', 'For a judge that wants a1.out to a6.out'],
  ],
  async run(args, { terminal, writer }) {
    const { inputs, out, force = false } = args;
    const isPrinted = out === STANDARD_OUTPUT;
    if (isPrinted && (args.json || terminal.io.stdout.isTTY)) {
      throw new AerobaticsError(
        '-o - writes the zip to standard output, so redirect it to a file or a program, and do not use --json',
      );
    }
    if (!isPrinted && !isZipName(out)) throw new AerobaticsError(`-o ${out} must end in .zip`);
    const outputs = expandWildcards(args.outputs);
    const inputSet = openInputsBefore(inputs, outputs[0], writer);
    const options = { mode: modeOf(args), isForced: force, namePattern: args.name };
    const { set, written, kept, zip } = isPrinted
      ? packInMemory(inputSet, outputs, options)
      : await pack(inputSet, outputs, out, options, writer);
    const columns = columnsWithFile(({ file }: LocatedCase) => file);
    const extras = set.cases.filter(({ name }) => set.table.extras.has(name));

    terminal.printNotes(allNotesOf(set));
    if (isPrinted) {
      terminal.print(zip ?? '');
      terminal.printAside((colours) => renderSet(set, colours, columns));
    } else {
      terminal.print(args.json ? renderJson(set) : renderSet(set, terminal.paint, columns));
    }
    const where = isPrinted ? 'standard output' : out;
    const caveat = set.cases.some(({ origin }) => origin === 'stand-in')
      ? '; these routes are for stand-in inputs, not the official ones, so do not submit them to a judge'
      : '';
    terminal.inform(
      written === 0
        ? `There is no valid output, so ${where} was not written`
        : `Wrote ${counted(written, 'output')} to ${where}${caveat}`,
    );
    if (extras.length > 0) {
      terminal.inform(`Left out ${listed(extras.map(({ name }) => name))}, which the contest does not score`);
    }
    if (kept.length > 0) terminal.inform(`Kept ${listed(kept)} from the earlier zip`);
    return exitStatusOf({ ...set, cases: set.cases.filter((result) => !extras.includes(result)) });
  },
});

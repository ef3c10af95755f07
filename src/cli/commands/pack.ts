import { isZipName } from '../../files/names.js';
import { AerobaticsError } from '../../format/errors.js';
import { counted } from '../../format/text.js';
import { renderJson } from '../../report/json.js';
import { PACKED_COLUMNS } from '../../report/terminal/pack.js';
import { renderSet } from '../../report/terminal/table.js';
import { defineCommand } from '../command.js';
import { inform, paint, print, printWarnings } from '../console.js';
import { exitStatusOf } from '../exit-status.js';
import { INPUT_FOLDER, JSON_OPTION, MODE_OPTIONS, modeOf, outputOption } from '../options.js';

export const packCommand = defineCommand({
  name: 'pack',
  positionals: '<inputs> <outputs..>',
  summary: 'Zip the best output for each input',
  options: (parser) =>
    parser
      .positional('inputs', INPUT_FOLDER)
      .positional('outputs', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'Folders and zips of outputs',
      })
      .options({
        out: { ...outputOption('The zip to write'), demandOption: true },
        force: { type: 'boolean', describe: 'Replace the zip even with a worse one' },
        ...MODE_OPTIONS,
        ...JSON_OPTION,
      })
      .example('aerobatics pack in a b.zip -o new.zip', 'The best of a folder and a zip'),
  async run(args) {
    const { inputs, outputs, out, force = false } = args;
    if (!isZipName(out)) throw new AerobaticsError(`-o ${out} must end in .zip`);
    const { selectBest, writeSubmission } = await import('../../workflows/pack.js');
    const selection = await selectBest(inputs, outputs, modeOf(args));
    const { set } = selection;
    const count = Object.keys(selection.files).length;
    printWarnings(set);
    const copy = count === 0 ? null : await writeSubmission(out, inputs, selection, force);

    print(args.json ? renderJson(set) : renderSet(set, paint, PACKED_COLUMNS));
    inform(
      count === 0
        ? `There is no valid output, so ${out} was not written`
        : `Wrote ${counted(count, 'output')} to ${out}`,
    );
    if (copy) inform(`The earlier ${out} is kept as ${copy}`);
    return exitStatusOf(set.cases);
  },
});

import { historyAsCsv } from './csv.js';
import { renderJson } from '../../report/json.js';
import { renderHistory } from './table.js';
import { historyOf } from './history.js';
import { openInputsBefore } from '../../files/open-files.js';
import { defineCommand } from '../../cli/arguments/command.js';
import { CSV_OPTION, INPUTS_POSITIONAL, JSON_OPTION } from '../../cli/arguments/options.js';
import { EXIT } from '../../cli/output/exit-status.js';
import { deliver, destinationOf, RESULT_FILE_OPTION } from '../../cli/output/result-file.js';

export const historyCommand = defineCommand({
  name: 'history',
  positionals: '<inputs> <folder> [runs..]',
  summary: 'List your runs, and say whether a change has helped',
  options: (parser) =>
    parser
      .positional('inputs', INPUTS_POSITIONAL)
      .positional('folder', {
        type: 'string',
        demandOption: true,
        describe: 'The output folder that you gave to run with -o',
      })
      .positional('runs', { type: 'string', array: true, describe: 'The runs to compare (default: the last two)' })
      .options({ ...JSON_OPTION, ...CSV_OPTION, ...RESULT_FILE_OPTION }),
  examples: [
    ['aerobatics history inputs best', 'Every run, and the last two compared'],
    ['aerobatics history inputs best v1 v2', 'Is v2 better than v1?'],
    ['aerobatics history inputs best a b c', 'Rank these runs'],
  ],
  run(args, context) {
    const { terminal, writer } = context;
    const { runs: names = [] } = args;
    const destination = destinationOf(args);
    const inputs = openInputsBefore(args.inputs, args.folder, writer);
    const history = historyOf(inputs, args.folder, names);
    const { runs, comparison, notes } = history;
    const areNamed = names.length > 0;
    terminal.printNotes(notes);
    const render = {
      table: () => renderHistory(history, areNamed, terminal.paint),
      json: () => renderJson({ runs, comparison, ranking: areNamed ? history.ranking : null, notes }),
      csv: () => historyAsCsv(history),
    };
    deliver(context, destination, render);
    return EXIT.ok;
  },
});

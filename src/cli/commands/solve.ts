import { isFolder } from '../../files/read.js';
import { AerobaticsError } from '../../format/errors.js';
import { DEFAULT_SECONDS, MAX_SECONDS, MAX_THREADS } from '../../solve/options.js';
import { defineCommand } from '../command.js';
import { JSON_OPTION, numberOption, outputOption, SEED_OPTION } from '../options.js';

export const solveCommand = defineCommand({
  name: 'solve',
  positionals: '<input>',
  summary: 'Find a route for an input, or for each in a folder',
  options: (parser) =>
    parser
      .positional('input', {
        type: 'string',
        demandOption: true,
        describe: 'An input file, - for standard input, or a folder',
      })
      .nargs('input', 1)
      .options({
        out: outputOption('The file or folder to improve (default: standard output)'),
        time: numberOption('time', `Seconds a case (default: ${DEFAULT_SECONDS})`, { min: 0, max: MAX_SECONDS }),
        maximize: { type: 'boolean', describe: 'Go on past Z0' },
        ...SEED_OPTION,
        threads: numberOption('threads', 'Threads (default: all cores)', { min: 1, max: MAX_THREADS, integer: true }),
        steps: numberOption('steps', 'Stop after so many moves a thread; repeatable', {
          min: 1,
          max: 1e15,
          integer: true,
        }),
        ...JSON_OPTION,
      })
      .example('$0 solve input_02.txt > out.txt', 'One route')
      .example('$0 solve inputs -o outputs', 'Each case, then the score table')
      .example('$0 solve a.in --maximize', 'Go on past Z0'),
  async run({ input, out, json = false, maximize, seed, threads, steps, time }) {
    if (out === undefined && isFolder(input)) throw new AerobaticsError('a folder of inputs needs -o OUTPUT_DIR');
    if (out === undefined && json)
      throw new AerobaticsError('--json needs -o, since the route would go to standard output');
    time ??= steps === undefined ? DEFAULT_SECONDS : undefined;
    const options = { maximize, seed, threads, steps, time };
    const { solveFolder, solveToFile, solveToStandardOutput } = await import('../solve-work.js');
    if (out === undefined) return solveToStandardOutput(input, options);
    return (isFolder(input) ? solveFolder : solveToFile)(input, out, options, json);
  },
});

import { resolve } from 'node:path';
import { AerobaticsError } from '../../common/errors.js';
import { makeGradebook } from './gradebook.js';
import { readRoster } from './roster/rostered-class.js';
import { expandWildcards } from '../../files/disk/wildcards.js';
import { RANKING_RULES, type RankingRule } from '../../grade/ranking.js';
import { standingsAsCsv } from './csv.js';
import { renderJson } from '../../report/json.js';
import { notesOf, standingsAsJson } from './report.js';
import { renderStandings } from './table.js';
import { openInputsBefore } from '../../files/open-files.js';
import { makeStandings } from './standings.js';
import { defineCommand } from '../../cli/arguments/command.js';
import {
  CSV_OPTION,
  INPUTS_POSITIONAL,
  JSON_OPTION,
  MODE_OPTIONS,
  modeOf,
  numberOption,
  textOption,
  textsOption,
  VERBOSE_OPTION,
  outputOption,
} from '../../cli/arguments/options.js';
import { EXIT } from '../../cli/output/exit-status.js';
import { withProgress } from '../../cli/output/progress.js';
import { deliver, destinationOf } from '../../cli/output/result-file.js';
import { renderClassHtml } from './page.js';

const GRADEBOOK_FLAGS = ['column', 'out-of', 'feedback'] as const;
const FEEDBACK_TITLE = textOption(
  'feedback',
  'The title of an existing column for the feedback (default: a new column); --no-feedback leaves the feedback out',
);

export const standingsCommand = defineCommand({
  name: 'standings',
  positionals: '<inputs> <entries..>',
  summary: 'Rank contestants',
  options: (parser) =>
    parser
      .positional('inputs', INPUTS_POSITIONAL)
      .positional('entries', {
        type: 'string',
        array: true,
        demandOption: true,
        describe:
          'A folder or zip that contains a folder or zip for each contestant. If you give several, each is one contestant',
      })
      .options({
        rule: {
          ...textOption('rule', `How a contestant's several submissions count (default: ${RANKING_RULES[0]})`),
          choices: RANKING_RULES,
        },
        roster: textOption('roster', 'A table with a row for each student, such as the export of your course system'),
        gradebook: textOption('gradebook', 'Write the roster again to this file, with totals and feedback'),
        column: textOption('column', "The title of the gradebook's column for the totals (default: a new column)"),
        'out-of': numberOption(
          'out-of',
          "Scale the gradebook's marks to this maximum (default: the maximum that Moodle or Canvas gives for --column)",
          { min: 0.01, max: 1e6 },
        ),
        feedback: {
          ...FEEDBACK_TITLE,
          // yargs passes false for --no-feedback.
          coerce: (given: string | false | (string | false)[]) => {
            const last = [given].flat().at(-1);
            return last === false ? last : FEEDBACK_TITLE.coerce(last ?? '');
          },
        },
        'hand-out': textsOption(
          'hand-out',
          'A file, folder or zip of routes that you gave to everyone; they earn no points',
        ),
        angles: { type: 'boolean', describe: 'Show Z in place of points' },
        ...JSON_OPTION,
        ...CSV_OPTION,
        out: outputOption('Also write the result to this .csv, .json or .html file'),
        ...MODE_OPTIONS,
        ...VERBOSE_OPTION,
      }),
  examples: [
    ['aerobatics standings inputs class --roster names.csv -o marks.csv', 'A class, for a spreadsheet'],
    ['aerobatics standings inputs ann bob.zip --angles', 'Two contestants, with their angles'],
  ],
  async run(args, context) {
    const { terminal, writer } = context;
    const { angles = false, verbose: isVerbose = false } = args;
    const destination = destinationOf(args, true);
    const entries = expandWildcards(args.entries);
    const inputs = openInputsBefore(args.inputs, entries[0], writer);
    writer.protect([args.roster ?? null, ...(args.handOut ?? [])]);
    const { gradebook, column, feedback, outOf } = args;
    const knownTitles = [column, feedback].filter((title) => typeof title === 'string');
    const rosterFile = args.roster === undefined ? undefined : readRoster(args.roster, knownTitles);
    const flag = GRADEBOOK_FLAGS.find((name) => args[name] !== undefined);
    if (gradebook === undefined && flag) {
      throw new AerobaticsError(`--${args[flag] === false ? 'no-' : ''}${flag} needs --gradebook`);
    }
    if (gradebook !== undefined) {
      if (!/\.(csv|tsv|txt)$/i.test(gradebook)) throw new AerobaticsError('--gradebook must end in .csv, .tsv or .txt');
      if (rosterFile === undefined) throw new AerobaticsError('--gradebook needs --roster');
      if (resolve(gradebook) === resolve(args.out ?? '')) {
        throw new AerobaticsError('--gradebook and -o name the same file');
      }
      writer.claim([gradebook]);
    }
    const options = { mode: modeOf(args), rule: (args.rule as RankingRule | undefined) ?? RANKING_RULES[0] };
    let line = '';
    const result = await withProgress(
      terminal.io,
      () => [line],
      (progress) =>
        makeStandings(inputs, entries, {
          ...options,
          rosterFile,
          handOut: args.handOut,
          keepsOutputs: destination.file?.format === 'html',
          onProgress(done, total) {
            line = `${done} of ${total} contestants graded`;
            progress.tick();
          },
        }),
    );

    const marks =
      gradebook !== undefined && result.roster
        ? makeGradebook(result.roster, result.rows, { column, feedback, outOf })
        : null;

    // The table shows these warnings in its notes already.
    if (destination.shown !== 'table') {
      notesOf(result, { withReasons: false, isVerbose }).forEach((text) => terminal.warn(text));
    }
    const render = {
      table: () => renderStandings(result, angles, terminal.paint, isVerbose),
      json: () => renderJson(standingsAsJson(result)),
      html: () => renderClassHtml(result, options.mode, args.inputs, entries, angles),
      csv: () => standingsAsCsv(result, angles),
    };
    deliver(context, destination, render);
    if (gradebook === undefined || marks === null) return EXIT.ok;
    writer.write(gradebook, marks.text);
    terminal.inform(`Wrote ${gradebook}, with marks out of ${marks.outOf}`);
    terminal.printNotes(marks.notes);
    return EXIT.ok;
  },
});

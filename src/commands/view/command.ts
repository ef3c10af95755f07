import { AerobaticsError } from '../../common/errors.js';
import { readPackageFile } from '../../files/bundled.js';
import { factsOf } from '../../format/note.js';
import { allNotesOf, failedCases } from '../../grade/set.js';
import { isOurPage, isOurPicture } from '../../report/own-reports.js';
import { renderHtml } from './page.js';
import { viewOf } from '../../picture/case-view.js';
import { searchIn } from '../../picture/search.js';
import { renderSvg } from '../../picture/svg.js';
import { gatherCases, gatherSample } from './gather-cases.js';
import { defineCommand } from '../../cli/arguments/command.js';
import {
  INPUTS_POSITIONAL,
  MODE_OPTIONS,
  modeOf,
  OUTPUT_POSITIONAL,
  outputOption,
  STANDARD_OUTPUT,
  VERBOSE_OPTION,
} from '../../cli/arguments/options.js';
import { EXIT, exitStatusOf } from '../../cli/output/exit-status.js';
import { caseNote } from '../../grade/notes.js';

export const viewCommand = defineCommand({
  name: 'view',
  positionals: '[input] [output]',
  summary: 'Draw routes, as an SVG picture or as a page that also grades',
  options: (parser) =>
    parser
      .positional('input', { ...INPUTS_POSITIONAL, demandOption: false })
      .positional('output', OUTPUT_POSITIONAL)
      .options({
        out: { ...outputOption('The .svg or .html file to write'), demandOption: true },
        ...MODE_OPTIONS,
        ...VERBOSE_OPTION,
      }),
  examples: [
    ['aerobatics view a.in a.out -o a.svg', 'One route'],
    ['aerobatics view in best -o routes.html', 'The score table and every route'],
    ['aerobatics view -o grader.html', 'A page to drop files on'],
  ],
  run(args, { terminal, writer }) {
    const { input, output, out } = args;
    const isSvg = /\.svg$/i.test(out);
    const isPrinted = out === STANDARD_OUTPUT;
    if (!isSvg && !isPrinted && !/\.html?$/i.test(out)) {
      throw new AerobaticsError(`-o ${out} must end in .svg or .html`);
    }
    const mode = modeOf(args);
    const viewed =
      input === undefined ? gatherSample(mode) : gatherCases(input, output, mode, writer, terminal.io.stdin);
    const { cases, set } = viewed;
    if (isSvg && (cases.length > 1 || input === undefined)) {
      throw new AerobaticsError('an .svg holds one case: give one input file, or write an .html');
    }
    const drawPicture = () => renderSvg(viewOf(cases[0]), readPackageFile('dist/drawing.css'));
    const text = isSvg
      ? drawPicture()
      : renderHtml(
          viewed,
          mode,
          [input, output].filter((path) => path !== undefined),
        );
    if (isPrinted) terminal.print(text);
    else writer.write(out, text, { isOurReport: isSvg ? isOurPicture : isOurPage });
    const failed = new Set(set ? failedCases(set).map(({ name }) => name) : []);
    const refusals = cases.flatMap(({ input, grading }) => (failed.has(input.name) && grading?.refusal) || []);
    terminal.printNotes(set ? allNotesOf(set) : cases.flatMap(({ input }) => input.notes));
    terminal.printNotes(refusals.map((refusal) => caseNote('zero', factsOf(refusal))));
    for (const { name, facts } of cases.filter(searchIn).map((viewed) => viewOf(viewed))) {
      terminal.inform(`${name} shows a search: ${facts.join('; ')}`);
    }
    if (!isPrinted) terminal.inform(`Wrote ${out}`);
    return set ? exitStatusOf(set) : EXIT.ok;
  },
});

import { AerobaticsError } from '../../format/errors.js';
import { renderHtml } from '../../report/page/html.js';
import { viewOf } from '../../report/picture/case-view.js';
import { renderSvg } from '../../report/picture/svg.js';
import { gatherCases } from '../../workflows/view.js';
import { defineCommand } from '../command.js';
import { EXIT, inform, printWarnings, warn } from '../console.js';
import { exitStatusOf } from '../exit-status.js';
import { INPUTS_POSITIONAL, MODE_OPTIONS, modeOf, OUTPUT_POSITIONAL, outputOption } from '../options.js';

export const viewCommand = defineCommand({
  name: 'view',
  positionals: '<input> [output]',
  summary: 'Draw routes, as an SVG picture or an HTML page',
  options: (parser) =>
    parser
      .positional('input', INPUTS_POSITIONAL)
      .positional('output', OUTPUT_POSITIONAL)
      .options({ out: { ...outputOption('The .svg or .html file to write'), demandOption: true }, ...MODE_OPTIONS }),
  examples: [
    ['aerobatics view a.in a.out -o a.svg', 'One route'],
    ['aerobatics view in best -o routes.html', 'The score table and every route'],
  ],
  async run(args) {
    const { input, output, out } = args;
    const isSvg = /\.svg$/i.test(out);
    if (!isSvg && !/\.html?$/i.test(out)) throw new AerobaticsError(`-o ${out} must end in .svg or .html`);
    const { refuseToReplace, writeWhole } = await import('../../files/write.js');
    const { cases, set, reads } = gatherCases(input, output, modeOf(args));
    refuseToReplace(reads, [out]);
    const views = cases.map(({ input, grading }) => viewOf(input.name, input.instance, grading));
    if (isSvg && views.length > 1)
      throw new AerobaticsError('an .svg holds one case: give one input file, or write an .html');
    writeWhole(out, isSvg ? renderSvg(views[0]) : renderHtml(views, set));
    if (set) printWarnings(set);
    else cases.flatMap(({ input }) => input.warnings).forEach(warn);
    for (const { reason } of views) if (reason !== null) warn(reason);
    inform(`Wrote ${out}`);
    return set ? exitStatusOf(set) : EXIT.ok;
  },
});

import { isFolder, readInputFile } from '../../files/read.js';
import { AerobaticsError } from '../../format/errors.js';
import type { GradeOptions } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { Grading } from '../../grade/result.js';
import { singleCase, type SetResult } from '../../grade/set.js';
import { renderHtml } from '../../report/page/html.js';
import { viewOf } from '../../report/picture/case-view.js';
import { renderSvg } from '../../report/picture/svg.js';
import type { CaseView } from '../../report/picture/view-model.js';
import { gradeFile } from '../../workflows/grade-file.js';
import { gradeFolder } from '../../workflows/grade-set.js';
import { defineCommand } from '../command.js';
import { EXIT, inform, printWarnings, warn } from '../console.js';
import { exitStatusOf } from '../exit-status.js';
import { MODE_OPTIONS, modeOf, OUTPUT_POSITIONAL, outputOption } from '../options.js';

/** Inputs alone have no set. */
interface Viewed {
  views: CaseView[];
  set: SetResult | null;
}

function viewFile(inputPath: string, outputPath: string | undefined, options: GradeOptions): Viewed {
  if (outputPath === undefined) {
    const { name, instance, warnings } = readInputFile(inputPath, options.mode);
    warnings.forEach(warn);
    return { views: [viewOf(name, instance, null)], set: null };
  }
  const { input, grading } = gradeFile(inputPath, outputPath, options);
  return { views: [viewOf(input.name, input.instance, grading)], set: singleCase(grading.result) };
}

async function viewFolder(folder: string, outputs: string | undefined, options: GradeOptions): Promise<Viewed> {
  const graded: { input: InputCase; grading: Grading }[] = [];
  const set = await gradeFolder(folder, outputs ?? folder, options, (input, grading) =>
    graded.push({ input, grading }),
  );
  const isInputsAlone = outputs === undefined && set.cases.every(({ status }) => status === 'missing');
  const rowOf = new Map(set.cases.map((result, row) => [result, row]));
  const views = graded
    .sort((a, b) => (rowOf.get(a.grading.result) ?? 0) - (rowOf.get(b.grading.result) ?? 0))
    .map(({ input, grading }) => viewOf(input.name, input.instance, isInputsAlone ? null : grading));
  return { views, set: isInputsAlone ? null : set };
}

export const viewCommand = defineCommand({
  name: 'view',
  positionals: '<input> [output]',
  summary: 'Draw routes, as an SVG picture or an HTML page',
  options: (parser) =>
    parser
      .positional('input', { type: 'string', demandOption: true, describe: 'An input file, or a folder of inputs' })
      .positional('output', OUTPUT_POSITIONAL)
      .nargs('output', 1)
      .options({ out: { ...outputOption('The .svg or .html file to write'), demandOption: true }, ...MODE_OPTIONS })
      .example('aerobatics view a.in a.out -o a.svg', 'One route')
      .example('aerobatics view in best -o routes.html', 'The score table and every route'),
  async run(args) {
    const { input, output, out } = args;
    const isSvg = /\.svg$/i.test(out);
    if (!isSvg && !/\.html?$/i.test(out)) throw new AerobaticsError(`-o ${out} must end in .svg or .html`);
    const { refuseToReplace, writeWhole } = await import('../../files/write.js');
    for (const source of [input, output ?? input]) refuseToReplace(source, out);

    const options = { mode: modeOf(args) };
    const { views, set } = isFolder(input)
      ? await viewFolder(input, output, options)
      : viewFile(input, output, options);
    if (isSvg && views.length > 1)
      throw new AerobaticsError('an .svg holds one case: give one input file, or write an .html');
    writeWhole(out, isSvg ? renderSvg(views[0]) : renderHtml(views, set));
    if (set) printWarnings(set);
    for (const { reason } of views) if (reason !== null) warn(reason);
    inform(`Wrote ${out}`);
    return set ? exitStatusOf(set.cases) : EXIT.ok;
  },
});

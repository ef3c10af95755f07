// One page that loads nothing: frame.html, with its styles, its script and the cases' files inside.
import { createHash } from 'node:crypto';
import { readPackageFile } from '../files/bundled.js';
import type { ReadMode } from '../format/diagnostic.js';
import type { ViewedCase } from '../picture/viewed-case.js';
import type { Viewed } from '../commands/view/gather-cases.js';
import type { PageData, PageOutput } from './page-data.js';
import { wordNotes } from '../report/notes.js';
import type { Note } from '../format/note.js';
import type { InputCase } from '../grade/input-case.js';
import { isValid, type CaseResult } from '../grade/result.js';
import type { Standings, StandingsRow } from '../commands/standings/standings.js';
import { reasonsOf } from '../commands/standings/report.js';
import { meanText, pointsText } from '../report/wording.js';
import { degrees, percentage } from '../report/numbers.js';
import { searchIn } from '../picture/search.js';
import { ShortPaths } from './short-paths.js';

/** A class's table has a column for each case only up to this many. */
const MAX_CASE_COLUMNS = 12;

function embedded({ output, from }: Pick<ViewedCase, 'output' | 'from'>, short: ShortPaths): PageOutput {
  const shown = { output: output && short.output(output), from: from && short.path(from) };
  if (shown.output === null || 'reason' in shown.output) return { ...shown, output: shown.output };
  return { ...shown, output: { name: shown.output.name, base64: Buffer.from(shown.output.data).toString('base64') } };
}

const shownInput = (input: InputCase, short: ShortPaths) => ({ ...input, notes: input.notes.map(short.note) });

function warningsOf(notes: readonly Note[], short: ShortPaths): string[] {
  return wordNotes(notes.map(short.note), false).flatMap(({ text, isWarning }) => (isWarning ? text : []));
}

/** `paths` are those on the command line. Without any, the cases are only the sample. */
export function renderHtml({ cases, set, own }: Viewed, mode: ReadMode, paths: readonly string[]): string {
  const short = new ShortPaths(paths.map((path) => [path]));
  const inputs = cases.map(({ input }) => shownInput(input, short));
  const outputs = cases.map((viewed) => ({
    ...embedded(viewed, short),
    start: viewed.start && searchIn(viewed) ? Buffer.from(viewed.start).toString('base64') : undefined,
  }));
  const submissions = [{ row: null, warnings: warningsOf(set?.notes ?? [], short), outputs }];
  return renderPage({ mode, isPlaceholder: paths.length === 0, inputs, own, scoreboard: null, submissions });
}

/** The notes on the class as a whole, such as that on equal routes, are for the coach, and stay off the page. */
export function renderClassHtml(
  standings: Standings,
  mode: ReadMode,
  inputPath: string,
  entries: readonly string[],
  showsAngles: boolean,
): string {
  const { rows } = standings;
  const short = new ShortPaths([[inputPath], entries]);
  const inputs = standings.inputs.map((input) => shownInput(input, short));
  const columnsOf = (row: StandingsRow) => (row.scored.length <= MAX_CASE_COLUMNS ? row.scored : []);
  const figureOf = (result: CaseResult, { total }: StandingsRow) => {
    if (showsAngles) return degrees(result.z ?? 0, 2);
    return total ? pointsText(result) : percentage(result.fraction);
  };
  const submissions = rows.map((row) => {
    const scores = columnsOf(row).map((result) => {
      const { status, fraction } = result;
      return { text: isValid(result) ? figureOf(result, row) : status, status, fraction };
    });
    const total = String(row.total?.rounded ?? meanText(row.cases));
    const outputs = inputs.map(({ name }) => embedded(row.outputs.get(name) ?? { output: null, from: null }, short));
    return {
      row: { rank: row.rank, name: short.path(row.name), scores, total },
      warnings: [...reasonsOf(row), ...warningsOf(row.notes, short)],
      outputs,
    };
  });
  const [first] = rows;
  const columns = columnsOf(first).map(({ name, subtask, maxScore, z0 }) => {
    const points = first.total ? `${maxScore} pts` : '';
    return { input: name, title: first.total ? String(subtask) : name, worth: showsAngles ? `Z0 ${z0}°` : points };
  });
  const scoreboard = {
    columns,
    totalTitle: first.total ? 'Total' : 'Mean',
    totalWorth: first.total ? `${first.total.max} pts` : '',
  };
  return renderPage({ mode, isPlaceholder: false, inputs, own: standings.table.own, scoreboard, submissions });
}

function renderPage(data: PageData): string {
  const script = readPackageFile('dist/page.js');
  const scriptHash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>Aerobatics</title>
<style id="drawing">${readPackageFile('dist/drawing.css').trim()}</style>
<style>${readPackageFile('dist/page.css').trim()}</style>
</head>
<body>
${readPackageFile('dist/frame.html')}
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}

// One page that loads nothing: frame.html, with its styles, its script and the cases' files inside.
import { createHash } from 'node:crypto';
import { readPackageFile } from '../../files/bundled.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { ViewedCase } from '../../workflows/view/viewed-case.js';
import type { Viewed } from '../../workflows/view/gather-cases.js';
import type { PageData, PageSubmission } from './page-data.js';
import { warningsForPage } from '../notes.js';
import { dirname, normalize } from 'node:path';
import { isValid } from '../../grade/result.js';
import type { Standings, StandingsRow } from '../../workflows/standings/standings.js';
import { reasonsOf, scoredCases } from '../standings.js';
import { meanText, scoreText } from '../wording.js';

/** A class's table has a column for each case only up to this many. */
const MAX_CASE_COLUMNS = 6;

function embedded({ output, from }: Pick<ViewedCase, 'output' | 'from'>): PageSubmission['outputs'][number] {
  if (output === null || 'reason' in output) return { output, from };
  return { from, output: { name: output.name, base64: Buffer.from(output.data).toString('base64') } };
}

/** The data as JSON. The page is handed around, so its messages lose the folders that lead to each of `paths`. */
function asJson(data: PageData, paths: readonly string[]): string {
  const folders = paths.flatMap((path) => [dirname(path), dirname(normalize(path))]).filter((folder) => folder !== '.');
  folders.sort((a, b) => b.length - a.length);
  const escaped = folders.map((folder) =>
    folder.replace(/[\\/]$/, '').replace(/[^\p{L}\p{N}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`),
  );
  const prefix = new RegExp(`(?<!\\S)(?:${escaped.join('|')})[\\\\/]`, 'gu');
  const hide = (key: string, value: unknown) =>
    typeof value === 'string' && key !== 'base64' && folders.length > 0 ? value.replace(prefix, '') : value;
  return JSON.stringify(data, hide).replaceAll('<', '\\u003c');
}

/** `paths` are those on the command line. Without any, the cases are only the sample. */
export function renderHtml({ cases, set, notes }: Viewed, mode: ReadMode, paths: readonly string[]): string {
  const warnings = [...(set?.warnings ?? []), ...warningsForPage(notes)];
  const inputs = cases.map(({ input }) => input);
  const submissions = [{ cells: [], warnings, outputs: cases.map(embedded) }];
  return renderPage({ mode, isPlaceholder: paths.length === 0, inputs, titles: null, submissions }, paths);
}

/** The notes on the class as a whole, such as that on equal routes, are for the coach, and stay off the page. */
export function renderClassHtml({ rows, inputs }: Standings, mode: ReadMode, paths: readonly string[]): string {
  const columnsOf = (row: StandingsRow) => (scoredCases(row).length <= MAX_CASE_COLUMNS ? scoredCases(row) : []);
  const submissions = rows.map((row) => {
    const scores = columnsOf(row).map((result) =>
      isValid(result) ? scoreText(result).replace(/ \/.*/, '') : result.status,
    );
    const total = String(row.total?.rounded ?? meanText(row.cases));
    const outputs = inputs.map(({ name }) => embedded(row.outputs.get(name) ?? { output: null, from: null }));
    return {
      cells: [String(row.rank), row.name, ...scores, total],
      warnings: [...reasonsOf(row), ...warningsForPage(row.notes)],
      outputs,
    };
  });
  const [first] = rows;
  const caseTitles = columnsOf(first).map(({ name, subtask }) => (first.total ? String(subtask) : name));
  const titles = ['Rank', 'Name', ...caseTitles, first.total ? 'Total' : 'Mean'];
  return renderPage({ mode, isPlaceholder: false, inputs, titles, submissions }, paths);
}

function renderPage(data: PageData, paths: readonly string[]): string {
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
<script type="application/json" id="data">${asJson(data, paths)}</script>
<script>${script}</script>
</body>
</html>
`;
}

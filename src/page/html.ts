// Builds a self-contained page: frame.html with the styles, the script and the cases' files embedded.
import { createHash } from 'node:crypto';
import { readPackageFile } from '../files/bundled.js';
import type { ViewedCase } from '../picture/viewed-case.js';
import type { PageData, PageOutput } from './page-data.js';
import { wordNotes } from '../report/notes.js';
import type { Note } from '../format/note.js';
import type { InputCase } from '../grade/input-case.js';
import type { ShortPaths } from './short-paths.js';

export function embedded({ output, from }: Pick<ViewedCase, 'output' | 'from'>, short: ShortPaths): PageOutput {
  const shown = { output: output && short.output(output), from: from && short.path(from) };
  if (shown.output === null || 'reason' in shown.output) return { ...shown, output: shown.output };
  return { ...shown, output: { name: shown.output.name, base64: Buffer.from(shown.output.data).toString('base64') } };
}

export const shownInput = (input: InputCase, short: ShortPaths) => ({ ...input, notes: input.notes.map(short.note) });

export function warningsOf(notes: readonly Note[], short: ShortPaths): string[] {
  return wordNotes(notes.map(short.note), false).flatMap(({ text, isWarning }) => (isWarning ? text : []));
}

export function renderPage(data: PageData): string {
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

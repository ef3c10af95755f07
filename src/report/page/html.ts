// One page that loads nothing: frame.html, with its styles, its script and the cases' files inside.
import { createHash } from 'node:crypto';
import { readPackageFile } from '../../files/bundled.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { ViewedCase } from '../../workflows/view/viewed-case.js';
import type { Viewed } from '../../workflows/view/gather-cases.js';
import type { PageData } from './page-data.js';
import { warningsForPage } from '../notes.js';

function embedded({ input, output, from }: ViewedCase): PageData['cases'][number] {
  if (output === null || 'reason' in output) return { input, output, from };
  return { input, from, output: { name: output.name, base64: Buffer.from(output.data).toString('base64') } };
}

export function renderHtml({ cases, set, notes }: Viewed, mode: ReadMode, isPlaceholder: boolean): string {
  const warnings = [...(set?.warnings ?? []), ...warningsForPage(notes)];
  const data: PageData = { mode, isPlaceholder, warnings, cases: cases.map(embedded) };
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

// One page that loads nothing. The table is written here; page/main.ts draws the chosen case.
import { createHash } from 'node:crypto';
import { readPackageFile } from '../../files/package-file.js';
import { printable } from '../../format/text.js';
import type { CaseResult } from '../../grade/result.js';
import type { SetResult } from '../../grade/set.js';
import { escapeMarkup } from '../markup.js';
import type { CaseView } from '../picture/view-model.js';
import { NOT_APPLICABLE, scoreText, totalText, zText } from '../wording.js';

function renderRow(result: CaseResult, index: number): string {
  const { subtask, name, n, z0, status, message } = result;
  const reason =
    message === null ? '' : `<tr><td colspan="7" class="reason">${escapeMarkup(printable(message))}</td></tr>`;
  return `<tbody><tr><td class="extra">${subtask ?? NOT_APPLICABLE}</td>
<th scope="row" class="word"><button type="button" data-case="${index}">${escapeMarkup(printable(name))}</button></th>
<td class="extra">${n}</td><td class="extra">${z0}°</td><td>${zText(result)}</td>
<td class="word ${status}">${status}</td><td>${scoreText(result)}</td></tr>${reason}</tbody>`;
}

function renderScores(set: SetResult): string {
  const { label, value } = totalText(set);
  return `<div class="scores"><table><thead><tr><th class="extra">#</th><th class="word">Input</th><th class="extra">N</th>
<th class="extra">Z0</th><th>Z</th><th class="word">Verdict</th><th>Score</th></tr></thead>
${set.cases.map(renderRow).join('\n')}</table></div>
${set.cases.length > 1 ? `<p class="total">${label}: ${value}</p>` : ''}`;
}

function renderChoices(views: readonly CaseView[]): string {
  const buttons = views.map(
    ({ name }, index) => `<button type="button" data-case="${index}">${escapeMarkup(name)}</button>`,
  );
  return views.length > 1 ? `<nav aria-label="Inputs">${buttons.join('\n')}</nav>` : '';
}

/** `views` are in the order of the set's cases. Inputs alone have no set. */
export function renderHtml(views: readonly CaseView[], set: SetResult | null): string {
  const script = readPackageFile('dist/page.js');
  const scriptHash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>Aerobatics${views.length === 1 ? `: ${escapeMarkup(views[0].name)}` : ' routes'}</title>
<style>${readPackageFile('dist/page.css').trim()}</style>
</head>
<body>
<header><h1>Aerobatics</h1>
${set ? renderScores(set) : renderChoices(views)}</header>
${readPackageFile('dist/case-panel.html')}
<script type="application/json" id="cases">${JSON.stringify(views).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}

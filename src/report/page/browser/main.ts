// The page's entry point: it grades the files that it was written with, and then any that it is given.
import type { NestedFile } from '../../../files/source/source.js';
import { printable } from '../../../common/text.js';
import { withOutput, type ViewedCase } from '../../../workflows/view/viewed-case.js';
import { viewOf } from '../../picture/case-view.js';
import { Board, droppedFolder } from '../board.js';
import type { PageData } from '../page-data.js';
import { CasePanel } from './case-panel.js';
import { byId } from './dom.js';
import { listenForFiles } from './file-intake.js';
import { asWarnings, describeDrop, showNotices } from './notices.js';
import { drawScores, markChosen } from './score-table.js';

const data = JSON.parse(byId('data').textContent) as PageData;
const board = new Board(data.cases.map(restore), data.mode, data.isPlaceholder);
let shown = caseNamedInUrl() ?? weakestOf(board.cases);
const panel = new CasePanel(viewOf(shown));

function restore({ input, output, from }: PageData['cases'][number]): ViewedCase {
  if (output === null || 'reason' in output) return withOutput(input, output, data.mode, from);
  const bytes = Uint8Array.from(atob(output.base64), (character) => character.charCodeAt(0));
  return withOutput(input, { name: output.name, data: bytes }, data.mode, from);
}

function hashOf({ input }: ViewedCase): string {
  return `#${encodeURIComponent(input.name)}`;
}

function caseNamedInUrl(): ViewedCase | undefined {
  return board.cases.find((one) => hashOf(one) === location.hash);
}

/** The case that loses the most points, or outside the contest the largest share. */
function weakestOf(cases: readonly ViewedCase[]): ViewedCase {
  const isContest = Boolean(board.set?.total);
  const loss = ({ grading }: ViewedCase) => {
    if (!grading) return -1;
    const worth = isContest ? (grading.result.maxScore ?? 0) : 1;
    return (1 - grading.result.fraction) * worth;
  };
  return cases.reduce((weakest, next) => (loss(next) > loss(weakest) ? next : weakest));
}

function show(chosen: ViewedCase): void {
  shown = chosen;
  markChosen(chosen.input.name);
  byId('from').textContent = chosen.from && `from ${printable(chosen.from)}`;
  panel.show(viewOf(chosen));
}

function choose(chosen: ViewedCase): void {
  history.replaceState(null, '', hashOf(chosen));
  show(chosen);
}

function drawTable(): void {
  drawScores(board, (name) => choose(board.cases.find(({ input }) => input.name === name) ?? shown));
}

function take(files: readonly NestedFile[]): void {
  if (files.length === 0) return;
  const report = board.drop(droppedFolder(files), shown.input.name);
  const touched = new Set([...report.inputs, ...report.changes.map(({ after }) => after.name)]);
  const news = board.cases.filter(({ input }) => touched.has(input.name));
  const inputWarnings = news.flatMap(({ input }) => input.warnings);
  showNotices(
    describeDrop({ ...report, warnings: [...report.warnings, ...inputWarnings, ...(board.set?.warnings ?? [])] }),
  );
  drawTable();
  // Someone who improves one case stays on it.
  const same = report.inputs.length === 0 ? news.find(({ input }) => input === shown.input) : undefined;
  choose(same ?? (news.length > 0 ? weakestOf(news) : shown));
}

listenForFiles((files) => {
  files.then(take).catch((error: Error) => showNotices([{ kind: 'error', text: error.message }]));
});
addEventListener('hashchange', () => show(caseNamedInUrl() ?? shown));
showNotices(
  data.isPlaceholder
    ? [{ kind: '', text: "This is the task's sample. Give the page your inputs, and then your outputs." }]
    : asWarnings([
        ...data.warnings,
        ...board.cases.flatMap(({ input, grading }) => grading?.result.warnings ?? input.warnings),
      ]),
);
drawTable();
show(shown);

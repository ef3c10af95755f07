// The page's entry point: it grades the files that it was written with, and then any that it is given.
import type { NestedFile } from '../../../files/source/source.js';
import { printable } from '../../../common/text.js';
import { withOutput, type ViewedCase } from '../../../workflows/view/viewed-case.js';
import { viewOf } from '../../picture/case-view.js';
import { Board, droppedFolder } from '../board.js';
import type { PageData, PageSubmission } from '../page-data.js';
import { CasePanel } from './case-panel.js';
import { byId } from './dom.js';
import { listenForFiles } from './file-intake.js';
import { describeDrop, showNotices, warningsOn } from './notices.js';
import { drawScores, markChosen } from './score-table.js';
import { drawStandings } from './standings-table.js';

const data = JSON.parse(byId('data').textContent) as PageData;
const isClass = data.titles !== null;
let submission = submissionInUrl() ?? data.submissions[0];
const board = new Board(casesOf(submission), data.mode, data.isPlaceholder, data.own);
let shown = caseInUrl() ?? firstToShow();
const panel = new CasePanel(viewOf(shown));
const markSubmission = data.titles && drawStandings(data.titles, data.submissions, chooseSubmission);

/** Only the chosen contestant's outputs are graded, so that a large class opens at once. */
function casesOf({ outputs }: PageSubmission): ViewedCase[] {
  return outputs.map(({ output, from }, at) => {
    if (output === null || 'reason' in output) return withOutput(data.inputs[at], output, data.mode, from);
    const bytes = Uint8Array.from(atob(output.base64), (character) => character.charCodeAt(0));
    return withOutput(data.inputs[at], { name: output.name, data: bytes }, data.mode, from);
  });
}

function hashStartOf({ cells }: PageSubmission): string {
  return isClass ? `#${encodeURIComponent(cells[1])}/` : '#';
}

function hashOf({ input }: ViewedCase): string {
  return hashStartOf(submission) + encodeURIComponent(input.name);
}

function submissionInUrl(): PageSubmission | undefined {
  return data.submissions.find((one) => location.hash.startsWith(hashStartOf(one)));
}

function caseInUrl(): ViewedCase | undefined {
  return board.cases.find((one) => hashOf(one) === location.hash);
}

function firstToShow(): ViewedCase {
  const routed = board.cases.filter(({ grading }) => grading?.route);
  return weakestOf(routed.length > 0 ? routed : board.cases);
}

/** The case that loses the most points, or outside the contest the largest share. */
function weakestOf(cases: readonly ViewedCase[]): ViewedCase {
  const hasPoints = Boolean(board.set?.total);
  const loss = ({ grading }: ViewedCase) => {
    if (!grading) return -1;
    const worth = hasPoints ? (grading.result.maxScore ?? 0) : 1;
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
  byId('undo').hidden = !board.canUndo;
}

function showSubmission(): void {
  markSubmission?.(submission);
  if (isClass) byId('title').textContent = printable(submission.cells[1]);
  const ofFiles = board.cases.flatMap(({ input, grading }) => grading?.result.notes ?? input.notes);
  const welcome = "This is the task's sample. Give the page your inputs, and then your outputs.";
  const warnings = submission.warnings.map((text) => ({ kind: 'warning', text }) as const);
  showNotices(data.isPlaceholder ? [{ kind: '', text: welcome }] : [...warnings, ...warningsOn(ofFiles)]);
  drawTable();
}

function switchTo(chosen: PageSubmission): void {
  submission = chosen;
  board.cases = casesOf(chosen);
  showSubmission();
}

/** Stays on the case, if this contestant has a route for it, so that contestants are easy to compare. */
function chooseSubmission(chosen: PageSubmission): void {
  switchTo(chosen);
  choose(board.cases.find(({ input, grading }) => input === shown.input && grading?.route) ?? firstToShow());
}

function undo(): void {
  board.undo();
  showNotices([{ kind: '', text: 'The last change is undone.' }]);
  drawTable();
  choose(board.cases.find(({ input }) => input.name === shown.input.name) ?? firstToShow());
  if (!board.canUndo) byId('choose').focus();
}

function take(files: readonly NestedFile[]): void {
  if (files.length === 0) return;
  const report = board.drop(droppedFolder(files), shown.input.name);
  const touched = new Set([...report.inputs, ...report.changes.map(({ after }) => after.result.name)]);
  const news = board.cases.filter(({ input }) => touched.has(input.name));
  const ofInputs = news.flatMap(({ input }) => input.notes);
  showNotices(describeDrop({ ...report, notes: [...report.notes, ...ofInputs, ...(board.set?.notes ?? [])] }));
  drawTable();
  const given = news.filter(({ grading }) => grading?.result.status !== 'missing');
  // Someone who improves one case stays on it.
  const same = report.inputs.length === 0 ? given.find(({ input }) => input === shown.input) : undefined;
  const candidates = given.length > 0 ? given : news;
  choose(same ?? (candidates.length > 0 ? weakestOf(candidates) : shown));
}

// A class's page takes no files, since its rows would then contradict the standings.
byId('dropping').hidden = isClass;
if (!isClass) {
  listenForFiles((files) => {
    files.then(take).catch((error: Error) => showNotices([{ kind: 'error', text: error.message }]));
  });
}
byId('undo').addEventListener('click', undo);
addEventListener('hashchange', () => {
  const named = submissionInUrl() ?? submission;
  if (named !== submission) switchTo(named);
  show(caseInUrl() ?? firstToShow());
});
showSubmission();
show(shown);

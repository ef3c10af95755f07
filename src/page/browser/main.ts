// The page's entry point. Every action updates the state, and `render` draws the page from that state.
import { printable } from '../../common/text.js';
import type { NestedFile } from '../../files/source/source.js';
import { Board, droppedFolder } from '../board.js';
import type { PageData, PageSubmission } from '../page-data.js';
import { casePanel } from './case-panel.js';
import { casesOf, firstToShow, weakestOf } from './cases.js';
import { byId } from './dom.js';
import { listenForFiles } from './file-intake.js';
import { describeDrop, describeUndo, noticesOn, showNotices } from './notices.js';
import { drawScores, markChosen } from './score-table.js';
import { scoreboard } from './scoreboard.js';
import { onChange, type State } from './state.js';

const data = JSON.parse(byId('data').textContent) as PageData;
const isClass = data.scoreboard !== null;
const [first] = data.submissions;
const board = new Board(casesOf(data, first, !isClass), data.mode, data.isPlaceholder, data.own);

/** The state fields that are reset whenever a different route is shown. */
const NEW_ROUTE = { step: null, flownTo: null, playing: null };

let state: State = {
  ...NEW_ROUTE,
  student: first,
  cases: board.cases,
  input: '',
  turn: null,
  camera: null,
  notices: null,
  query: '',
  unknown: null,
  showsFiles: !isClass,
};

const drawCase = casePanel(
  () => state,
  update,
  (input) => choose(state.student, input, true),
);
const drawScoreboard = data.scoreboard && scoreboard(data.scoreboard, data.submissions, () => state, update, choose);

const drawStudent = onChange((cases: State['cases'], notices: State['notices']) => {
  const { student, showsFiles } = state;
  byId('title').textContent = printable(student.row?.name ?? 'Aerobatics');
  drawScores(board, (input) => {
    choose(state.student, input);
    byId('panel').scrollIntoView({ block: 'nearest' });
  });
  showNotices(notices ?? noticesOn(cases, showsFiles ? student.warnings : null, data.isPlaceholder));
  byId('undo').hidden = !board.canUndo;
});

function render(): void {
  drawScoreboard?.();
  drawStudent(state.cases, state.notices);
  markChosen(state.input);
  drawCase();
}

function update(change: Partial<State>): void {
  const { student, showsFiles } = { ...state, ...change };
  if (student !== state.student || showsFiles !== state.showsFiles) board.cases = casesOf(data, student, showsFiles);
  state = { ...state, ...change, cases: board.cases };
  render();
}

/**
 * Shows the wanted case, or else the student's weakest case. The zoom and the selected turn last until the case
 * changes.
 */
function show(student: PageSubmission, wanted?: string): void {
  const cases = student === state.student ? board.cases : casesOf(data, student, false);
  const fallback = isClass ? weakestOf(cases, board.set) : firstToShow(cases, board.set);
  const { name } = (cases.find(({ input }) => input.name === wanted) ?? fallback).input;
  const place = name === state.input ? {} : { camera: null, turn: null };
  update({ ...NEW_ROUTE, ...place, student, input: name, unknown: null });
}

function hashOf({ student, input }: State): string {
  const names = student.row ? [student.row.name, input] : [input];
  return `#${names.map(encodeURIComponent).join('/')}`;
}

function choose(student: PageSubmission, input?: string, isStep = false): void {
  show(student, input);
  if (location.hash !== hashOf(state)) history[isStep ? 'replaceState' : 'pushState'](null, '', hashOf(state));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function followUrl(): void {
  const names = location.hash.slice(1).split('/').map(decoded);
  const name = isClass ? names.shift() : undefined;
  const student = data.submissions.find(({ row }) => row?.name === name);
  show(student ?? first, names[0]);
  if (name && !student) update({ unknown: name });
}

/**
 * Call this after the loaded files change. It replaces the browser's history entry, since the previous state no longer
 * exists.
 */
function showBoard(input: string | undefined, notices: State['notices']): void {
  board.cases = [...board.cases];
  state = { ...state, notices, camera: null, turn: null };
  show(first, input);
  history.replaceState(null, '', hashOf(state));
}

function undo(): void {
  const before = board.cases;
  board.undo();
  showBoard(state.input, describeUndo(before, board.cases));
  if (!board.canUndo) byId('choose').focus();
}

function take(files: readonly NestedFile[]): void {
  if (files.length === 0) return;
  const hadOutput = board.cases.some(({ input, from }) => input.name === state.input && from !== null);
  const report = board.drop(droppedFolder(files), state.input);
  const touched = new Set([...report.inputs, ...report.changes.map(({ after }) => after.result.name)]);
  const news = board.cases.filter(({ input }) => touched.has(input.name));
  const notes = [...report.notes, ...news.flatMap(({ input }) => input.notes), ...(board.set?.notes ?? [])];
  const given = news.filter(({ grading }) => grading?.result.status !== 'missing');
  const candidates = given.length > 0 ? given : news;
  // The page stays on a case whose output was replaced, since the user is probably working on that case.
  const stays = hadOutput && report.inputs.length === 0 && given.some(({ input }) => input.name === state.input);
  const input = stays || candidates.length === 0 ? state.input : weakestOf(candidates, board.set).input.name;
  showBoard(input, describeDrop({ ...report, notes }));
}

// A class's page takes no files, since its rows would then contradict the standings.
byId('dropping').hidden = isClass;
if (!isClass) {
  listenForFiles((files) => {
    files.then(take).catch((error: Error) => update({ notices: [{ kind: 'error', text: error.message }] }));
  });
}
byId('undo').addEventListener('click', undo);
addEventListener('popstate', followUrl);
followUrl();
if (isClass && location.hash && !state.unknown) byId('panel').scrollIntoView({ block: 'nearest' });

// A class's standings, and the ways to get from one student to another.
import { printable } from '../../common/text.js';
import type { BoardRow, PageSubmission, Scoreboard } from '../page-data.js';
import { MATCH, matchOf } from '../name-search.js';
import { byId, element, markCurrent } from './dom.js';
import { onChange, type State, type Update } from './state.js';

/** A step to a neighbouring student or case replaces the browser's history entry. Any other choice adds an entry. */
type Choose = (student: PageSubmission, input?: string, isStep?: boolean) => void;

/** The panel has two lines for a name. */
const MAX_NAME_LENGTH = 44;

/** Cuts a long name in the middle, since the surname may be at either end. */
function shortName(name: string): string {
  const letters = [...name];
  if (letters.length <= MAX_NAME_LENGTH) return name;
  return `${letters.slice(0, MAX_NAME_LENGTH / 2 - 1).join('')}…${letters.slice(-MAX_NAME_LENGTH / 2).join('')}`;
}

function headOf({ columns, totalTitle, totalWorth }: Scoreboard): HTMLElement {
  const cell = (kind: string, title: string, worth = '') =>
    element('th', kind, printable(title), element('small', '', worth));
  const cases = columns.map(({ title, worth }) => cell('by-case', title, worth));
  return element(
    'thead',
    '',
    element('tr', '', cell('', 'Rank'), cell('word', 'Name'), ...cases, cell('', totalTitle, totalWorth)),
  );
}

function lineOf(student: PageSubmission, { columns }: Scoreboard, choose: Choose) {
  const { rank, name, scores, total } = student.row as BoardRow;
  const button = element('button', 'name', printable(name));
  const cells = scores.map(({ text, status, fraction }) => {
    const cell = element('td', `by-case is-${status}`, text);
    cell.style.setProperty('--share', `${Math.round(100 * fraction)}%`);
    return cell;
  });
  const row = element(
    'tr',
    '',
    element('td', '', String(rank)),
    element('th', 'word', button),
    ...cells,
    element('td', '', total),
  );
  row.addEventListener('click', ({ target }) => {
    choose(student, columns[cells.findIndex((cell) => cell === target)]?.input);
    button.focus({ preventScroll: true });
    byId('panel').scrollIntoView({ block: 'nearest' });
  });
  return { student, name, row, button, cells };
}

/** Returns the function that draws the board. */
export function scoreboard(
  board: Scoreboard,
  students: readonly PageSubmission[],
  current: () => State,
  update: Update,
  choose: Choose,
): () => void {
  const lines = students.map((student) => lineOf(student, board, choose));
  const body = element('tbody', '', ...lines.map(({ row }) => row));
  const search = byId<HTMLInputElement>('find');
  byId('board').append(element('table', '', headOf(board), body));
  for (const id of ['standings', 'student']) byId(id).hidden = false;
  document.body.classList.add('is-class');

  const listed = () => lines.filter(({ row }) => !row.hidden);
  const chosenLine = () => lines[students.indexOf(current().student)];
  /** Stepping keeps the selected case, so that students are easy to compare. */
  const stepStudent = (by: number) => {
    const at = listed().indexOf(chosenLine());
    const next = listed()[at < 0 ? 0 : at + by];
    if (next) choose(next.student, current().input, true);
  };
  const stepCase = (by: number) => {
    const { student, input } = current();
    const next = board.columns[board.columns.findIndex((column) => column.input === input) + by];
    if (next) choose(student, next.input, true);
  };
  const moves: Record<string, (() => void) | undefined> = {
    ArrowUp: () => stepStudent(-1),
    ArrowDown: () => stepStudent(1),
    ArrowLeft: () => stepCase(-1),
    ArrowRight: () => stepCase(1),
  };
  for (const area of [body, byId('student'), byId('tools')]) {
    area.addEventListener('keydown', (event) => {
      // Alt with an arrow is Back or Forward.
      if (!moves[event.key] || event.altKey || event.metaKey) return;
      event.preventDefault();
      moves[event.key]?.();
      // On a narrow screen the table is above the map, so scrolling to the row would hide the map.
      if (area === body) chosenLine().button.focus({ preventScroll: true });
    });
  }
  search.addEventListener('input', () => update({ query: search.value }));
  search.addEventListener('keydown', (event) => {
    if (!['Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    const matches = listed().map(({ row, name }) => ({ row, match: matchOf(name, search.value) }));
    matches
      .sort((a, b) => b.match - a.match)
      .at(0)
      ?.row.click();
  });
  byId('previous').addEventListener('click', () => stepStudent(-1));
  byId('next').addEventListener('click', () => stepStudent(1));
  const filesBox = byId<HTMLInputElement>('files');
  filesBox.addEventListener('change', () => update({ showsFiles: filesBox.checked }));

  const filterRows = onChange((query: string) => {
    for (const { row, name } of lines) row.hidden = matchOf(name, query) === MATCH.none;
  });
  const draw = onChange((student: PageSubmission, input: string, query: string, unknown: string | null) => {
    filterRows(query);
    const chosen = chosenLine();
    markCurrent(
      lines.map(({ button }) => button),
      chosen.button,
    );
    // The whole table is a single tab stop.
    const stop = chosen.row.hidden ? listed().at(0) : chosen;
    for (const line of lines) line.button.tabIndex = line === stop ? 0 : -1;
    body.querySelector('.is-chosen')?.classList.remove('is-chosen');
    chosen.cells[board.columns.findIndex((column) => column.input === input)]?.classList.add('is-chosen');
    const { top, bottom } = chosen.row.getBoundingClientRect();
    const box = byId('board').getBoundingClientRect();
    const isOutOfSight = !chosen.row.hidden && (top < box.top + 2 * chosen.row.offsetHeight || bottom > box.bottom);
    // scrollIntoView would move the page too, away from the map.
    if (isOutOfSight) byId('board').scrollTop += top - (box.top + box.bottom) / 2;

    const absent = unknown ?? (listed().length === 0 ? query : null);
    byId('absent').textContent = absent && printable(`There is no "${absent}" in these standings.`);
    byId('student-name').textContent = shortName(chosen.button.textContent);
    byId('student-name').title = chosen.button.textContent;
  });
  return () => {
    const { student, input, query, unknown } = current();
    draw(student, input, query, unknown);
  };
}

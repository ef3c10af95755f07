// A class's standings. Choosing a row shows that contestant's cases.
import { printable } from '../../../common/text.js';
import type { PageSubmission } from '../page-data.js';
import { byId, element, markCurrent } from './dom.js';

/** Returns a function that marks a row as the chosen one. */
export function drawStandings(
  titles: readonly string[],
  submissions: readonly PageSubmission[],
  onChoose: (submission: PageSubmission) => void,
): (chosen: PageSubmission) => void {
  const classOf = (column: number) => (column > 1 && column < titles.length - 1 ? 'by-case' : '');
  const buttons = submissions.map(({ cells }) => element('button', 'name', printable(cells[1])));
  const rows = submissions.map((submission, at) => {
    const cells = submission.cells.map((text, column) =>
      column === 1 ? element('th', 'word', buttons[at]) : element('td', classOf(column), text),
    );
    const row = element('tr', '', ...cells);
    row.addEventListener('click', () => onChoose(submission));
    return row;
  });
  const head = titles.map((title, column) => element('th', column === 1 ? 'word' : classOf(column), printable(title)));
  byId('standings').append(
    element('table', '', element('thead', '', element('tr', '', ...head)), element('tbody', '', ...rows)),
  );
  byId('standings').hidden = false;
  document.body.classList.add('is-class');
  return (chosen) => {
    const button = buttons[submissions.indexOf(chosen)];
    markCurrent(buttons, button);
    button.scrollIntoView({ block: 'nearest' });
  };
}

// The table of cases. A page with a single case has no table, since the panel shows the same figures.
import { printable } from '../../common/text.js';
import type { InputCase } from '../../grade/input-case.js';
import type { GradedCase } from '../../grade/result.js';
import type { Board } from '../board.js';
import { originText, scoreText, totalText, zText } from '../../report/wording.js';
import { byId, element, markCurrent } from './dom.js';

interface ScoreRow {
  input: InputCase;
  from: string | null;
  result?: GradedCase;
}

/** An `extra` column is left out on a narrow screen. */
const FIGURES: readonly { title: string; kind: string; needsResult?: true; text: (row: ScoreRow) => string }[] = [
  { title: 'N', kind: 'extra', text: ({ input }) => String(input.instance.points.length) },
  { title: 'Z0', kind: '', text: ({ input }) => `${input.instance.z0}°` },
  { title: 'Z', kind: 'z', needsResult: true, text: ({ result }) => (result ? zText(result) : '') },
  { title: 'Verdict', kind: 'verdict', needsResult: true, text: ({ result }) => result?.status ?? '' },
  { title: 'Score', kind: '', needsResult: true, text: ({ result }) => (result ? scoreText(result) : '') },
];

export function drawScores({ cases, set }: Board, onChoose: (name: string) => void): void {
  const caseNamed = new Map(cases.map((viewed) => [viewed.input.name, viewed]));
  const rows: ScoreRow[] =
    set?.cases.flatMap((result) => {
      const viewed = caseNamed.get(result.name);
      return viewed ? { ...viewed, result } : [];
    }) ?? cases;
  const figures = FIGURES.filter(({ needsResult }) => set !== null || !needsResult);
  const head = element(
    'tr',
    '',
    element('th', 'word', 'Input'),
    ...figures.map(({ title, kind }) => element('th', kind, title)),
  );
  const body = element('tbody', '');
  for (const row of rows) {
    const { name } = row.input;
    const button = element('button', '', printable(name));
    button.dataset.case = name;
    const cells = figures.map(({ kind, text }) =>
      element('td', kind === 'verdict' ? `${kind} ${text(row)}` : kind, text(row)),
    );
    const from = element('div', 'from', element('bdi', '', printable(row.from ?? '')));
    from.title = from.textContent;
    const line = body.appendChild(
      element('tr', '', element('th', 'word', button, element('div', 'under', from)), ...cells),
    );
    line.title = printable(row.result?.message ?? (row.result ? `Z = ${row.result.z}` : ''));
    line.addEventListener('click', () => onChoose(name));
  }
  const isSeveral = cases.length > 1;
  byId('scores').replaceChildren(...(isSeveral ? [element('table', '', element('thead', '', head), body)] : []));
  const total = set && isSeveral ? totalText(set) : null;
  byId('total').textContent = total && `${total.label}: ${total.value}`;
  byId('origin').textContent = printable(originText(cases.map(({ input }) => input)) ?? '');
}

export function markChosen(name: string): void {
  const buttons = [...document.querySelectorAll<HTMLElement>('[data-case]')];
  markCurrent(buttons, buttons.find(({ dataset }) => dataset.case === name) ?? null);
}

// The list of runs, and the comparison of two.
import type { ChalkInstance } from 'chalk';
import { printable } from '../../common/text.js';
import type { Comparison, History, ListedRun } from '../../workflows/history/history.js';
import { sum } from '../../workflows/history/seed-totals.js';
import { totalInWords, truncated } from '../numbers.js';
import { NOT_APPLICABLE, zText } from '../wording.js';
import { wrap } from './layout.js';
import { renderTable, type Column } from './table.js';

const MAX_CASE_COLUMNS = 6;
/** Nobody will run more seeds than this to settle a small difference. */
const MAX_ADVISED_SEEDS = 500;

const MARKS: [letter: string, meaning: string, holdsFor: (run: ListedRun) => boolean][] = [
  ['h', 'had a head start', ({ headStart }) => headStart === true],
  ['s', 'skipped cases', ({ meanTotal, otherInputs }) => meanTotal === null && !otherInputs],
  ['o', 'seems to be for other inputs', ({ otherInputs }) => otherInputs],
  ['f', 'has no record, and is read from its files', ({ command }) => command === null],
];

const NAME: Column<ListedRun> = { title: 'Run', kind: 'name', cell: ({ name }) => name };

function localTime(started: string): string {
  const date = new Date(started);
  const shifted = new Date(date.getTime() - 60_000 * date.getTimezoneOffset());
  return shifted.toISOString().slice(5, 16).replace('T', ' ');
}

const failuresOf = ({ cases }: ListedRun) => sum(cases.map(({ failures }) => failures));

const RUN_COLUMNS: Column<ListedRun>[] = [
  NAME,
  {
    title: '',
    kind: 'word',
    cell: (run) => MARKS.flatMap(([letter, , holdsFor]) => (holdsFor(run) ? letter : [])).join(''),
  },
  { title: 'Started', kind: 'word', isOptional: true, cell: ({ started }) => localTime(started) },
  { title: 'Seeds', kind: 'number', cell: ({ seeds }) => String(seeds) },
  {
    title: 'Mean',
    kind: 'number',
    cell: ({ meanTotal }) => (meanTotal === null ? NOT_APPLICABLE : totalInWords(meanTotal)),
  },
  { title: 'Failed', kind: 'number', cell: (run) => String(failuresOf(run)) },
  { title: 'Command', kind: 'path', cell: ({ command }) => command?.join(' ') ?? NOT_APPLICABLE },
];

function renderRuns({ runs, cases, hasPoints }: History, paint: ChalkInstance): string {
  const medians = cases.map(({ name, subtask }): Column<ListedRun> => {
    const cell = (run: ListedRun) => {
      const median = run.cases.find((one) => one.name === name)?.medianZ;
      return median === null ? 'failed' : zText({ z: median ?? null });
    };
    return { title: hasPoints ? String(subtask) : printable(name), kind: 'number', cell };
  });
  const used = MARKS.filter(([, , holdsFor]) => runs.some(holdsFor));
  const parts = [
    renderTable(runs, RUN_COLUMNS, paint, { borders: false }),
    ...used.map(([letter, meaning]) => `${letter}: ${meaning}\n`),
  ];
  if (cases.length <= MAX_CASE_COLUMNS) {
    parts.push(
      `\nMedian Z${hasPoints ? ' by subtask' : ''}:\n`,
      renderTable(runs, [NAME, ...medians], paint, { borders: false }),
    );
  }
  return parts.join('');
}

/** Two decimals, or two digits of a smaller figure. */
const figure = (value: number) => String(Number(Math.abs(value) < 0.1 ? value.toPrecision(2) : value.toFixed(2)));

export function verdictInWords(comparison: Comparison, hasPoints: boolean): string {
  const { b, a, verdict, difference, interval, seedsNeeded, headStart, confidence } = comparison;
  const unit = hasPoints ? 'points' : 'percentage points';
  const isEqual = Math.abs(difference) < 1e-9;
  const amount = `${figure(Math.abs(difference))} ${unit} ${difference > 0 ? 'more' : 'less'}`;
  if (verdict !== 'unclear' && interval) {
    const range = interval
      .map(Math.abs)
      .sort((x, y) => x - y)
      .map(figure)
      .join(' to ');
    return `${b} is ${verdict} than ${a}: ${amount} on average (${range}, with ${100 * confidence} % confidence).`;
  }
  if (isEqual) return `${b} scores the same as ${a} on average.`;
  const shown = `${b} scores ${amount} than ${a}`;
  if (headStart) return `${shown}, but a run with a head start says little about the program.`;
  if (seedsNeeded === null) return `${shown}, but so few seeds settle nothing; run each with --repeat 10.`;
  const advice =
    seedsNeeded > MAX_ADVISED_SEEDS ? 'any real difference is too small to find' : `try about ${seedsNeeded} seeds`;
  return `${shown} on average, but this could be luck; ${advice}.`;
}

function renderComparison(comparison: Comparison, hasPoints: boolean, paint: ChalkInstance): string {
  const change = (points: number) => `${points < 0 ? '-' : '+'}${truncated(Math.abs(points) + 0.005, 2)}`;
  const medianOf = (z: number | null) => (z === null ? 'failed' : zText({ z }));
  const columns: Column<Comparison['cases'][number]>[] = [
    { title: 'Input', kind: 'name', cell: ({ name }) => name },
    { title: 'Median Z before', kind: 'number', cell: ({ medianZA }) => medianOf(medianZA) },
    { title: 'After', kind: 'number', cell: ({ medianZB }) => medianOf(medianZB) },
    { title: 'Change in mean score', kind: 'number', cell: ({ difference }) => change(difference) },
  ];
  return [
    `${wrap(printable(`From ${comparison.a} to ${comparison.b}:`), 2)}\n`,
    renderTable(comparison.cases, columns, paint, { borders: false }),
    `${paint.bold(wrap(printable(verdictInWords(comparison, hasPoints)), 2))}\n`,
  ].join('');
}

export function renderHistory(history: History, listsRuns: boolean, paint: ChalkInstance): string {
  const { comparison, hasPoints } = history;
  const parts = listsRuns ? [renderRuns(history, paint)] : [];
  if (comparison) parts.push(renderComparison(comparison, hasPoints, paint));
  return parts.join('\n');
}

// The list of runs, and the comparison of two.
import type { ChalkInstance } from 'chalk';
import { counted, listed, printable } from '../../common/text.js';
import type { Comparison, Finding } from './compare.js';
import type { History, ListedRun, RankedRun } from './history.js';
import { NOISE } from './t-tests.js';
import { sum } from '../../best/seed-totals.js';
import { totalInWords, truncated } from '../../report/numbers.js';
import { NOT_APPLICABLE, zText } from '../../report/wording.js';
import { wrap } from '../../report/terminal/layout.js';
import { renderTable, type Column } from '../../report/terminal/table.js';

const MAX_CASE_COLUMNS = 6;
/** Nobody will run more seeds than this to settle a small difference. */
const MAX_ADVISED_SEEDS = 500;

const MARKS: [letter: string, meaning: string, holdsFor: (run: ListedRun) => boolean][] = [
  ['h', 'had a head start', ({ headStart }) => headStart === true],
  [
    's',
    'skipped cases; its mean is on those that it ran',
    ({ meanTotal, otherInputs }) => meanTotal === null && !otherInputs,
  ],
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
    cell: ({ meanOfItsCases: mean }) => (mean === null ? NOT_APPLICABLE : totalInWords(mean)),
  },
  { title: 'Failed', kind: 'number', cell: (run) => String(failuresOf(run)) },
  { title: 'Command', kind: 'path', cell: ({ command }) => command?.join(' ') ?? NOT_APPLICABLE },
];

const lineOf = (text: string) => `${wrap(printable(text), 2)}\n`;

function renderFailures(runs: readonly ListedRun[]): string {
  const lines = runs.flatMap((run) => {
    const [cause] = run.cases.flatMap(({ causes }) => causes);
    return cause
      ? lineOf(`- ${run.name} failed ${failuresOf(run) > 1 ? `${failuresOf(run)} times, as in` : 'once, in'} ${cause}`)
      : [];
  });
  return lines.join('');
}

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
    renderFailures(runs),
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

function findingInWords({ a, b, headStart, confidence, cases }: Comparison, finding: Finding, unit: string): string {
  const { verdict, difference, interval, seedsNeeded, test, wins, losses } = finding;
  const amount = `${figure(Math.abs(difference))}${unit} ${difference > 0 ? 'more' : 'less'}`;
  const count = test === 'cases' ? ` It wins ${wins} and loses ${losses} of ${counted(cases.length, 'case')}.` : '';
  if (verdict !== 'unclear' && interval) {
    const range = interval
      .map(Math.abs)
      .sort((x, y) => x - y)
      .map(figure)
      .join(' to ');
    return `${b} is ${verdict} than ${a}: ${amount} on average (${range}, with ${100 * confidence} % confidence).${count}`;
  }
  const shown = `${b} scores ${amount} than ${a}`;
  if (headStart) return `${shown}, but a run with a head start says little about the program.`;
  if (seedsNeeded === null) {
    return `${shown}, but so few seeds and cases settle nothing; run each with --repeat 10.${count}`;
  }
  const advice =
    seedsNeeded > MAX_ADVISED_SEEDS ? 'any real difference is too small to find' : `try about ${seedsNeeded} seeds`;
  return `${shown} on average, but this could be luck; ${advice}.`;
}

function verdictInWords(comparison: Comparison, hasPoints: boolean): string {
  const { a, b, z } = comparison;
  if (z === null) return findingInWords(comparison, comparison, hasPoints ? ' points' : ' percentage points');
  if (Math.abs(z.difference) < NOISE) return `${b} scores the same as ${a} on average, with the same Z.`;
  const clause = z.verdict === 'unclear' ? '' : `, but a ${z.verdict} Z`;
  return `${b} has the same points as ${a}${clause}. In Z, ${findingInWords(comparison, z, '°')}`;
}

function renderLimits(runs: readonly ListedRun[]): string {
  const known = runs.flatMap(({ name, limits }) => {
    const parts = [limits?.seconds && `${limits.seconds} s`, limits?.megabytes && `${limits.megabytes} MB`];
    return limits ? { name, text: parts.filter(Boolean).join(' and ') || 'none' } : [];
  });
  if (new Set(known.map(({ text }) => text)).size < 2) return '';
  return lineOf(`The limits differed: ${known.map(({ name, text }) => `${name} had ${text}`).join('; ')}.`);
}

function renderRanking(ranking: readonly RankedRun[], paint: ChalkInstance): string {
  const columns: Column<RankedRun>[] = [
    { title: 'Run', kind: 'name', cell: ({ name }) => name },
    { title: 'Mean', kind: 'number', cell: ({ mean }) => totalInWords(mean) },
    { title: 'Mean Z', kind: 'number', cell: ({ meanZ }) => zText({ z: meanZ }) },
    {
      title: '',
      kind: 'word',
      cell: ({ isLikeBest, headStart }) => (isLikeBest ? '*' : '') + (headStart ? 'head start' : ''),
    },
  ];
  const legend =
    'The means are on the cases that these runs share, with 0 for a failure. * is the best, or cannot be told from it.';
  return renderTable(ranking, columns, paint, { borders: false }) + lineOf(legend);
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
    lineOf(`From ${comparison.a} to ${comparison.b}:`),
    renderTable(comparison.cases, columns, paint, { borders: false }),
    `${paint.bold(wrap(printable(verdictInWords(comparison, hasPoints)), 2))}\n`,
  ].join('');
}

export function renderHistory(history: History, paint: ChalkInstance): string {
  const { runs, comparison, ranking, obstacle, hasPoints } = history;
  const names = ranking?.map(({ name }) => name) ?? [comparison?.a, comparison?.b];
  const chosen = runs.filter(({ name }) => names.includes(name));
  const parts = [ranking ? renderFailures(chosen) : renderRuns(history, paint)];
  if (comparison) parts.push(renderComparison(comparison, hasPoints, paint));
  else if (ranking) parts.push(renderRanking(ranking, paint));
  if (obstacle) parts.push(lineOf(`No two runs can be compared: ${listed(obstacle.names)} ${obstacle.cause}.`));
  return parts.filter(Boolean).join('\n') + renderLimits(chosen);
}

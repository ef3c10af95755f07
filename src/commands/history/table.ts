// The list of runs, and the comparison of two.
import type { ChalkInstance } from 'chalk';
import { listed, printable } from '../../common/text.js';
import type { Comparison } from './compare.js';
import type { History, ListedRun } from './history.js';
import type { RankedRun } from './ranking.js';
import { intervalInWords, verdictInWords } from './verdict.js';
import { sum } from '../../best/seed-totals.js';
import { degrees, totalOutOf, truncated } from '../../report/numbers.js';
import { NOT_APPLICABLE, zText } from '../../report/wording.js';
import { terminalWidth, wrap } from '../../report/terminal/layout.js';
import { renderTable, type Column } from '../../report/terminal/table.js';

const MAX_CASE_COLUMNS = 6;
/** In a narrower terminal, six medians fit only with one decimal. */
const WIDTH_OF_EXACT_MEDIANS = 60;

const MARKS: [letter: string, meaning: string, holdsFor: (run: ListedRun) => boolean][] = [
  ['h', 'had a head start from {BEST}', ({ headStart }) => headStart === true],
  [
    's',
    'skipped some cases; its mean covers only the cases that it ran',
    ({ meanTotal, otherInputs }) => meanTotal === null && !otherInputs,
  ],
  ['o', 'seems to be for other inputs', ({ otherInputs }) => otherInputs],
  ['f', 'has no record of its start, so its command is unknown', ({ command }) => command === null],
  ['?', 'was graded on a file that another program may have written', ({ gradedFiles }) => gradedFiles.length > 0],
];

const NAME: Column<{ name: string }> = { title: 'Run', kind: 'name', cell: ({ name }) => name };
const TIME: Column<{ meanSeconds: number | null }> = {
  title: 'Time',
  kind: 'number',
  cell: ({ meanSeconds }) => (meanSeconds === null ? NOT_APPLICABLE : `${meanSeconds.toFixed(2)} s`),
};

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
    cell: ({ meanOfItsCases: mean, maxOfItsCases }) =>
      mean === null ? NOT_APPLICABLE : totalOutOf(mean, maxOfItsCases),
  },
  TIME,
  { title: 'Failed', kind: 'number', cell: (run) => String(failuresOf(run)) },
  { title: 'Command', kind: 'path', isOptional: true, cell: ({ command }) => command?.join(' ') ?? NOT_APPLICABLE },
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

function renderRuns({ runs, cases, rankingMax }: History, paint: ChalkInstance): string {
  const hasPoints = rankingMax !== null;
  const medians = cases.map(({ name, subtask }): Column<ListedRun> => {
    const cell = (run: ListedRun) => {
      const median = run.cases.find((one) => one.name === name)?.medianZ;
      if (median === undefined) return NOT_APPLICABLE;
      return median === null ? 'failed' : degrees(median, terminalWidth() < WIDTH_OF_EXACT_MEDIANS ? 1 : 3);
    };
    return { title: hasPoints ? String(subtask) : printable(name), kind: 'number', cell };
  });
  const used = MARKS.filter(([, , holdsFor]) => runs.some(holdsFor));
  const parts = [
    renderTable(runs, RUN_COLUMNS, paint, { borders: false }),
    ...used.map(([letter, meaning]) => lineOf(`${letter}: ${meaning}`)),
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

function renderLimits(runs: readonly ListedRun[]): string {
  const known = runs.flatMap(({ name, limits }) => {
    const parts = [limits?.seconds && `${limits.seconds} s`, limits?.megabytes && `${limits.megabytes} MB`];
    return limits ? { name, text: parts.filter(Boolean).join(' and ') || 'none' } : [];
  });
  if (new Set(known.map(({ text }) => text)).size < 2) return '';
  return lineOf(`The limits differed: ${known.map(({ name, text }) => `${name} had ${text}`).join('; ')}.`);
}

/** Says which runs have narrowed the comparison, since a run that was interrupted early can leave very few cases. */
function renderCoverage(runs: readonly ListedRun[]): string {
  const caseNames = runs.map(({ cases }) => new Set(cases.map(({ name }) => name)));
  const all = [...new Set(caseNames.flatMap((names) => [...names]))];
  const shared = all.filter((name) => caseNames.every((names) => names.has(name)));
  if (shared.length === all.length) return '';
  const partial = runs.filter(({ cases }) => cases.length < all.length).map(({ name }) => name);
  return lineOf(
    `Only ${shared.length} of ${all.length} cases could be compared, because the others are missing from ${listed(partial)}.`,
  );
}

function meanColumns({ rankingMax }: History): Column<RankedRun>[] {
  return [
    NAME,
    { title: 'Mean', kind: 'number', cell: ({ mean }) => totalOutOf(mean, rankingMax) },
    { title: 'Mean Z', kind: 'number', isOptional: true, cell: ({ meanZ }) => zText({ z: meanZ }) },
    TIME,
  ];
}

/** The interval behind a verdict, or the reason why the run was not tested. */
function evidenceFor({ verdict, headStart, interval, zInterval }: RankedRun): string {
  if (verdict === 'untested') return headStart ? 'head start' : 'too few seeds';
  if (zInterval) return intervalInWords(zInterval, '°');
  return interval ? intervalInWords(interval) : NOT_APPLICABLE;
}

function renderRanking(history: History, paint: ChalkInstance): string {
  const { ranking } = history;
  const columns: Column<RankedRun>[] = [
    ...meanColumns(history),
    { title: 'Verdict', kind: 'word', cell: ({ verdict }) => verdict },
    { title: 'Interval', kind: 'word', cell: evidenceFor },
  ];
  const legend = [
    'A failed execution counts as 0 in the means.',
    'Interval is the difference from the best run, with at least 95 % confidence.',
  ];
  if (ranking.some(({ verdict }) => verdict === 'unclear')) {
    legend.push('An unclear run may be as good as the best; more seeds are needed to tell.');
  }
  return renderTable(ranking, columns, paint, { borders: false }) + legend.map(lineOf).join('');
}

function renderComparison(comparison: Comparison, history: History, paint: ChalkInstance): string {
  const change = (points: number) => `${points < 0 ? '-' : '+'}${truncated(Math.abs(points) + 0.005, 2)}`;
  const medianOf = (z: number | null) => (z === null ? 'failed' : zText({ z }));
  const columns: Column<Comparison['cases'][number]>[] = [
    { title: 'Input', kind: 'name', cell: ({ name }) => name },
    { title: 'Median Z before', kind: 'number', cell: ({ medianZA }) => medianOf(medianZA) },
    { title: 'After', kind: 'number', cell: ({ medianZB }) => medianOf(medianZB) },
    { title: 'Score change', kind: 'number', cell: ({ difference }) => change(difference) },
  ];
  const means = [comparison.a, comparison.b].flatMap((name) => history.ranking.find((run) => run.name === name) ?? []);
  return [
    lineOf(`From ${comparison.a} to ${comparison.b}:`),
    renderTable(comparison.cases, columns, paint, { borders: false }),
    `\n${renderTable(means, meanColumns(history), paint, { borders: false })}`,
    `${paint.bold(wrap(printable(verdictInWords(comparison, history.rankingMax !== null)), 2))}\n`,
  ].join('');
}

/** If the user has named runs, the list of all runs is left out. */
export function renderHistory(history: History, areNamed: boolean, paint: ChalkInstance): string {
  const { runs, comparison, ranking, obstacle } = history;
  const chosen = runs.filter((run) => ranking.some(({ name }) => name === run.name));
  const parts = [areNamed ? renderFailures(chosen) : renderRuns(history, paint)];
  if (comparison) parts.push(renderComparison(comparison, history, paint));
  else if (areNamed) parts.push(renderRanking(history, paint));
  if (obstacle) parts.push(lineOf(`No two runs can be compared: ${listed(obstacle.names)} ${obstacle.cause}.`));
  return parts.filter(Boolean).join('\n') + renderCoverage(chosen) + renderLimits(chosen);
}

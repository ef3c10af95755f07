// The results of `run`.
import type { ChalkInstance } from 'chalk';
import { groupBy } from '../../common/group-by.js';
import { listed, printable, shorten, counted } from '../../common/text.js';
import type { GradedCase } from '../../grade/result.js';
import type { ExecutionResult, RunCase, RunResult } from './results.js';
import { degrees, totalInWords, totalOutOf } from '../../report/numbers.js';
import { NOT_APPLICABLE, scoreText, zText } from '../../report/wording.js';
import { paintStatus, terminalWidth, wrap } from '../../report/terminal/layout.js';
import { COLUMNS, renderOrigin, renderReasons, renderTotal } from '../../report/terminal/set.js';
import { renderTable, type Column } from '../../report/terminal/table.js';
import { mean, pointsScale, seedTotals } from '../../best/seed-totals.js';

const STDERR_LINES = 5;
const STDERR_PREFIX = '    | ';
const NEW_BEST = '*';
const SALVAGED = '+';

type RunRow = RunCase & { best: GradedCase };

/** The largest Z among the routes that the program printed, including routes in invalid outputs. */
function reachedZ({ repeats }: RunCase): number {
  return repeats.reduce((most, { z, salvagedZ }) => Math.max(most, z ?? salvagedZ ?? -1), -1);
}

function markOf(row: RunRow): string {
  if (!row.improved) return '';
  return reachedZ(row) > (row.z ?? -1) ? SALVAGED : NEW_BEST;
}

function changeText(row: RunRow, paint: ChalkInstance): string {
  const z = reachedZ(row);
  if (z < 0) return NOT_APPLICABLE;
  if (row.previousZ === null) return 'new';
  const size = degrees(Math.abs(z - row.previousZ), 3);
  if (z === row.previousZ) return size;
  return z > row.previousZ ? paint.green(`+${size}`) : `-${size}`;
}

function columnsFor(isRepeated: boolean): Column<RunRow>[] {
  const angle = (title: string, field: 'z' | 'medianZ' | 'worstZ'): Column<RunRow> => ({
    title,
    kind: 'number',
    cell: (row, paint) =>
      row[field] === null ? paintStatus(row.z === null ? row.status : 'invalid', paint) : zText({ z: row[field] }),
  });
  return [
    COLUMNS.name,
    ...(isRepeated
      ? [angle('Best', 'z'), angle('Median', 'medianZ'), angle('Worst', 'worstZ')]
      : [angle('Z', 'z'), { ...COLUMNS.score, isOptional: true as const }]),
    { title: 'Time', kind: 'number', isOptional: true, cell: ({ seconds }) => `${seconds.toFixed(2)} s` },
    { title: 'Change', kind: 'number', cell: changeText },
    {
      title: 'Stored Z',
      kind: 'number',
      cell: (row, paint) => `${paint.green(markOf(row))} ${zText(row.best)}`.trim(),
    },
  ];
}

/** Lists each cause of failure once, with the last lines of standard error from the first execution that had it. */
function renderFailures({ repeats }: RunCase, takesSeed: boolean): string {
  const failures = groupBy(
    repeats.filter(({ message }) => message !== null),
    ({ message }) => message,
  );
  return [...failures.values()]
    .map((executions) => {
      const [first] = executions;
      const which = takesSeed
        ? `seed ${listed(executions.map(({ seed }) => String(seed)))}`
        : `${executions.length} of ${repeats.length} repeats`;
      const seeds = repeats.length > 1 ? ` (${which})` : '';
      const shown = first.stderr
        .split(/[\r\n]+/)
        .filter((line) => line.trim() !== '')
        .slice(-STDERR_LINES)
        .map((line) => `${STDERR_PREFIX}${shorten(printable(line), terminalWidth() - STDERR_PREFIX.length)}\n`);
      return renderReasons([{ ...first, message: first.message + seeds }]) + shown.join('');
    })
    .join('');
}

/** A run on some of the cases is scored out of their points, as in `history`. Extras have only a mean percentage. */
function renderRunTotal(run: RunResult, isRepeated: boolean, paint: ChalkInstance): string {
  const inSet = pointsScale(run.best, run.cases);
  const scale = inSet.cases.length > 0 ? inSet : pointsScale(run);
  if (!isRepeated && (run.total || scale.max === null)) return renderTotal(run, paint, ' of this run');
  const totals = seedTotals(
    run.cases.flatMap(({ repeats }) => repeats),
    scale,
  );
  if (totals.length === 0) return '';
  const average = totalOutOf(mean(totals), scale.max);
  const [least, most] = [Math.min(...totals), Math.max(...totals)].map(totalInWords);
  const text = isRepeated
    ? `Mean of ${counted(totals.length, 'seed')}: ${average} (from ${least} to ${most})`
    : `Total of this run: ${average} on ${counted(scale.cases.length, 'subtask')}`;
  return `${paint.bold(wrap(text, 2))}\n`;
}

export function renderRun(
  run: RunResult,
  { takesSeed, rawFolders }: { takesSeed: boolean; rawFolders: readonly string[] },
  paint: ChalkInstance,
): string {
  const bestTotal = renderTotal(run.best, paint, ' of the best');
  if (run.cases.length === 0) return `Nothing to run: every chosen case already has full marks.\n${bestTotal}`;
  const bestOf = new Map(run.best.cases.map((result) => [result.name, result]));
  const rows = run.cases.map((result) => ({ ...result, best: bestOf.get(result.name) ?? result }));
  const isRepeated = rows.some(({ repeats }) => repeats.length > 1);
  const legend = (mark: string, text: string) =>
    rows.some((row) => markOf(row) === mark) ? `${paint.green(mark)} ${wrap(text, 2)}\n` : '';
  return [
    // With repeats the borders would not always fit, and the table should look the same each time.
    renderTable(rows, columnsFor(isRepeated), paint, { borders: false }),
    legend(NEW_BEST, 'a new best, now stored'),
    legend(SALVAGED, 'a new best, saved from an invalid output'),
    ...run.cases.map((result) => renderFailures(result, takesSeed)),
    rawFolders.length === 0 ? '' : `${wrap(`The raw outputs are in ${printable(listed(rawFolders))}`, 2)}\n`,
    renderOrigin(run.best.cases),
    renderRunTotal(run, isRepeated, paint),
    bestTotal,
  ].join('');
}

/** One line, for when an execution ends. */
export function describeExecution(execution: ExecutionResult, showsSeed: boolean): string {
  const { name, seed, z, status, ending, seconds, improved } = execution;
  const outcome = z === null ? [ending === 'finished' ? status : ending] : [zText(execution), scoreText(execution)];
  return [
    name,
    ...(showsSeed ? [`seed ${seed}`] : []),
    ...outcome,
    `${seconds.toFixed(2)} s`,
    ...(improved ? ['new best'] : []),
  ].join('  ');
}

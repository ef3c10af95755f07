import { sum } from '../../best/seed-totals.js';
import { renderCsv } from '../../report/csv.js';
import type { History } from './history.js';

export function historyAsCsv({ runs, cases }: History): string {
  const fields = ['name', 'started', 'command', 'seeds', 'meanTotal', 'failures', 'headStart', 'otherInputs'];
  const rows = runs.map((run) => {
    const { name, started, command, seeds, meanTotal, headStart, otherInputs, meanSeconds, gradedFiles } = run;
    const medianOf = new Map(run.cases.map((one) => [one.name, one.medianZ]));
    const failures = sum(run.cases.map((one) => one.failures));
    const marks = [headStart, otherInputs].map((holds) => (holds === null ? null : Number(holds)));
    const medians = cases.map((one) => medianOf.get(one.name) ?? null);
    const summary = [name, started, command?.join(' ') ?? null, seeds, meanTotal, failures];
    return [...summary, ...marks, ...medians, meanSeconds, gradedFiles.join(', ')];
  });
  return renderCsv([[...fields, ...cases.map(({ name }) => name), 'meanSeconds', 'gradedFiles'], ...rows]);
}

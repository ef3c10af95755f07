// Made-up results for the reports to show, and ways to read a report back.
import { Chalk } from 'chalk';
import { onTestFinished, vi } from 'vitest';
import { readInputCase } from '../grade/input-case.js';
import { viewOf } from '../picture/case-view.js';
import { wordNotes } from '../report/notes.js';
import { withOutput } from '../picture/viewed-case.js';
import { TABLE } from './cases.js';
import { caseNote } from '../grade/notes.js';

export const PLAIN = new Chalk({ level: 0 });

/** A partial result for a case that is no subtask. */
export function resultWith(fields = {}) {
  const unscored = { subtask: null, score: null, maxScore: null, origin: null, source: null };
  const verdict = { status: 'partial', z: 80, worstCheckpoint: 2, fraction: 0.5, message: null, notes: [] };
  return { name: 'a.in', n: 7, z0: 90, ...unscored, ...verdict, ...fields };
}

export const FULL = { status: 'full', z: 170, fraction: 1 };
export const INVALID = { status: 'invalid', z: null, fraction: 0, message: 'it is junk' };
export const MISSING = { status: 'missing', z: null, fraction: 0, message: 'no such file' };

/** The contest's six results, full but for the fields that `changes` gives by subtask. */
export function contestResults(changes = {}) {
  return TABLE.map(([n, z0, maxScore], index) => {
    const subtask = index + 1;
    const result = resultWith({ name: `${subtask}.in`, subtask, n, z0, maxScore, ...FULL, ...changes[subtask] });
    return { ...result, score: result.fraction * maxScore };
  });
}

/** A row of standings. It has a total only if its cases are the contest's. */
export function standingWith(name, rank, cases, fields = {}) {
  const exact = cases.reduce((sum, { score }) => sum + score, 0);
  const total = cases[0].subtask === null ? null : { exact, rounded: Math.round(exact), max: 100 };
  return {
    name,
    rank,
    cases,
    scored: cases.filter(({ subtask }) => !total || subtask),
    total,
    notes: [],
    causes: new Map(),
    ...fields,
  };
}

/** What a picture shows of an input and an output's contents. With null for `data`, the input is shown alone. */
export function viewFor(input, data) {
  const output = data === null ? null : { name: 'a.out', data };
  return viewOf(withOutput(readInputCase(input, 'a.in'), output, 'default'));
}

/** The rows of a report's table, the titles first, each as its cells joined by " | ". */
export function rowsOf(report) {
  const rows = report.split('\n').filter((line) => line.startsWith('│'));
  return rows.map((row) => row.slice(1, -1).replace(/ *│ */g, ' | ').trim());
}

/** The same for a table without borders, which starts the report and has `count` rows under its titles. */
export function plainRowsOf(report, count) {
  const [titles, , ...rows] = report.split('\n');
  return [titles, ...rows.slice(0, count)].map((row) => row.trim().split(/ {2,}/).join(' | '));
}

/** The lines below a report's table. */
export const linesBelow = (report) => report.split('┘\n')[1].trimEnd().split('\n');

/** Lays reports out for this width until the test ends. */
export function setColumns(columns) {
  vi.stubEnv('COLUMNS', String(columns));
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** The notes that are said unasked, as the page words them. */
export const warningsAmong = (notes) =>
  wordNotes(notes, false).flatMap(({ text, isWarning }) => (isWarning ? text : []));

/** A note that reads "FILE: MESSAGE". */
export const oddForm = (file, message) => caseNote('odd form', { files: [file], line: null, message });

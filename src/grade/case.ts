// Every output gets its verdict from `gradeCase` in this file.
import { folderInWords } from '../common/text.js';
import type { FileData } from '../format/decode.js';
import { locate, type ReadMode, type Refusal } from '../format/diagnostic.js';
import { factsOf, type Note } from '../format/note.js';
import { formatOutput, readRoute } from '../format/output.js';
import { sharpestTurn } from '../task/angle.js';
import type { Route } from '../task/instance.js';
import { scoreFraction } from '../task/score.js';
import type { InputCase } from './input-case.js';
import type { GradedCase, Grading } from './result.js';
import { caseNote } from './notes.js';

/** An output's contents, or why it could not be read. `folder` is where a missing output was looked for. */
export type Output =
  { name: string; data: FileData } | { name: string; status: 'invalid' | 'missing'; reason: string; folder?: string };

export interface GradeOptions {
  mode?: ReadMode;
  /** The points for a case that is not one of the JOI's subtasks. */
  points?: number;
}

export function gradeCase(
  { name, instance, subtask, origin, notes }: InputCase,
  output: Output,
  options: GradeOptions & { namesFlags?: boolean } = {},
): Grading {
  const { z0, points } = instance;
  const maxScore = subtask?.maxScore ?? options.points ?? null;
  const zero: GradedCase = {
    name,
    subtask: subtask?.id ?? null,
    n: points.length,
    z0,
    status: 'invalid',
    z: null,
    worstCheckpoint: null,
    fraction: 0,
    score: maxScore === null ? null : 0,
    maxScore,
    message: null,
    notes: [...notes],
    origin,
  };
  const rejected = (status: 'invalid' | 'missing', refusal: Refusal): Grading => ({
    result: { ...zero, status, message: locate(output.name, refusal) },
    route: null,
    sharpest: null,
    refusal: { ...refusal, file: output.name },
  });

  if ('reason' in output) {
    const where = output.folder === undefined ? '' : ` in ${folderInWords(output.folder)}`;
    return rejected(output.status, { kind: 'format', line: null, message: output.reason + where });
  }
  const parsed = readRoute(output.data, points.length, options.mode, options.namesFlags);
  if (!parsed.ok) return rejected('invalid', parsed.refusal);

  const { route, lineOf } = parsed.value;
  const { z, position } = sharpestTurn(points, route);
  const fraction = scoreFraction(z, z0);
  const result: GradedCase = {
    ...zero,
    status: z >= z0 ? 'full' : 'partial',
    z,
    worstCheckpoint: route[position],
    fraction,
    score: maxScore === null ? null : maxScore * fraction,
    notes: [
      ...notes,
      ...parsed.warnings.map((warning) => caseNote('odd form', factsOf({ ...warning, file: output.name }))),
    ],
  };
  const sharpest = { previous: route[position - 1], next: route[position + 1], line: lineOf(position) };
  return { result, route, sharpest, refusal: null };
}

/**
 * Warns that the given points were ignored because a case is a subtask. `option` is the option's name in the warning.
 */
export function notesOnUnusedPoints(option: string, results: readonly GradedCase[]): Note[] {
  if (results.every(({ subtask }) => subtask === null)) return [];
  return [caseNote('unused points', { options: [option] })];
}

export function gradeRoute(input: InputCase, route: Route): Grading {
  return gradeCase(input, { name: 'output', data: formatOutput(route) });
}

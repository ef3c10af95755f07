import type { FileData } from '../format/decode.js';
import { locate, type ReadMode } from '../format/diagnostic.js';
import { InputError } from '../common/errors.js';
import { parseInput } from '../format/input.js';
import { factsOf, type Note } from '../format/note.js';
import type { Instance } from '../task/instance.js';
import { findViolation } from '../task/limits.js';
import { findSubtask, SUBTASKS, type Subtask } from '../task/subtasks.js';
import { originOf, type Origin } from './origin.js';
import { caseNote } from './notes.js';

/** A valid input, ready to grade outputs against. */
export interface InputCase {
  name: string;
  instance: Instance;
  /** The subtask is chosen by the input's N and Z0, unless a subtasks.csv assigns one. */
  subtask: Pick<Subtask, 'id' | 'maxScore'> | null;
  origin: Origin | null;
  notes: readonly Note[];
}

export function subtaskNamedBy(name: string): Subtask | null {
  const id = /^input_0?([1-6])\.txt$/i.exec(name)?.[1];
  return id === undefined ? null : SUBTASKS[Number(id) - 1];
}

function notesOnName(name: string, { z0, points }: Instance): Note[] {
  const named = subtaskNamedBy(name);
  const subtask = findSubtask(points.length, z0);
  if (named === null || named === subtask) return [];
  const actual = { n: points.length, z0, subtask: subtask?.id ?? null };
  return [caseNote('misnamed input', { files: [name], named: { ...named, subtask: named.id }, actual })];
}

export function asInputCase(name: string, instance: Instance, quirks: readonly Note[]): InputCase {
  const subtask = findSubtask(instance.points.length, instance.z0);
  return { name, instance, subtask, origin: null, notes: [...quirks, ...notesOnName(name, instance)] };
}

/** Like `readInputCase`, but skips the hash that recognises known inputs, so that a checker starts sooner. */
export function parseInputCase(data: FileData, name: string, mode?: ReadMode, label = name): InputCase {
  const parsed = parseInput(data, { mode });
  if (!parsed.ok) throw new InputError(locate(label, parsed.refusal));
  const quirks = parsed.warnings.map((warning) => caseNote('odd form', factsOf({ ...warning, file: label })));
  return asInputCase(name, parsed.value, quirks);
}

/** Throws an InputError for a bad input. Messages call the file `label`. */
export function readInputCase(input: FileData | Instance, name: string, mode?: ReadMode, label = name): InputCase {
  if (typeof input !== 'string' && 'points' in input) {
    const violation = findViolation(input);
    if (violation) throw new InputError(`${label}: ${violation.message}`);
    return { ...asInputCase(name, input, []), origin: originOf(input) };
  }
  const parsed = parseInputCase(input, name, mode, label);
  return { ...parsed, origin: originOf(parsed.instance) };
}

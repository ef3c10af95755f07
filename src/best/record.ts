// A run's record: one line of JSON about the run, and then one line for each execution, appended when it ends.
import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPart } from '../files/disk/read.js';
import { failureNote } from '../files/disk/write.js';
import { formatInput } from '../format/input.js';
import { factsOf, type Note } from '../format/note.js';
import type { Limits } from '../process/execute.js';
import type { InputCase } from '../grade/input-case.js';
import { fileNote } from '../files/notes.js';

/** The record is a hidden file, so that no search for outputs reads it. */
export const RECORD_NAME = '.record.jsonl';
const MAX_RECORD_BYTES = 256 * 2 ** 20;

export interface RecordHead {
  /** The value of --name, or null without that option. Records up to format version 8 lack this field. */
  name?: string | null;
  command: readonly string[];
  /** In ISO 8601. */
  started: string;
  options?: { limits?: Limits };
  headStart: boolean;
  /** For the name of each input that is to be run, the hash of its canonical form. */
  inputs: Record<string, string>;
}

export interface RecordedExecution {
  /** The input's name. */
  name: string;
  seed: number | null;
  ending: string;
  seconds?: number;
  /** Null if the execution failed. */
  z: number | null;
  /** Why the execution failed. */
  message?: string | null;
  /** The path of the graded file, if it was a file that another program could have written too. */
  gradedFile?: string;
}

export interface RunRecord {
  /** Null if the first line is damaged. */
  head: RecordHead | null;
  executions: RecordedExecution[];
  /** One note for each damaged line. */
  notes: Note[];
}

export const hashOf = ({ instance }: Pick<InputCase, 'instance'>) =>
  createHash('sha256').update(formatInput(instance)).digest('hex');

/** Appends a line. A failed write must not stop the run, so it returns a note and does not throw. */
export function addToRecord(runFolder: string, line: RecordHead | RecordedExecution): Note[] {
  const path = join(runFolder, RECORD_NAME);
  try {
    appendFileSync(path, `${JSON.stringify(line)}\n`);
    return [];
  } catch (error) {
    return [failureNote(path, error)];
  }
}

function isHead({ command, started, headStart, inputs }: RecordHead): boolean {
  const hasWords = Array.isArray(command) && command.every((word) => typeof word === 'string');
  return hasWords && !Number.isNaN(Date.parse(started)) && typeof headStart === 'boolean' && inputs instanceof Object;
}

function isExecution({ name, seed, z, message, gradedFile }: RecordedExecution): boolean {
  const hasZ = z === null || (typeof z === 'number' && z >= 0);
  const hasTexts = [name, message ?? '', gradedFile ?? ''].every((text) => typeof text === 'string');
  return hasTexts && typeof seed === 'number' && hasZ;
}

function parsed<Line>(text: string, isValid: (line: Line) => boolean): Line | null {
  try {
    const line = JSON.parse(text) as Line;
    return isValid(line) ? line : null;
  } catch {
    return null;
  }
}

/** Skips damaged lines. Returns null if there is no record, or if it has no valid line. */
export function readRecord(runFolder: string): RunRecord | null {
  const file = join(runFolder, RECORD_NAME);
  const lines = (readPart(file, 0, MAX_RECORD_BYTES)?.toString() ?? '').split('\n');
  const record: RunRecord = { head: parsed(lines[0], isHead), executions: [], notes: [] };
  for (const [at, text] of lines.entries()) {
    if (text.trim() === '' || (at === 0 && record.head)) continue;
    // A line that was cut short has no line end, so the next one may follow it at once.
    const start = Math.max(0, text.lastIndexOf('{"name":'));
    const execution = parsed(text.slice(start), isExecution);
    if (execution) record.executions.push(execution);
    if (!execution || start > 0) {
      record.notes.push(fileNote('unused', factsOf({ file, line: at + 1, message: 'the line is damaged' })));
    }
  }
  return record.head || record.executions.length > 0 ? record : null;
}

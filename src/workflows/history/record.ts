// A run's record: a line of JSON on the run, and then one for each execution, added as it ends.
import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPart } from '../../files/disk/read.js';
import { failureNote } from '../../files/disk/write.js';
import { formatInput } from '../../format/input.js';
import type { Note } from '../../format/note.js';
import type { InputCase } from '../../grade/input-case.js';

/** It is hidden, so that no search for outputs reads it. */
export const RECORD_NAME = '.record.jsonl';
const MAX_RECORD_BYTES = 256 * 2 ** 20;

export interface RecordHead {
  command: readonly string[];
  /** In ISO 8601. */
  started: string;
  options: object;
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
  /** Null if it failed. */
  z: number | null;
}

export const hashOf = ({ instance }: InputCase) => createHash('sha256').update(formatInput(instance)).digest('hex');

/** A record that cannot be written stops no run, so it returns a note in place of an error. */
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

function isExecution({ name, seed, z }: RecordedExecution): boolean {
  return typeof name === 'string' && typeof seed === 'number' && (z === null || (typeof z === 'number' && z >= 0));
}

/** Null if the record is absent or damaged. A last line that was cut short, as by a kill, is left out. */
export function readRecord(runFolder: string): { head: RecordHead; executions: RecordedExecution[] } | null {
  const text = readPart(join(runFolder, RECORD_NAME), 0, MAX_RECORD_BYTES)?.toString() ?? '';
  try {
    const lines = text.split('\n').slice(0, -1);
    const [head, ...executions] = lines.map((line) => JSON.parse(line) as unknown) as [
      RecordHead,
      ...RecordedExecution[],
    ];
    return isHead(head) && executions.every(isExecution) ? { head, executions } : null;
  } catch {
    return null;
  }
}

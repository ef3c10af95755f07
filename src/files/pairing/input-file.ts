import { refuse, type ReadMode, type Fault } from '../../format/diagnostic.js';
import { InputError } from '../../common/errors.js';
import { parseInput, readHeader } from '../../format/input.js';
import { readInputCase, type InputCase } from '../../grade/input-case.js';
import { MEAN, placedIn, type SubtaskCandidate, type Table } from '../../grade/table.js';
import { findSubtask } from '../../task/subtasks.js';
import { isUnread, type SourceFile } from '../source/source.js';

/** An input file that has been found, but not yet validated. */
export interface InputFile extends SourceFile {
  /** Returns N and Z0 from the first line, or null if that line does not hold two integers. */
  header(): { n: number; z0: number } | null;
  /** The scoring table of the input's set. It is MEAN until `withTable` assigns the real table. */
  table: Table;
}

/** With `keepsBytes`, the file is read only once, and its bytes stay in memory. */
export function asInputFile(file: SourceFile, keepsBytes: boolean): InputFile {
  let kept: ReturnType<SourceFile['read']> | undefined;
  let header: ReturnType<InputFile['header']> | undefined;
  const read = () => {
    if (!keepsBytes) return file.read();
    kept ??= file.read();
    return kept;
  };
  return {
    ...file,
    read,
    table: MEAN,
    header() {
      if (header !== undefined) return header;
      const data = read();
      header = isUnread(data) ? null : readHeader(data);
      if (header === null) kept = undefined;
      return header;
    },
  };
}

export function asSubtaskCandidate(input: InputFile): SubtaskCandidate {
  const header = input.header();
  return { name: input.name, subtask: header && (findSubtask(header.n, header.z0)?.id ?? null) };
}

/** Returns the reason why the file is not a valid input, or null if it is valid. */
export function faultOf(file: SourceFile): Fault | null {
  const data = file.read();
  const parsed = isUnread(data) ? refuse(null, data.reason) : parseInput(data);
  return parsed.ok ? null : { ...parsed.refusal, file: file.path };
}

/** Throws an InputError for an input that is unreadable or breaks the rules. */
export function loadInput(file: Omit<InputFile, 'header'>, mode?: ReadMode): InputCase {
  const data = file.read();
  if (isUnread(data)) throw new InputError(`${file.path}: ${data.reason}`);
  return placedIn(file.table, readInputCase(data, file.name, mode, file.path));
}

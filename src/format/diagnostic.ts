import { InputError } from '../common/errors.js';

/** How to treat harmless format deviations: `default` warns, `strict` rejects, `lenient` accepts even more. */
export type ReadMode = 'default' | 'strict' | 'lenient';

export interface Diagnostic {
  /** The line number, counted from 1, or null if the message is about the whole file. */
  line: number | null;
  message: string;
}

/** A diagnostic together with the path of the file that it is about. */
export interface Fault extends Diagnostic {
  file: string;
}

export interface Refusal extends Diagnostic {
  /** `format`: the count or layout of the integers is wrong. `value`: the layout is right, but a value is not. */
  kind: 'format' | 'value';
}

export type Parsed<T> = { ok: true; value: T; warnings: Diagnostic[] } | { ok: false; refusal: Refusal };

export function refuse(line: number | null, message: string, kind: Refusal['kind'] = 'format') {
  return { ok: false, refusal: { kind, line, message } } as const;
}

export function locate(file: string, { line, message }: Diagnostic): string {
  return line === null ? `${file}: ${message}` : `${file}, line ${line}: ${message}`;
}

/** An error in a file's contents. It stops the command unless the caller catches it and warns instead. */
export class FaultError extends InputError {
  constructor(readonly fault: Fault) {
    super(locate(fault.file, fault));
  }
}

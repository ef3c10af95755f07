import { InputError } from '../common/errors.js';

/** `default` reads what it safely can and warns, `strict` refuses that, and `lenient` reads more, silently. */
export type ReadMode = 'default' | 'strict' | 'lenient';

export interface Diagnostic {
  /** Lines count from 1. Null when the whole file is meant. */
  line: number | null;
  message: string;
}

/** What is wrong with one file, and where. */
export interface Fault extends Diagnostic {
  file: string;
}

export interface Refusal extends Diagnostic {
  /**
   * A `format` fault is in the count or layout of the integers. With a `value` fault they are all there, but break a
   * rule.
   */
  kind: 'format' | 'value';
}

export type Parsed<T> = { ok: true; value: T; warnings: Diagnostic[] } | { ok: false; refusal: Refusal };

export function refuse(line: number | null, message: string, kind: Refusal['kind'] = 'format') {
  return { ok: false, refusal: { kind, line, message } } as const;
}

export function locate(file: string, { line, message }: Diagnostic): string {
  return line === null ? `${file}: ${message}` : `${file}, line ${line}: ${message}`;
}

/** A fault that stops a command, unless the caller turns it into a warning. */
export class FaultError extends InputError {
  constructor(readonly fault: Fault) {
    super(locate(fault.file, fault));
  }
}

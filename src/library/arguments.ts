// JavaScript callers can pass anything, so each read… function returns a checked copy or throws an AerobaticsError.
import type { FileData } from '../format/decode.js';
import type { ReadMode } from '../format/diagnostic.js';
import { formatOutput } from '../format/output.js';
import { AerobaticsError, InputError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { readInputCase, type InputCase } from '../grade/input-case.js';
import type { Instance, Route } from '../task/instance.js';
import type { CaseResult } from './results.js';

const MODES: readonly ReadMode[] = ['default', 'strict', 'lenient'];

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function refuseArgument(name: string, expected: string, value: unknown, Kind = AerobaticsError): never {
  throw new Kind(`${name} must be ${expected}, not ${describe(value)}`);
}

/** An option that is null counts as absent. */
export function optional<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return value === undefined || value === null ? undefined : read(value);
}

export function readObject(name: string, value: unknown): Record<string, unknown> {
  return isObject(value) && !Array.isArray(value) ? value : refuseArgument(name, 'an object', value);
}

export function readOptions(value: unknown): Record<string, unknown> {
  return readObject('the options', value ?? {});
}

export function readNumber(name: string, value: unknown, min?: number, max = Number.MAX_VALUE): number {
  if (typeof value !== 'number') return refuseArgument(name, 'a number', value);
  if (min === undefined || (value >= min && value <= max)) return value;
  return refuseArgument(name, max === Number.MAX_VALUE ? `finite and at least ${min}` : `from ${min} to ${max}`, value);
}

export function readInteger(name: string, value: unknown, min: number, max = Infinity): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  return refuseArgument(
    name,
    max === Infinity ? `an integer of at least ${min}` : `an integer from ${min} to ${max}`,
    value,
  );
}

export function readChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  return choices.includes(value as T) ? (value as T) : refuseArgument(name, `one of ${choices.join(', ')}`, value);
}

export function readText(name: string, value: unknown): string {
  return typeof value === 'string' ? value : refuseArgument(name, 'a string', value);
}

export function readMode(value: unknown): ReadMode | undefined {
  return optional(value, (mode) => readChoice('mode', mode, MODES));
}

/** An array may come from another realm, as under some test runners. `instanceof` would then fail. */
function isTypedArray(value: unknown): value is ArrayLike<unknown> & { [Symbol.toStringTag]: string } {
  return ArrayBuffer.isView(value) && 'length' in value;
}

export function isFileData(value: unknown): value is FileData {
  return typeof value === 'string' || (isTypedArray(value) && value[Symbol.toStringTag] === 'Uint8Array');
}

export function readFileData(value: unknown): FileData {
  return isFileData(value) ? value : refuseArgument('the data', 'a string or a Uint8Array', value);
}

export function readList(name: string, value: unknown, expected = 'an array'): unknown[] {
  return Array.isArray(value) || isTypedArray(value)
    ? Array.from<unknown>(value)
    : refuseArgument(name, expected, value);
}

/** Checks only the types of the items. The grader decides later whether they form a valid route. */
export function readRouteArgument(name: string, value: unknown, expected?: string): Route {
  const isPrintable = (item: unknown) =>
    ['number', 'string', 'bigint', 'undefined'].includes(typeof item) || item === null;
  const items = readList(name, value, expected);
  const stray = items.findIndex((item) => !isPrintable(item));
  return stray < 0 ? (items as number[]) : refuseArgument(`${name}[${stray}]`, 'a number', items[stray]);
}

/** Copies the instance, so that points with getters work, and the caller's later changes have no effect. */
export function readInstance(value: unknown, expected = 'an object with z0 and points'): Instance {
  if (!isObject(value) || !Array.isArray(value.points)) return refuseArgument('the input', expected, value, InputError);
  const numberAt = (name: string, found: unknown) =>
    typeof found === 'number' ? found : refuseArgument(name, 'a number', found, InputError);
  const points = Array.from(value.points, (point: unknown, index) => {
    const { x, y } = isObject(point) ? point : refuseArgument(`points[${index}]`, 'an object', point, InputError);
    return { x: numberAt(`points[${index}].x`, x), y: numberAt(`points[${index}].y`, y) };
  });
  return { z0: numberAt('z0', value.z0), points };
}

/** Throws an InputError unless the input satisfies the task's constraints. */
export function readValidInput(value: unknown, name = 'input', mode?: ReadMode): InputCase {
  const input = isFileData(value) ? value : readInstance(value, 'text, a Uint8Array or an object with z0 and points');
  return readInputCase(input, name, mode);
}

export function readCaseResult(name: string, value: unknown): CaseResult {
  const result = readObject(name, value);
  readText(`${name}.name`, result.name);
  if (result.subtask !== null) readInteger(`${name}.subtask`, result.subtask, 1, Number.MAX_SAFE_INTEGER);
  if (result.score !== null) readNumber(`${name}.score`, result.score, 0);
  return result as unknown as CaseResult;
}

/** Checks the signal's shape, since `instanceof` fails for a signal from another JavaScript realm. */
export function readSignal(value: unknown): AbortSignal {
  const { aborted, addEventListener, removeEventListener } = readObject('signal', value);
  const isSignal =
    typeof aborted === 'boolean' &&
    [addEventListener, removeEventListener].every((method) => typeof method === 'function');
  return isSignal
    ? (value as AbortSignal)
    : refuseArgument('signal', 'an AbortSignal, such as controller.signal', value);
}

/** Accepts an output as text, as bytes or as an array of checkpoints. */
export function readOutputData(value: unknown): FileData {
  return isFileData(value)
    ? value
    : formatOutput(readRouteArgument('the output', value, 'text, a Uint8Array or an array'));
}

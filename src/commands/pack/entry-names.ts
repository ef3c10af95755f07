// Chooses the file name of each route in the zip.
import { AerobaticsError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { nameKey } from '../../files/pairing/names.js';
import type { GradedSet } from '../../grade/set.js';
import { caseNumberFor, caseWordFor } from '../../files/choice/choose-cases.js';
import type { PackedCase } from './select.js';

const PLACEHOLDER = /\{(NUMBER|CASE)\}/g;

/** Validates the --name pattern. Throws unless it produces names of non-hidden files at the zip's root. */
export function checkNamePattern(pattern: string): void {
  const refuse = (why: string) => new AerobaticsError(`--name ${quote(pattern)} ${why}`);
  const unknown = /\{[^{}]*\}/.exec(pattern.replace(PLACEHOLDER, ''))?.[0];
  if (unknown) throw refuse(`has ${quote(unknown)}; only {NUMBER} and {CASE} are filled in`);
  if (/^\.|[/\\:]|\p{Cc}/u.test(pattern)) {
    throw refuse('must be a plain file name: it cannot contain a slash or colon, or start with a dot');
  }
}

/** Maps each input to its route's name in the zip, by default the judge's name. Throws if two names collide. */
export function entryNamesFor(
  inputs: InputSet,
  rows: readonly PackedCase[],
  set: GradedSet,
  pattern: string | undefined,
): Map<InputFile, string> {
  if (pattern === undefined) return new Map(rows.map(({ input }) => [input, caseNamesOf(inputs).packedNameOf(input)]));
  const names = new Map<InputFile, string>();
  const users = new Map<string, string>();
  for (const { input, result } of rows) {
    const name = pattern.replace(PLACEHOLDER, (_, placeholder) =>
      placeholder === 'NUMBER' ? caseNumberFor(result, set) : caseWordFor(input.name),
    );
    const rival = users.get(nameKey(name));
    if (rival) {
      const advice = pattern.includes('{NUMBER}') ? 'add {CASE} to the pattern' : 'add {NUMBER} to the pattern';
      throw new AerobaticsError(`--name gives ${name} for both ${rival} and ${input.name}; ${advice}`);
    }
    users.set(nameKey(name), input.name);
    names.set(input, name);
  }
  return names;
}

/** Whether an entry's name fits the --name pattern, and so may be the route for an input that is not being packed. */
export function hasEntryName(path: string, pattern = 'output_0{NUMBER}.txt'): boolean {
  const escaped = pattern.replace(/[.*+?^$()|[\]\\]/g, '\\$&');
  const source = escaped.replaceAll('{NUMBER}', '\\d+').replaceAll('{CASE}', '[^/]+').replace(/[{}]/g, '\\$&');
  return new RegExp(`^${source}$`).test(path);
}

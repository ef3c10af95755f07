// Selects the best route for each input among all the sources.
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, type FoundOutputs } from '../../files/pairing/find-outputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import type { ReadMode, Fault } from '../../format/diagnostic.js';
import { formatOutput } from '../../format/output.js';
import { isValid } from '../../grade/result.js';
import {
  chooseRoutes,
  type ChoiceOptions,
  type GradedRow,
  type LocatedCase,
} from '../../files/choice/choose-routes.js';
import { notesOn } from '../../files/choice/choice-notes.js';
import type { PackSource } from './sources.js';

export interface PackedCase {
  input: InputFile;
  result: LocatedCase;
  /** The route as canonical output text, or null if the input has no valid route. */
  text: string | null;
}

function rowOf({ file, output, result }: GradedRow): PackedCase {
  const route = isValid(result) ? output?.contents.route : null;
  const origin = route ? {} : { source: null, file: null };
  // Warnings about the source file's format are dropped, because the route is rewritten in canonical form.
  const notes = result.notes.filter(({ files = [] }) => files[0] !== output?.file.path);
  return { input: file, result: { ...result, notes, ...origin }, text: route ? formatOutput(route) : null };
}

export function chooseRows(searches: readonly FoundOutputs[], options: ChoiceOptions) {
  const choice = chooseRoutes(searches, { renames: true }, options);
  return { rows: choice.rows.map(rowOf), choice };
}

/** Reports the command-line arguments that yielded no route. Files inside a folder or zip are not reported. */
function unreadIn({ looseFiles = [] }: PackSource, { source, refusal, outputs, strays }: FoundOutputs): Fault[] {
  if (refusal !== null) return [{ ...refusal, file: source.path }];
  const used = new Set([...outputs, ...strays].map(({ file }) => file));
  return looseFiles
    .filter((file) => !used.has(file))
    .map(({ path }) => ({ file: path, line: null, message: 'it holds no route' }));
}

export function selectRoutes(inputs: InputSet, sources: readonly PackSource[], mode: ReadMode) {
  const searches = sources.map((source) => findOutputs(inputs, source));
  const { rows, choice } = chooseRows(searches, { mode });
  const unread = sources.flatMap((source, index) => unreadIn(source, searches[index]));
  return { rows, notes: notesOn(choice, undefined, unread) };
}

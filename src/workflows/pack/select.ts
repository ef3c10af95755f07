// The best route for each input among all the sources, and where it came from.
import { groupBy } from '../../common/group-by.js';
import { listed } from '../../common/text.js';
import { caseNamesOf } from '../../files/pairing/case-names.js';
import { routeIn } from '../../files/pairing/contents.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs, type FoundOutputs, type OutputFile } from '../../files/pairing/find-outputs.js';
import { inputFittedBy } from '../../files/pairing/fitting-input.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatOutput } from '../../format/output.js';
import { gradeCase } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import { isValid, type Grading } from '../../grade/result.js';
import { describeFolderTotals } from '../grade/folder-totals.js';
import { summarizeFor } from '../grade/grade-set.js';
import { describeReference, describeStrays, describeUnsearched } from '../grade/search-notes.js';
import { describeBroken, describeOtherInput } from '../grade/verdict-notes.js';
import { bestOf, gradeFile, sourceFinderFor, withoutRoute, type LocatedCase, type Verdict } from '../grade/verdicts.js';
import type { Source } from './sources.js';

export interface Row {
  input: InputFile;
  result: LocatedCase;
  /** The route in canonical form. */
  text: string | null;
}

/** Since `pack` renames files, it also tries one with a usual name on the input that its route fits. */
export function withSwappedOutputs({ inputs, outputs }: FoundOutputs): OutputFile[] {
  const swapped = outputs.flatMap((output): OutputFile[] => {
    const route = output.by === 'usual name' ? routeIn(output.file) : null;
    const fitted = route && inputFittedBy(route, inputs);
    return fitted && fitted !== output.input ? [{ ...output, input: fitted, by: 'route', isKnownRoute: true }] : [];
  });
  return [...outputs, ...swapped];
}

export function rowOf(
  file: InputFile,
  input: InputCase,
  grading: Grading,
  from: Pick<LocatedCase, 'source' | 'file'>,
): Row {
  const { result, route } = grading;
  const origin = route ? from : { source: null, file: null };
  // The warnings about the output's form no longer apply, since the route is written anew.
  const packed = { ...result, warnings: [...input.warnings], ...origin };
  return { input: file, result: packed, text: route && formatOutput(route) };
}

function describeSource(found: FoundOutputs, chosen: readonly OutputFile[]): string[] {
  if (found.refusal !== null) return [`passed over ${found.source.path}: ${found.refusal}`];
  return [...describeUnsearched(found), ...describeReference(found), ...describeStrays(found, chosen)];
}

/**
 * Names the files on the command line that hold no output. In a folder such a file is clutter, but one that the user
 * has named was meant to count.
 */
function describeUseless({ looseFiles = [] }: Source, { outputs, strays }: FoundOutputs): string[] {
  const used = new Set([...outputs, ...strays].map(({ file }) => file));
  const useless = looseFiles.filter((file) => !used.has(file)).map(({ path }) => path);
  return useless.length > 0
    ? [`left out ${listed(useless)}: no route was found there; "grade INPUT FILE" says why`]
    : [];
}

function describeSwapped(inputs: InputSet, chosen: readonly Verdict[]): string[] {
  const names = caseNamesOf(inputs);
  const swapped = chosen.filter(({ output }) => output.by === 'route' && names.inputWithUsualName(output.file.name));
  const moves = swapped.map(({ output }) => `${output.file.path} for ${output.input.name}`);
  return moves.length > 0 ? [`took ${listed(moves)}, going by the route and not the name`] : [];
}

function describeStandIns(rows: readonly Row[]): string[] {
  const names = rows.filter(({ result }) => result.origin === 'stand-in').map(({ input }) => input.name);
  if (names.length === 0) return [];
  const consequence = 'so their routes are worth next to nothing on a judge';
  return [`${listed(names)}: these are our stand-ins, not the official inputs, ${consequence}`];
}

/** The best route for each input. Only one input is in memory at a time. */
export function selectRoutes(inputs: InputSet, sources: readonly Source[], mode: ReadMode) {
  const searches = sources.map((source) => findOutputs(inputs, source));
  const sourceOf = new Map<OutputFile, string>();
  for (const found of searches) {
    const findSource = sourceFinderFor(found);
    for (const output of withSwappedOutputs(found)) sourceOf.set(output, findSource(output));
  }
  const outputsFor = groupBy(sourceOf.keys(), ({ input }) => input);

  const all: Verdict[] = [];
  const chosen: Verdict[] = [];
  const rows = inputs.files.map((file) => {
    const input = loadInput(file, mode);
    const graded = (outputsFor.get(file) ?? []).map((output) => gradeFile(input, output, output.file.path, { mode }));
    for (const verdict of graded) all.push(withoutRoute(verdict));
    const best = bestOf(graded);
    if (best === undefined) {
      const name = caseNamesOf(inputs).packedNameOf(file);
      const grading = gradeCase(input, { name, status: 'missing', reason: 'no source has it' });
      return rowOf(file, input, grading, { source: null, file: null });
    }
    chosen.push(withoutRoute(best));
    return rowOf(file, input, best.grading, { source: sourceOf.get(best.output) ?? null, file: best.output.file.path });
  });

  const winners = chosen.filter(({ result }) => isValid(result));
  const chosenFiles = chosen.map(({ output }) => output);
  const results = rows.map(({ result }) => result);
  const warnings = [
    ...describeFolderTotals(all, winners, summarizeFor(inputs, results)),
    ...searches.flatMap((found) => describeSource(found, chosenFiles)),
    ...sources.flatMap((source, index) => describeUseless(source, searches[index])),
    ...describeBroken(all, chosen),
    ...chosen.flatMap(describeOtherInput),
    ...describeSwapped(inputs, winners),
    ...describeStandIns(rows),
  ];
  return { rows, warnings };
}

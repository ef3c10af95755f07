// The one choice of routes, behind every command and the page: each case gets the best file that the policy allows.
import { groupBy } from '../../common/group-by.js';
import { caseNamesOf } from '../pairing/case-names.js';
import type { InputSet } from '../pairing/find-inputs.js';
import { nameOf, type FoundOutputs, type OutputFile } from '../pairing/find-outputs.js';
import { inputFittedBy } from '../pairing/fitting-input.js';
import { loadInput, type InputFile } from '../pairing/input-file.js';
import { outputNameFor } from '../pairing/names.js';
import { isFolder } from '../source/source.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { gradeCase, type GradeOptions, type Output } from '../../grade/case.js';
import { isRandomOrder, LEAST_Z } from '../../grade/fit.js';
import type { InputCase } from '../../grade/input-case.js';
import type { Sourced } from '../../grade/ranking.js';
import { isBetter, isValid, type GradedCase, type Grading } from '../../grade/result.js';
import { singleCase, summarize, type GradedSet } from '../../grade/set.js';

/** Why a file was not chosen. */
export type Reason = 'beaten' | 'reference' | 'barred' | 'misnamed';

export interface Policy {
  /** Why a file may not be chosen, however good it is; null if it may. */
  bar?: (output: OutputFile) => Reason | null;
  /** Whether the files will get new names. A usual name then yields to the route, and messages give whole paths. */
  renames?: boolean;
}

/** The result for one file. It leaves out the route, so that thousands of verdicts fit in memory. */
export interface GradedFile extends Pick<Grading, 'result' | 'refusal'> {
  output: OutputFile;
}

export interface RouteChoice {
  inputs: InputSet;
  searches: readonly FoundOutputs[];
  set: GradedSet<LocatedCase>;
  /** In the order of the inputs. */
  rows: GradedRow[];
  chosen: (GradedFile & { isRandomOrder: boolean })[];
  passedOver: (GradedFile & { reason: Reason })[];
}

/** A result that says where its output is. */
export interface LocatedCase extends GradedCase, Sourced {
  file: string | null;
}

export interface GradedRow {
  file: InputFile;
  /** Grades it again. A row holds neither points nor route, so that thousands of rows fit in memory. */
  open: () => OpenedRow;
  result: LocatedCase;
  /** The file that was chosen, if there was any. */
  output?: OutputFile;
}

export interface OpenedRow {
  input: InputCase;
  contents: Output;
  grading: Grading;
}

export interface ChoiceOptions extends GradeOptions {
  /** Reads an input. A caller that has read them already can give its own function. */
  load?: (file: InputFile) => InputCase;
}

/** With more poor outputs than this, the cause is a poor program, and not a slip in naming. */
const MAX_POOR_OUTPUTS = 12;

/** Reads every input now, for a caller that needs them all in memory. Throws for a bad one. */
export function loadAll({ files }: InputSet, mode?: ReadMode) {
  const loaded = new Map(files.map((file) => [file, loadInput(file, mode)]));
  return { cases: [...loaded.values()], load: (file: InputFile) => loaded.get(file) ?? loadInput(file, mode) };
}

/** The result of the set. An input that was given alone gets no total. */
export function summarizeFor<Case extends GradedCase>(inputs: InputSet, cases: readonly Case[]): GradedSet<Case> {
  const set = isFolder(inputs.source) ? summarize(cases, inputs.table) : singleCase(cases[0]);
  return { ...set, notes: [...inputs.notes, ...set.notes] };
}

/** Of equally good verdicts, it gives the first. */
export function bestOf<One extends { result: GradedCase }>(verdicts: readonly One[]): One | undefined {
  let best = verdicts.at(0);
  for (const verdict of verdicts) {
    if (best && isBetter(verdict.result, best.result)) best = verdict;
  }
  return best;
}

/** A file with one case's usual name and another's route, as an output for that other case. */
function misnamed(output: OutputFile, inputs: InputSet): OutputFile[] {
  const route = output.by === 'usual name' ? output.contents.route : null;
  const input = route && inputFittedBy(route, inputs);
  return input && input !== output.input ? [{ ...output, input, by: 'route' }] : [];
}

/**
 * Each file that competes, with its `source` field. That is the folder or zip as the user gave it. If several folders
 * within it hold outputs, it is the file's own folder.
 */
function candidatesIn({ inputs, source, outputs }: FoundOutputs, { renames }: Policy): [OutputFile, string][] {
  const holdsSeveral = new Set(outputs.map(({ place }) => place)).size > 1;
  const all = renames ? [...outputs, ...outputs.flatMap((output) => misnamed(output, inputs))] : outputs;
  return all.map((output) => [output, holdsSeveral ? output.place.folder.path : source.path]);
}

function absentOutput(file: InputFile, { inputs, source, refusal }: FoundOutputs, { renames }: Policy): Output {
  if (renames) return { name: caseNamesOf(inputs).packedNameOf(file), status: 'missing', reason: 'no source has it' };
  if (refusal !== null) return { name: refusal.file, status: 'invalid', reason: refusal.message };
  return { name: outputNameFor(file.name), status: 'missing', reason: 'no such file', folder: source.path };
}

/** Returns what opens a row. It is made here, so that it holds on to nothing else. */
export function openerOf(file: InputFile, read: () => Output, options: ChoiceOptions): GradedRow['open'] {
  return () => {
    const input = options.load?.(file) ?? loadInput(file, options.mode);
    const contents = read();
    return { input, contents, grading: gradeCase(input, contents, options) };
  };
}

/** There is at least one search, and all are for the same inputs. */
export function chooseRoutes(
  searches: readonly FoundOutputs[],
  policy: Policy,
  options: ChoiceOptions = {},
): RouteChoice {
  const [{ inputs }] = searches;
  const { load = (file) => loadInput(file, options.mode) } = options;
  const sourceOf = new Map(searches.flatMap((found) => candidatesIn(found, policy)));
  const references = new Set(searches.flatMap((found) => found.references));
  const outputsFor = groupBy([...sourceOf.keys(), ...references], ({ input }) => input);
  const read = (output: OutputFile) => output.contents.asOutput(policy.renames ? output.file.path : nameOf(output));
  const readerOf = (file: InputFile, output?: OutputFile) => () =>
    output ? read(output) : absentOutput(file, searches[0], policy);
  const grade = (input: InputCase, output: OutputFile) => {
    const bar = references.has(output) ? 'reference' : policy.bar?.(output);
    return { ...gradeCase(input, read(output), options), output, bar };
  };

  const chosen: RouteChoice['chosen'] = [];
  const passedOver: RouteChoice['passedOver'] = [];
  const rows = inputs.files.map((file): GradedRow => {
    const input = load(file);
    const graded = (outputsFor.get(file) ?? []).map((output) => grade(input, output));
    const best = bestOf(graded.filter(({ bar }) => !bar));
    const readBest = readerOf(file, best?.output);
    const grading = best ?? gradeCase(input, readBest(), options);
    for (const { output, result, refusal, bar } of graded) {
      const verdict = { output, result, refusal };
      if (output === best?.output) chosen.push({ ...verdict, isRandomOrder: isRandomOrder(input, grading) });
      else passedOver.push({ ...verdict, reason: bar ?? 'beaten' });
    }
    const source = (best && sourceOf.get(best.output)) ?? null;
    const result = { ...grading.result, source, file: best?.output.file.path ?? null };
    return { file, result, output: best?.output, open: openerOf(file, readBest, options) };
  });

  const barred = passedOver.filter(({ reason, result }) => reason === 'barred' && (result.z ?? 0) < LEAST_Z);
  const poor = [...chosen.filter((verdict) => verdict.isRandomOrder || !isValid(verdict.result)), ...barred];
  const suspects = policy.renames || poor.length > MAX_POOR_OUTPUTS ? [] : poor;
  for (const output of suspects.flatMap((verdict) => misnamed(verdict.output, inputs))) {
    const { result, refusal } = grade(load(output.input), output);
    passedOver.push({ output, result, refusal, reason: 'misnamed' });
  }
  const cases = rows.map(({ result }) => result);
  return { inputs, searches, set: summarizeFor(inputs, cases), rows, chosen, passedOver };
}

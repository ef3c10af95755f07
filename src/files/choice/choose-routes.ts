// Chooses the best output file for each case, among the files that a policy allows. Every command and the page use
// this.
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
  /** Returns the reason why a file must not be chosen, however good its route is, or null if it may be chosen. */
  bar?: (output: OutputFile) => Reason | null;
  /**
   * Whether the chosen files will get new names, as in `pack`. A file may then be chosen for the input that its route
   * fits, even if it is named for another input.
   */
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
  /** One row for each input, in the order of the inputs. */
  rows: GradedRow[];
  chosen: (GradedFile & { isRandomOrder: boolean })[];
  passedOver: (GradedFile & { reason: Reason })[];
}

/** A case's result, with the path of the output that was graded. */
export interface LocatedCase extends GradedCase, Sourced {
  file: string | null;
}

export interface GradedRow {
  file: InputFile;
  /**
   * Reads and grades the case again. A row stores neither points nor route, so that thousands of rows fit in memory.
   */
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

/** If more outputs than this have poor routes, we assume a poor program, and do not check for mixed-up file names. */
const MAX_POOR_OUTPUTS = 12;

/** Reads every input at once, for a caller that needs them all in memory. Throws if an input is invalid. */
export function loadAll({ files }: InputSet, mode?: ReadMode) {
  const loaded = new Map(files.map((file) => [file, loadInput(file, mode)]));
  return { cases: [...loaded.values()], load: (file: InputFile) => loaded.get(file) ?? loadInput(file, mode) };
}

/** The result of the set. An input that was given alone gets no total. */
export function summarizeFor<Case extends GradedCase>(inputs: InputSet, cases: readonly Case[]): GradedSet<Case> {
  const set = isFolder(inputs.source) ? summarize(cases, inputs.table) : singleCase(cases[0]);
  return { ...set, notes: [...inputs.notes, ...set.notes] };
}

/** Returns the best of the verdicts. In a tie, the first one wins. */
export function bestOf<One extends { result: GradedCase }>(verdicts: readonly One[]): One | undefined {
  let best = verdicts.at(0);
  for (const verdict of verdicts) {
    if (best && isBetter(verdict.result, best.result)) best = verdict;
  }
  return best;
}

/** If a file is named for one case but its route fits another, returns the file as a candidate for that other case. */
function misnamed(output: OutputFile, inputs: InputSet): OutputFile[] {
  const route = output.by === 'usual name' ? output.contents.route : null;
  const input = route && inputFittedBy(route, inputs);
  return input && input !== output.input ? [{ ...output, input, by: 'route' }] : [];
}

/**
 * Returns each candidate file with the value for its `source` field. That value is the folder or zip that the user
 * gave, or the file's own subfolder if several subfolders hold outputs.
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

/** Creates a row's `open` function. It is a separate function so that the closure keeps no other data in memory. */
export function openerOf(file: InputFile, read: () => Output, options: ChoiceOptions): GradedRow['open'] {
  return () => {
    const input = options.load?.(file) ?? loadInput(file, options.mode);
    const contents = read();
    return { input, contents, grading: gradeCase(input, contents, options) };
  };
}

/** There must be at least one search, and all the searches must be for the same inputs. */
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

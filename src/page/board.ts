// The cases that a page holds, and what dropped or pasted files do to them. It runs in the browser.
import { FileContents } from '../files/pairing/contents.js';
import {
  findInputs,
  hasEverySubtask,
  NoInputsError,
  singleInput,
  type InputSet,
} from '../files/pairing/find-inputs.js';
import { findOutputs, stepsTo, type FoundOutputs, type OutputFile } from '../files/pairing/find-outputs.js';
import { asInputFile, loadInput, type InputFile } from '../files/pairing/input-file.js';
import { isOutputName, nameKey, outputNameFor, outputNamesFor } from '../files/pairing/names.js';
import { isArchiveName } from '../files/source/names.js';
import { byName, isUnread, listNested, type Folder, type NestedFile, type SourceFile } from '../files/source/source.js';
import { zipFolder } from '../files/source/zip.js';
import { toBytes } from '../format/decode.js';
import type { ReadMode } from '../format/diagnostic.js';
import { formatInput } from '../format/input.js';
import type { Note } from '../format/note.js';
import { listed } from '../common/text.js';
import { gradeCase, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { GradedCase, Grading } from '../grade/result.js';
import { singleCase, summarize, type GradedSet } from '../grade/set.js';
import { tableFor, type Table } from '../grade/table.js';
import { gradeSet } from '../files/choice/grade-set.js';
import { searchIn } from '../picture/search.js';
import { startOf, withOutput, type ViewedCase } from '../picture/viewed-case.js';
import { stakesOf } from '../files/choice/choice-notes.js';
import { inputFittedBy } from '../files/pairing/fitting-input.js';
import { isRandomOrder } from '../grade/fit.js';
import { notesOnUnused, notesOnUnusedFolders } from './unused-files.js';
import { choiceNote } from '../files/choice/notes.js';

/** The file name that is given to pasted text. */
export const PASTED = 'pasted';

/** The id of the virtual folder that contains loose dropped files. */
const LOOSE = 'dropped';

export interface Change {
  before: GradedCase | null;
  after: Grading;
  /** Whether the new route looks as if it was made for other points. */
  isRandomOrder?: boolean;
}

export interface DropReport {
  /** The names of the inputs that were taken. */
  inputs: string[];
  changes: Change[];
  /** The zip or folder that has replaced every row. */
  submission?: string;
  notes: Note[];
  /** Why the drop has changed nothing. */
  failure?: string;
}

/** Wraps dropped files in a virtual folder. A single folder or archive is returned itself, as on a command line. */
export function droppedFolder(files: readonly NestedFile[]): Folder {
  const folder: Folder = {
    name: 'the dropped files',
    path: '.',
    diskPath: null,
    kind: 'folder',
    id: LOOSE,
    list: () => listNested(folder, files),
  };
  const top = listNested(folder, files);
  if (top.files.length + top.folders.length !== 1) return folder;
  if (top.folders.length === 1) return top.folders[0];
  return isArchiveName(top.files[0].name) ? zipFolder(top.files[0]) : folder;
}

function asFile({ name, instance }: InputCase): InputFile {
  return asInputFile({ name, path: `page/${name}`, diskPath: null, read: () => toBytes(formatInput(instance)) }, true);
}

function loneFileOf(folder: Folder): SourceFile | null {
  const listing = folder.id === LOOSE ? folder.list() : null;
  return listing && !isUnread(listing) && listing.folders.length === 0 && listing.files.length === 1
    ? listing.files[0]
    : null;
}

type DroppedInputs = Pick<InputSet, 'files' | 'notes'>;

function inputsIn(folder: Folder): DroppedInputs {
  const lone = loneFileOf(folder);
  try {
    const found = lone ? singleInput(lone) : findInputs(folder);
    if (found.files.some((file) => file.header() !== null && !isOutputName(file.name))) return found;
  } catch (error) {
    if (!(error instanceof NoInputsError)) throw error;
  }
  return { files: [], notes: [] };
}

export class Board {
  /** Outputs that were dropped before their inputs. */
  private waiting: Folder | null = null;
  /** The undo stack: the board's state before each drop that changed it. */
  private readonly earlier: { cases: ViewedCase[]; isPlaceholder: boolean; own: Table['own'] }[] = [];

  /** With `isPlaceholder`, the first inputs that are dropped replace these cases. */
  constructor(
    public cases: ViewedCase[],
    private readonly mode: ReadMode,
    private isPlaceholder: boolean,
    private own: Table['own'] = null,
  ) {}

  /** The graded set, in which an input without an output counts as missing. Null if no input has an output. */
  get set(): GradedSet | null {
    if (this.cases.every(({ grading }) => grading === null)) return null;
    const missing = (input: InputCase) =>
      gradeCase(input, { name: outputNameFor(input.name), status: 'missing', reason: 'not given' });
    const results = this.cases.map(({ input, grading }) => (grading ?? missing(input)).result);
    return results.length === 1 ? singleCase(results[0]) : summarize(results, this.table);
  }

  private get table(): Table {
    const claimants = this.cases.map(({ input }) => ({ name: input.name, subtask: input.subtask?.id ?? null }));
    return tableFor(claimants, this.own);
  }

  get canUndo(): boolean {
    return this.earlier.length > 0;
  }

  undo(): void {
    Object.assign(this, this.earlier.pop());
  }

  /** Loads dropped files. `shown` names the selected case. An invalid input throws, and leaves the board unchanged. */
  drop(folder: Folder, shown: string): DropReport {
    const before = { cases: [...this.cases], isPlaceholder: this.isPlaceholder, own: this.own };
    const inputs = inputsIn(folder);
    if (inputs.files.length > 0) this.takeInputs(inputs.files);
    const report: DropReport = { inputs: inputs.files.map(({ name }) => name), changes: [], notes: [...inputs.notes] };

    const found = this.takeOutputs(folder, inputs.files, report);
    const { refusal, strays } = found;
    const lone = loneFileOf(folder);
    const isUnpaired = lone !== null && report.changes.length === 0 && inputs.files.length === 0;
    const index = isUnpaired ? this.caseIndexFor(lone, found.inputs, shown) : -1;
    if (inputs.files.length > 0) {
      if (report.changes.length === 0 && this.waiting) this.takeOutputs(this.waiting, [], report);
      if (report.changes.length > 0) this.waiting = null;
    } else if (refusal !== null) {
      report.failure = `${folder.path}: ${refusal.message}`;
    } else if (lone && index >= 0) {
      const output = new FileContents(lone).asOutput(lone.name);
      const input = found.inputs.files[index];
      const given = { source: null, file: lone.path, read: () => output };
      const options = { mode: this.mode, load: () => this.cases[index].input };
      report.notes = gradeSet({ ...found.inputs, source: input, files: [input] }, given, options).set.notes;
      this.replaceOutput(index, output, lone, report);
    } else if (report.changes.length === 0 && this.isPlaceholder && strays.length > 0) {
      this.waiting = folder;
      report.notes = [];
      report.failure = 'none of these files matches an input on this page; drop their inputs too';
    } else if (report.changes.length === 0) {
      if (strays.length > 0) this.waiting = folder;
      const isEmpty = folder.id !== LOOSE && strays.length === 0;
      report.failure = `${isEmpty ? `${folder.name} holds no outputs, so ` : ''}nothing has changed`;
    }
    if (report.inputs.length + report.changes.length > 0) this.earlier.push(before);
    return report;
  }

  /**
   * Finds the case for a file that pairs with no input, or returns -1. A poor route fits no input, so the case that the
   * user has chosen decides, as with `grade INPUT OUTPUT`. A file of several routes goes where its best route would go.
   */
  private caseIndexFor(file: SourceFile, inputs: InputSet, shown: string): number {
    const contents = new FileContents(file);
    const held = { output: contents.asOutput(file.name), grading: null, from: null, start: startOf(file) };
    const routes = this.cases.map(({ input }) => {
      const search = contents.route ? null : searchIn({ input, ...held });
      return search ? [...search.routes[search.best]] : (contents.route ?? []);
    });
    // A long route may contain a route for a smaller input by chance.
    const n = routes.reduce((longest, { length }) => Math.max(longest, length), 0);
    const candidates = [...this.cases.keys()].filter((index) => this.cases[index].input.instance.points.length === n);
    const fitted = candidates.find((index) => inputFittedBy(routes[index], inputs) === inputs.files[index]);
    const chosen = candidates.find((index) => this.cases[index].input.name === shown);
    const onlyCandidate = contents.route === null && candidates.length === 1 ? candidates[0] : -1;
    return fitted ?? chosen ?? onlyCandidate;
  }

  /** A whole contest replaces all the cases. Any other input replaces only the case whose output has the same name. */
  private takeInputs(files: InputFile[]): void {
    const isReplacingAll = this.isPlaceholder || hasEverySubtask({ wholeSet: files, table: files[0].table });
    const table = isReplacingAll ? files[0].table : this.table;
    const loaded = files.map((file) => loadInput({ ...file, table }, this.mode));
    const keyOf = ({ name, instance }: InputCase) => `${name}\n${formatInput(instance)}`;
    const held = new Map(this.cases.map((viewed) => [keyOf(viewed.input), viewed]));
    const added = loaded.map((input) => {
      const { output = null, from = null, start } = held.get(keyOf(input)) ?? {};
      return { ...withOutput(input, output, this.mode, from), start };
    });
    const taken = new Set(files.flatMap(({ name }) => outputNamesFor(name).map(nameKey)));
    const kept = this.cases.filter(
      ({ input }) => !isReplacingAll && !outputNamesFor(input.name).some((name) => taken.has(nameKey(name))),
    );
    this.cases = [...kept, ...added].sort((a, b) => byName(a.input, b.input));
    this.isPlaceholder = false;
    this.own = table.own;
  }

  private takeOutputs(folder: Folder, dropped: readonly InputFile[], report: DropReport): FoundOutputs {
    const droppedAs = new Map(dropped.map((file) => [file.name, file]));
    const files = this.cases.map(({ input }) => droppedAs.get(input.name) ?? asFile(input));
    const source = dropped.length > 0 ? folder : { ...droppedFolder([]), id: 'page', path: 'INPUTS' };
    const inputs: InputSet = { source, files, wholeSet: files, table: this.table, notes: [] };
    const all = findOutputs(inputs, folder);
    // A digit in a name such as r1.txt must not replace a row, if the file is a whole route for an input of another size.
    const isForOtherSize = ({ by, input, contents: { route } }: OutputFile) => {
      const hasItsSize = (file: InputFile) => file.header()?.n === route?.length;
      return by === 'guess' && !hasItsSize(input) && files.some(hasItsSize);
    };
    const found = folder.id === LOOSE ? { ...all, outputs: all.outputs.filter((one) => !isForOtherSize(one)) } : all;
    const { set, rows } = gradeSet(inputs, found, {
      mode: this.mode,
      load: (file) => this.cases[files.indexOf(file)].input,
    });
    // A zip or folder is one person's work, and must not be mixed with the last person's.
    const holders = rows.flatMap(({ output }) => {
      if (output === undefined) return [];
      if (folder.id !== LOOSE) return folder.name;
      return output.place.depth > 0 ? stepsTo(output.place)[0] : [];
    });
    if (holders.length > 0) report.submission = listed([...new Set(holders)]);
    rows.forEach(({ output, open }, index) => {
      const { contents } = open();
      const absent: Output = {
        name: contents.name,
        status: 'missing',
        reason: 'no such file',
        folder: report.submission,
      };
      if (output) this.replaceOutput(index, contents, output.file, report);
      else if (holders.length > 0) this.replaceOutput(index, absent, null, report);
    });
    const notes = set.notes.filter((note) => !choiceNote.is(note, 'strays')).map((note) => this.withGainOnPage(note));
    report.notes.push(...notes, ...(folder.id === LOOSE ? notesOnUnusedFolders(found, rows, notes) : []));
    report.notes.push(
      ...notesOnUnused(found, rows, { isLoose: folder.id === LOOSE, hasInputs: dropped.length > 0 }, this.mode),
    );
    return found;
  }

  /** The page keeps the rows that the new files did not replace, so a gain must be measured against those rows too. */
  private withGainOnPage(note: Note): Note {
    const hasGain = choiceNote.is(note, 'better routes') || choiceNote.is(note, 'misnamed');
    const set = hasGain && this.set;
    return hasGain && set ? { ...note, ...stakesOf(note.cases, set) } : note;
  }

  private replaceOutput(index: number, output: Output, file: SourceFile | null, report: DropReport): void {
    const { input, grading: before } = this.cases[index];
    const grading = gradeCase(input, output, { mode: this.mode, namesFlags: false });
    this.cases[index] = { input, output, grading, from: file?.path ?? null, start: startOf(file) };
    report.changes.push({
      before: before?.result ?? null,
      after: grading,
      isRandomOrder: isRandomOrder(input, grading),
    });
  }
}

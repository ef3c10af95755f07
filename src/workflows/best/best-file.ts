// The one writer of outputs. A file only ever gets better, and whatever it held before is kept.
import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readOutputFile } from '../../files/case-files.js';
import { whileLocked } from '../../files/disk/lock.js';
import { readPart, statOrNull } from '../../files/disk/read.js';
import { replaceKeepingCopy } from '../../files/disk/replace.js';
import { writeInPlace } from '../../files/disk/write.js';
import { readAsOutput, type SourceFile } from '../../files/source/source.js';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatOutput } from '../../format/output.js';
import { gradeCase, gradeRoute, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import { isBetter, type Grading } from '../../grade/result.js';
import type { Route } from '../../task/instance.js';
import type { Note } from '../notes/note.js';

/** Within an output folder, the raw files of `run`. */
export const RUNS_FOLDER = '.runs';

export class BestFile {
  /** What was written over, and where the copies are. */
  readonly notes: Note[] = [];
  /**
   * A file in which we record the route that we stored last. A `run` in the same folder reads it, so as not to take
   * that route for its own program's work.
   */
  readonly recordPath: string;
  private lastWritten: string | null = null;

  /**
   * `incumbent` is an output for this case under another name, such as score_151.txt. New routes are compared with it
   * until `path` exists. It is never written to.
   */
  constructor(
    readonly path: string,
    readonly input: InputCase,
    private readonly incumbent?: SourceFile,
  ) {
    this.recordPath = join(dirname(path), RUNS_FOLDER, `.stored-${basename(path)}`);
  }

  grade(mode?: ReadMode): Grading {
    return gradeCase(this.input, this.read(), { mode });
  }

  /** The route that the file holds, even if in a form that a judge would refuse. */
  route(): Route | null {
    return this.grade('lenient').route;
  }

  /** The file's bytes. Null if there is no file, or it is over the size limit. */
  readBytes(): Buffer | null {
    const bytes = readPart(this.path, 0, MAX_FILE_BYTES + 1);
    return bytes && bytes.length <= MAX_FILE_BYTES ? bytes : null;
  }

  /** Stores a valid route if it beats what the file holds at this moment, and says whether it did. */
  offer(route: Route): Promise<boolean> {
    const offered = gradeRoute(this.input, route);
    return whileLocked(this.path, () => {
      const held = this.grade('lenient');
      if (!isBetter(offered.result, held.result)) {
        this.rewriteIfOdd();
        return false;
      }
      const copies = this.write(route);
      if (copies.length > 0) this.notes.push({ kind: held.route ? 'beaten' : 'replaced', files: [this.path], copies });
      return true;
    });
  }

  /** Puts back a route that the file held before a program wrote over it, unless it holds as good a one by now. */
  restore(route: Route): Promise<void> {
    const earlier = gradeRoute(this.input, route);
    return whileLocked(this.path, () => {
      if (!isBetter(earlier.result, this.grade('lenient').result)) return;
      this.notes.push({ kind: 'put back', files: [this.path], copies: this.write(route) });
    });
  }

  /** Rewrites a route that is in a form that a judge may refuse. */
  async makeCanonical(): Promise<void> {
    if (this.oddRoute()) await whileLocked(this.path, () => this.rewriteIfOdd());
  }

  /** The route that the file holds, if only in a form that a judge may refuse. */
  private oddRoute(): Route | null {
    return this.grade('strict').route ? null : this.route();
  }

  private rewriteIfOdd(): void {
    const route = this.oddRoute();
    if (route) this.notes.push({ kind: 'rewritten', files: [this.path], copies: this.write(route) });
  }

  /** Another program may have the file open, so it is written in place. Returns the copies made: one, or none. */
  private write(route: Route): string[] {
    const text = formatOutput(route);
    const hasContents = (statOrNull(this.path)?.size ?? 0) > 0;
    const needsCopy = hasContents && this.readBytes()?.toString() !== this.lastWritten;
    this.record(text);
    const copies: string[] = [];
    if (needsCopy) copies.push(replaceKeepingCopy(this.path, text, { isInPlace: true }));
    else writeInPlace(this.path, text);
    this.lastWritten = text;
    return copies;
  }

  private record(text: string): void {
    try {
      writeFileSync(this.recordPath, text);
    } catch {
      // The folder .runs is missing, so no `run` is at work here, and nobody needs the record.
    }
  }

  private read(): Output {
    if (this.incumbent && statOrNull(this.path) === null) return readAsOutput(this.incumbent, this.incumbent.name);
    return readOutputFile(this.path, basename(this.path));
  }
}

// The one writer of outputs. A file only ever gets better, and whatever it held before is kept.
import { basename, dirname } from 'node:path';
import { readOutputFile } from '../../files/case-files.js';
import { whileLocked } from '../../files/disk/lock.js';
import { readPart, statOrNull } from '../../files/disk/read.js';
import { keepEarlierBytes, replaceKeepingCopy } from '../../files/disk/replace.js';
import { removeTemporary } from '../../files/disk/temporary.js';
import { writeInPlace, writeWhole } from '../../files/disk/write.js';
import type { SourceFile } from '../../files/source/source.js';
import { Contents } from '../../files/pairing/contents.js';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { OnOverwriting } from '../../format/note.js';
import { formatOutput } from '../../format/output.js';
import { gradeCase, gradeRoute, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import { isBetter, type Grading } from '../../grade/result.js';
import type { Route } from '../../task/instance.js';
import { bestOf } from '../grade/choose-routes.js';
import { Journal } from './journal.js';

/** Which worse contents may be written over. Any other may be what another program is still writing. */
export type Restoring = 'anything' | 'a whole route' | 'nothing';

export class BestFile {
  /** What was written over, and where the copies are. */
  readonly notes: OnOverwriting[] = [];
  readonly name: string;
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
    this.name = basename(path);
  }

  grade(mode?: ReadMode): Grading {
    return gradeCase(this.input, this.read(), { mode });
  }

  /** The best route of the file and of its copies in the journals, even if in a form that a judge would refuse. */
  best(): Grading {
    const held = this.grade('lenient');
    return bestOf([held, ...this.copies().map(({ grading }) => grading)]) ?? held;
  }

  route(): Route | null {
    return this.best().route;
  }

  /** The file's bytes. Null if there is no file, or it is over the size limit. */
  readBytes(): Buffer | null {
    const bytes = readPart(this.path, 0, MAX_FILE_BYTES + 1);
    return bytes && bytes.length <= MAX_FILE_BYTES ? bytes : null;
  }

  /** Stores a valid route if it is the best at this moment, and says whether it did. */
  offer(route: Route): Promise<boolean> {
    const offered = gradeRoute(this.input, route);
    return whileLocked(this.path, () => {
      const held = this.grade('lenient');
      if (!isBetter(offered.result, held.result)) {
        this.rewriteIfOdd();
        return false;
      }
      // A file that is gone may have been moved away on purpose, so its route does not come back.
      const rival = statOrNull(this.path) ? this.best() : held;
      const isBest = isBetter(offered.result, rival.result);
      const copies = this.write(isBest ? offered : rival);
      if (!isBest) this.note('put back', copies);
      else if (copies.length > 0) this.note(held.route ? 'beaten' : 'replaced', copies);
      return isBest;
    });
  }

  /** Brings every journal up to the best route, which a program may have written into the file itself. */
  async secure(): Promise<void> {
    const { result } = this.best();
    const isAhead = this.copies().some(({ grading }) => isBetter(result, grading.result));
    if (isAhead) await whileLocked(this.path, () => this.raiseCopies(this.best()));
  }

  /**
   * If the file has got worse than a copy, or than `seen`, puts the better route back. Where that is not allowed, or the
   * file is gone, the route goes into .replaced.
   */
  async restore(restoring: Restoring, seen: readonly Grading[] = []): Promise<void> {
    const findLost = () => {
      const best = bestOf([this.best(), ...seen]);
      return best && isBetter(best.result, this.grade('lenient').result) ? best : null;
    };
    if (findLost() === null) return;
    await whileLocked(this.path, () => {
      const lost = findLost();
      if (!lost?.route) return;
      const isGone = statOrNull(this.path) === null;
      const isWhole = this.grade('lenient').route !== null;
      const mayWrite = restoring === 'anything' || (restoring === 'a whole route' && isWhole);
      if (mayWrite && !isGone) this.note('put back', this.write(lost));
      else this.note('left alone', [keepEarlierBytes(this.path, Buffer.from(formatOutput(lost.route)))]);
      for (const { journal } of isGone ? this.copies() : []) removeTemporary(journal.copyPathOf(this.name));
    });
  }

  /** Rewrites a route that is in a form that a judge may refuse. */
  async makeCanonical(): Promise<void> {
    if (this.isOdd()) await whileLocked(this.path, () => this.rewriteIfOdd());
  }

  /** After `cp -al`, a backup shares the file, and would change with every write in place. This gives it a file of its own. */
  unshare(): void {
    const bytes = (statOrNull(this.path)?.nlink ?? 1) > 1 ? readPart(this.path, 0, Infinity) : null;
    if (bytes) writeWhole(this.path, bytes);
  }

  private isOdd(): boolean {
    return this.grade('strict').route === null && this.grade('lenient').route !== null;
  }

  private rewriteIfOdd(): void {
    if (this.isOdd()) this.note('rewritten', this.write(this.grade('lenient')));
  }

  private note(kind: OnOverwriting['kind'], copies: string[]): void {
    this.notes.push({ kind, files: [this.path], copies });
  }

  private copies(): { journal: Journal; grading: Grading }[] {
    return Journal.allIn(dirname(this.path)).map((journal) => {
      const copy = readOutputFile(journal.copyPathOf(this.name), this.name);
      return { journal, grading: gradeCase(this.input, copy) };
    });
  }

  private raiseCopies({ route, result }: Grading): void {
    for (const { journal, grading } of this.copies()) {
      if (route && isBetter(result, grading.result)) writeWhole(journal.copyPathOf(this.name), formatOutput(route));
    }
  }

  /** Another program may have the file open, so it is written in place. Returns the copies made: one, or none. */
  private write(grading: Grading): string[] {
    const text = formatOutput(grading.route ?? []);
    const hasContents = (statOrNull(this.path)?.size ?? 0) > 0;
    const needsCopy = hasContents && this.readBytes()?.toString() !== this.lastWritten;
    this.raiseCopies(grading);
    for (const journal of Journal.allIn(dirname(this.path))) writeWhole(journal.markPathOf(this.name), text);
    this.unshare();
    const copies: string[] = [];
    if (needsCopy) copies.push(replaceKeepingCopy(this.path, text, { isInPlace: true }));
    else writeInPlace(this.path, text);
    this.lastWritten = text;
    return copies;
  }

  private read(): Output {
    if (this.incumbent && statOrNull(this.path) === null) {
      return new Contents(this.incumbent).asOutput(this.incumbent.name);
    }
    return readOutputFile(this.path, this.name);
  }
}

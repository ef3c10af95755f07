// The one writer of outputs. A file only ever gets better, and whatever it held before is kept.
import { basename, dirname } from 'node:path';
import { whileLocked } from '../../files/disk/lock.js';
import { readOutputFile, readPart, statOrNull } from '../../files/disk/read.js';
import { readAsOutput, type SourceFile } from '../../files/source/source.js';
import { keepEarlierBytes, replaceKeepingCopy } from '../../files/disk/replace.js';
import { writeWhole } from '../../files/disk/write.js';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatOutput } from '../../format/output.js';
import { listed } from '../../common/text.js';
import { gradeCase, gradeRoute, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import { isBetter, type Grading } from '../../grade/result.js';
import type { Route } from '../../task/instance.js';

export class BestFile {
  /** Where the copies of the routes that it has beaten are. */
  readonly beaten: string[] = [];
  /** Where the copies are of what another program wrote, before it was undone. */
  readonly undone: string[] = [];
  /** What else it has replaced, and where the copies are. */
  readonly notices: string[] = [];
  private lastWritten: string | null = null;
  /** The best route that the file has been seen to hold. */
  private remembered: Grading | null = null;
  /** What the file held when it was first remembered, until that has a copy. */
  private original: Buffer | null = null;

  /** `standing` is a file of another name, which has the case until `path` exists, and is never written. */
  constructor(
    readonly path: string,
    readonly input: InputCase,
    private readonly standing?: SourceFile,
  ) {}

  grade(mode?: ReadMode): Grading {
    return gradeCase(this.input, this.read(), { mode });
  }

  /** The route that the file holds, even if in a form that a judge would refuse. */
  route(): Route | null {
    return this.grade('lenient').route;
  }

  /** From now on, whatever makes the file worse than it is is undone by the next offer or `undoHarm`. */
  remember(): void {
    this.remembered = this.grade('lenient');
    this.original = this.readBytes();
  }

  /**
   * Stores a valid route if it beats what the file holds at this moment, and says whether it is the file's new best.
   * A route there that is at least as good, but in a form that a judge may refuse, is rewritten instead.
   */
  offer(route: Route | null): Promise<boolean> {
    const { path, input } = this;
    const offered = route && gradeRoute(input, route);
    return whileLocked(path, () => {
      const { remembered } = this;
      const found = this.read();
      const held = gradeCase(input, found, { mode: 'lenient' });
      let best = held;
      if (remembered && isBetter(remembered.result, best.result)) best = remembered;
      if (offered && isBetter(offered.result, best.result)) best = offered;
      this.remembered = best;
      if (best.route === null) return false;

      if (best === offered) {
        const copies = this.write(best.route);
        const describe = (copy: string) => `${path} held no route for ${input.name}; it is kept as ${copy}`;
        if (held.route) this.beaten.push(...copies);
        else this.notices.push(...copies.map(describe));
      } else if (best === remembered) {
        this.undone.push(...this.write(best.route));
      } else if (gradeCase(input, found, { mode: 'strict' }).route === null) {
        const copies = this.write(best.route);
        this.notices.push(
          ...copies.map((copy) => `Rewrote ${path} in canonical form; the earlier file is kept as ${copy}`),
        );
      }
      if (offered === null || isBetter(best.result, offered.result)) return false;
      // The program that offers a route may have written it into the file already.
      const before = remembered ?? held;
      return isBetter(offered.result, before.result);
    });
  }

  /** Puts back a route that another program has made worse. If that has written a better one, the first gets its copy. */
  async undoHarm(): Promise<void> {
    const held = this.grade('lenient');
    if (this.remembered && isBetter(this.remembered.result, held.result)) await this.offer(null);
    else this.remembered = held;
    if (this.original === null || this.readBytes()?.equals(this.original)) return;
    this.beaten.push(keepEarlierBytes(this.path, this.original));
    this.original = null;
  }

  /** Rewrites a route that is in a form that a judge may refuse. */
  async makeCanonical(): Promise<void> {
    if (isBetter(this.grade('lenient').result, this.grade('strict').result)) await this.offer(null);
  }

  /** Returns the copies that it has made: one, or none. */
  private write(route: Route): string[] {
    const text = formatOutput(route);
    const held = this.readBytes();
    const needsCopy = statOrNull(this.path) !== null && held?.toString() !== this.lastWritten;
    const copies: string[] = [];
    if (needsCopy) {
      copies.push(replaceKeepingCopy(this.path, text));
      if (this.original && held?.equals(this.original)) this.original = null;
    } else {
      writeWhole(this.path, text);
    }
    this.lastWritten = text;
    return copies;
  }

  private readBytes(): Buffer | null {
    const bytes = readPart(this.path, 0, MAX_FILE_BYTES + 1);
    return bytes && bytes.length <= MAX_FILE_BYTES ? bytes : null;
  }

  private read(): Output {
    if (this.standing && statOrNull(this.path) === null) return readAsOutput(this.standing, this.standing.name);
    return readOutputFile(this.path, basename(this.path));
  }
}

function placesOf(copies: readonly string[]): string {
  return copies.length > 1 ? `in ${listed([...new Set(copies.map((copy) => dirname(copy)))])}` : `as ${copies[0]}`;
}

/** One line for all the routes that were beaten, one for all that were put back, and one for each other file that was replaced. */
export function describeReplaced(files: readonly BestFile[]): string[] {
  const lines = files.flatMap(({ notices }) => notices);
  const restored = files.filter(({ undone }) => undone.length > 0);
  if (restored.length > 0) {
    const paths = listed(restored.map(({ path }) => path));
    const copies = restored.flatMap(({ undone }) => undone);
    lines.push(`Restored ${paths}, which another program had made worse; what that wrote is kept ${placesOf(copies)}`);
  }
  const beaten = files.flatMap((file) => file.beaten);
  if (beaten.length === 1) lines.push(`The earlier route is kept ${placesOf(beaten)}`);
  if (beaten.length > 1) lines.push(`The ${beaten.length} earlier routes are kept ${placesOf(beaten)}`);
  return lines;
}

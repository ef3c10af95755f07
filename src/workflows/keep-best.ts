// The one writer of outputs. A file only ever gets better, and whatever it held before is kept.
import { basename, dirname } from 'node:path';
import { whileLocked } from '../files/lock.js';
import { readOutputFile, statOrNull } from '../files/read.js';
import { readAsOutput, type SourceFile } from '../files/source/source.js';
import { replaceKeepingCopy, writeWhole } from '../files/write.js';
import type { ReadMode } from '../format/diagnostic.js';
import { formatOutput } from '../format/output.js';
import { listed } from '../format/text.js';
import { gradeCase, gradeRoute, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import { isBetter, type Grading } from '../grade/result.js';
import type { Route } from '../task/instance.js';

export class BestFile {
  /** Where the copies of the routes that it has beaten are. */
  readonly beaten: string[] = [];
  /** What else it has replaced, and where the copies are. */
  readonly notices: string[] = [];
  private lastWritten: string | null = null;
  /** The best route that the file has been seen to hold. */
  private remembered: Grading | null = null;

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

  /** From now on, whatever makes the file worse than it is is undone by the next offer or repair. */
  remember(): void {
    this.remembered = this.grade('lenient');
  }

  /**
   * Stores a valid route if it beats what the file holds at this moment, and says whether it did.
   * A route there that is at least as good, but in a form that a judge may refuse, is rewritten instead.
   */
  offer(route: Route | null): Promise<boolean> {
    return whileLocked(this.path, () => {
      const { path, input, remembered } = this;
      const found = this.read();
      const held = gradeCase(input, found, { mode: 'lenient' });
      const offered = route && gradeRoute(input, route);
      const best = [remembered, offered].reduce<Grading>((a, b) => (b && isBetter(b.result, a.result) ? b : a), held);
      this.remembered = best;
      if (best.route === null) return false;

      if (best === offered) {
        this.write(best.route, found, held.route ? null : `${path} held no route for ${input.name}; it`);
      } else if (best === remembered) {
        this.write(best.route, found, `Restored ${path}, which another program had made worse; what that wrote`);
      } else if (gradeCase(input, found, { mode: 'strict' }).route === null) {
        this.write(best.route, found, `Rewrote ${path} in canonical form; the earlier file`);
      }
      return best === offered;
    });
  }

  /** Puts back a route that another program has made worse, and rewrites one that is in an odd form. */
  async repair(): Promise<void> {
    const [strict, lenient] = [this.grade('strict'), this.grade('lenient')];
    const isWanting = [this.remembered, lenient].some((other) => other && isBetter(other.result, strict.result));
    if (isWanting) await this.offer(null);
  }

  private write(route: Route, found: Output, replaced: string | null): void {
    const text = formatOutput(route);
    const isOurs = 'data' in found && found.data.toString() === this.lastWritten;
    if (isOurs || statOrNull(this.path) === null) writeWhole(this.path, text);
    else if (replaced === null) this.beaten.push(replaceKeepingCopy(this.path, text));
    else this.notices.push(`${replaced} is kept as ${replaceKeepingCopy(this.path, text)}`);
    this.lastWritten = text;
  }

  private read(): Output {
    if (this.standing && statOrNull(this.path) === null) return readAsOutput(this.standing, this.standing.name);
    return readOutputFile(this.path, basename(this.path));
  }
}

/** One line for all the routes that were beaten, and one for each other file that was replaced. */
export function describeReplaced(files: readonly BestFile[]): string[] {
  const copies = files.flatMap(({ beaten }) => beaten);
  const kept =
    copies.length > 1
      ? `The ${copies.length} earlier routes are kept in ${listed([...new Set(copies.map((copy) => dirname(copy)))])}`
      : `The earlier route is kept as ${copies[0]}`;
  return [...files.flatMap(({ notices }) => notices), ...(copies.length > 0 ? [kept] : [])];
}

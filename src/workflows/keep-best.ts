// The one writer of outputs. A file only ever gets better, and whatever it held before is kept.
import { basename } from 'node:path';
import { whileLocked } from '../files/lock.js';
import { readOutputFile, statOrNull } from '../files/read.js';
import { prepareToWrite, replaceKeepingCopy, writeWhole } from '../files/write.js';
import type { ReadMode } from '../format/diagnostic.js';
import { formatOutput } from '../format/output.js';
import { gradeCase, gradeRoute, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import { isBetter, type Grading } from '../grade/result.js';
import type { Route } from '../task/instance.js';

export class BestFile {
  /** What it has replaced, and where the copies are. */
  readonly notices: string[] = [];
  private lastWritten: string | null = null;
  /** The best route that the file has been seen to hold. */
  private remembered: Grading | null = null;

  /** Fails at once if the file could not be written later. */
  constructor(
    readonly path: string,
    readonly input: InputCase,
  ) {
    prepareToWrite(path);
  }

  grade(mode?: ReadMode): Grading {
    return gradeCase(this.input, this.read(), { mode });
  }

  /** The route that the file holds, even if in a form that a judge would refuse. */
  route(): Route | null {
    return this.grade('lenient').route;
  }

  /** From now on, whatever makes the file worse than it is is undone by the next offer. */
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
        this.write(
          best.route,
          found,
          held.route ? `The earlier ${path}` : `${path} held no route for ${input.name}; it`,
        );
      } else if (best === remembered) {
        this.write(best.route, found, `Restored ${path}, which another program had made worse; what that wrote`);
      } else if (gradeCase(input, found, { mode: 'strict' }).route === null) {
        this.write(best.route, found, `Rewrote ${path} in canonical form; the earlier file`);
      }
      return best === offered;
    });
  }

  private write(route: Route, found: Output, replaced: string): void {
    const text = formatOutput(route);
    const isOurs = 'data' in found && found.data.toString() === this.lastWritten;
    if (isOurs || statOrNull(this.path) === null) writeWhole(this.path, text);
    else this.notices.push(`${replaced} is kept as ${replaceKeepingCopy(this.path, text)}`);
    this.lastWritten = text;
  }

  private read(): Output {
    return readOutputFile(this.path, basename(this.path));
  }
}

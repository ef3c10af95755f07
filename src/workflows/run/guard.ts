// Remembers what the outputs held, so that no route is lost when a program writes over one. It only ever makes copies.
import { keepEarlierBytes } from '../../files/disk/replace.js';
import { reasonOf } from '../../files/disk/system-error.js';
import { listed } from '../../common/text.js';
import { isBetter, type Grading } from '../../grade/result.js';
import type { BestFile } from '../best/best-file.js';

interface Memory {
  bytes: Buffer | null;
  grading: Grading;
  /** False once these bytes are also in .replaced, or the route is among the run's raw files. */
  needsCopy: boolean;
}

export class Guard {
  /** The copies that could not be made. */
  readonly failures: string[] = [];
  private readonly memories = new Map<BestFile, Memory>();

  constructor(files: readonly BestFile[]) {
    for (const file of files) this.memories.set(file, this.look(file, true));
  }

  /** The verdict on the file when it was last looked at. */
  earlier(file: BestFile): Grading {
    return this.memoryOf(file).grading;
  }

  isWorse(file: BestFile): boolean {
    return isBetter(this.earlier(file).result, file.grade('lenient').result);
  }

  /**
   * Copies what a case's own file held, if the program has changed it. Call it before we write to that file. Even a
   * worse route is copied, since it may be for other points.
   */
  keepIfChanged(file: BestFile): void {
    const memory = this.memoryOf(file);
    if (!memory.needsCopy || !memory.bytes?.length || file.readBytes()?.equals(memory.bytes)) return;
    memory.needsCopy = false;
    file.notes.push({ kind: 'beaten', files: [file.path], copies: this.copy(file.path, memory.bytes) });
  }

  /** Takes note of what a case's own file holds now. Call it once the case's route is stored. */
  remember(file: BestFile): void {
    const { bytes } = this.memoryOf(file);
    if (!bytes || !file.readBytes()?.equals(bytes)) this.memories.set(file, this.look(file, false));
  }

  /**
   * Copies the earlier contents of each file that has got worse. The files themselves stay as they are, since another
   * program may be writing them. Returns a line on the copies, if there are any.
   */
  keepRoutesThatGotWorse(): string[] {
    const worse = [...this.memories].filter(([file]) => this.isWorse(file));
    const lines = worse.flatMap(([{ path }, { bytes }]) => {
      const copies = bytes ? this.copy(path, bytes) : [];
      return copies.map((copy) => `${path} as ${copy}`);
    });
    if (lines.length === 0) return [];
    return [
      `Some outputs got worse or went away during the run. They are left alone, in case another program is at work. Kept the earlier ${listed(lines)}`,
    ];
  }

  private look(file: BestFile, needsCopy: boolean): Memory {
    return { bytes: file.readBytes(), grading: file.grade('lenient'), needsCopy };
  }

  private memoryOf(file: BestFile): Memory {
    return this.memories.get(file) ?? this.look(file, true);
  }

  /** Returns the copies that it has made: one, or none. */
  private copy(path: string, bytes: Buffer): string[] {
    try {
      return [keepEarlierBytes(path, bytes)];
    } catch (error) {
      this.failures.push(`cannot keep a copy of the earlier ${path}: ${reasonOf(error)}`);
      return [];
    }
  }
}

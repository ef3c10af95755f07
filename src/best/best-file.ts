// The only writer of output files. It reads the state, lets decide.ts decide, and writes. Earlier contents are kept.
import { basename, dirname } from 'node:path';
import { readOutputFile } from '../files/case-files.js';
import { whileLocked } from '../files/disk/lock.js';
import { readPart, stampOf, statOrNull } from '../files/disk/read.js';
import { backUpBytes, replaceWithBackup } from '../files/disk/replace.js';
import { removeTemporary } from '../files/disk/temporary.js';
import { writeInPlace, writeAtomically } from '../files/disk/write.js';
import { FileContents } from '../files/pairing/contents.js';
import type { SourceFile } from '../files/source/source.js';
import type { ReadMode } from '../format/diagnostic.js';
import type { Note } from '../format/note.js';
import { formatOutput } from '../format/output.js';
import { gradeCase, gradeRoute, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { Grading } from '../grade/result.js';
import type { Route } from '../task/instance.js';
import { bestAmong, decide, type Decision, type Rated, type StoreRequest, type Snapshot } from './decide.js';
import { Journal } from './journal.js';
import { bestNote } from './notes.js';

interface Look extends Snapshot {
  /** Null if there is no file, or it cannot be read. */
  bytes: Buffer | null;
  journals: { journal: Journal; copy: Rated | null }[];
}

const rated = ({ route, result: { z } }: Grading) => (route && z !== null ? { route, z } : null);

export class BestFile {
  /** Notes on the contents that were overwritten, with the paths of their copies. */
  readonly notes: Note[] = [];
  readonly name: string;
  private lastWritten: string | null = null;
  /** In-memory backup of the best route, used when there is no journal on disk. */
  private memory: { copy: Rated | null; stamp: string | null } | null = null;
  /** The file's bytes at the start of a run, until they are backed up. They may be a route for other points. */
  private original: Buffer | null = null;

  /** `incumbent` is an output with another name, such as score_151.txt. It is read while `path` does not exist. */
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

  /** The best route in the file or its backups, even if its format is one that a judge would refuse. */
  best(): Rated | null {
    const { held, copies } = this.look();
    return bestAmong([held, ...copies]);
  }

  /** Stores a valid route if it beats the current best, and returns whether it was stored. */
  async offer(route: Route | null): Promise<boolean> {
    const offered = route && rated(gradeRoute(this.input, route));
    return (await this.settle({ replaces: 'anything', offered, rewritesLooseFormat: true })).write?.reason === 'stored';
  }

  /** Backs up the file, so that each later `settle` can undo the damage that a program does to it. */
  async guard(): Promise<void> {
    this.memory = { copy: null, stamp: null };
    await this.settle({ replaces: 'not yet' });
    this.original = this.look().bytes;
  }

  hasChanged(): boolean {
    return stampOf(this.path) !== this.memory?.stamp;
  }

  /** Brings the file and its backups up to date. If a write is needed, the decision is repeated under the lock. */
  async settle(request: StoreRequest): Promise<Decision> {
    const plan = () => {
      const stamp = stampOf(this.path);
      const look = this.look();
      const decision = decide(look, request);
      this.memory &&= { copy: bestAmong([look.held, ...look.copies]), stamp };
      return { decision, steps: this.stepsFor(decision, look) };
    };
    const unlocked = plan();
    if (unlocked.steps.length === 0) return unlocked.decision;
    return whileLocked(this.path, () => {
      const { decision, steps } = plan();
      for (const step of steps) step();
      if (this.memory) this.memory.copy = decision.copy;
      return decision;
    });
  }

  /** Breaks a hard link, such as `cp -al` makes, so that a write in place does not change the linked backup. */
  unshare(): void {
    const bytes = (statOrNull(this.path)?.nlink ?? 1) > 1 ? readPart(this.path, 0, Infinity) : null;
    if (bytes) writeAtomically(this.path, bytes);
  }

  private read(): Output {
    const usesIncumbent = this.incumbent && statOrNull(this.path) === null;
    return usesIncumbent
      ? new FileContents(this.incumbent).asOutput(this.incumbent.name)
      : readOutputFile(this.path, this.name);
  }

  private look(): Look {
    const output = this.read();
    const isGone = statOrNull(this.path) === null;
    const strict = rated(gradeCase(this.input, output, { mode: 'strict' }));
    const held = strict ?? rated(gradeCase(this.input, output, { mode: 'lenient' }));
    const journals = Journal.allIn(dirname(this.path))
      .filter((journal) => journal.guards(this.name, this.input))
      .map((journal) => ({
        journal,
        copy: rated(gradeCase(this.input, readOutputFile(journal.copyPathOf(this.name), ''))),
      }));
    const copies = [...journals.map(({ copy }) => copy), this.memory?.copy ?? null];
    return {
      held,
      hasLooseFormat: held !== strict,
      isGone,
      copies,
      journals,
      bytes: 'data' in output && !isGone ? Buffer.from(output.data) : null,
    };
  }

  /** Returns the writes in an order in which a kill or a failure between any two of them loses no route. */
  private stepsFor({ write, setAside, copy }: Decision, look: Look): (() => void)[] {
    const steps = [];
    if (setAside) steps.push(() => this.keep('left alone', Buffer.from(formatOutput(setAside.route))));
    for (const { journal } of look.journals.filter((one) => one.copy?.z !== copy?.z)) {
      const path = journal.copyPathOf(this.name);
      steps.push(() => (copy ? writeAtomically(path, formatOutput(copy.route)) : removeTemporary(path)));
    }
    const { original } = this;
    if (original?.length && !look.bytes?.equals(original)) steps.push(() => this.keep('beaten', original));
    if (write) steps.push(() => this.write(write, look));
    return steps;
  }

  private keep(kind: 'left alone' | 'beaten', bytes: Buffer): void {
    this.notes.push(bestNote(kind, { files: [this.path], copies: [backUpBytes(this.path, bytes)] }));
    if (bytes === this.original) this.original = null;
  }

  /** Another program may have the file open, so it is written in place. */
  private write({ best, reason }: NonNullable<Decision['write']>, { held, bytes, journals }: Look): void {
    const text = formatOutput(best.route);
    for (const { journal } of journals) writeAtomically(journal.markPathOf(this.name), text);
    this.unshare();
    const needsCopy = (statOrNull(this.path)?.size ?? 0) > 0 && bytes?.toString() !== this.lastWritten;
    const copies = needsCopy ? [replaceWithBackup(this.path, text, { isInPlace: true })] : [];
    if (!needsCopy) writeInPlace(this.path, text);
    this.lastWritten = text;
    this.original = null;
    if (reason !== 'stored') this.notes.push(bestNote(reason, { files: [this.path], copies }));
    else if (needsCopy) this.notes.push(bestNote(held ? 'beaten' : 'replaced', { files: [this.path], copies }));
  }
}

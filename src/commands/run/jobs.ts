// Starts a run's executions, several at a time. Programs share a working folder, so a file there may be another job's work.

/** The facts about a finished execution that show whether its file may be another job's work. */
export interface Traces {
  /** Whether a file that the program wrote was graded, and not what it printed. */
  isFileGraded: boolean;
  /** Whether the program neither printed a route nor wrote its case's file. It may then have written another case's. */
  leftNothing: boolean;
}

/** One execution that is to be made, and its result once it has ended. */
export interface ProgramJob<Result> {
  caseIndex: number;
  /** Which repeat of its case it is, counted from 0. */
  repeat: number;
  /** The other jobs that ran at some time while this one did. */
  overlapping: Set<ProgramJob<Result>>;
  result?: Result;
}

export interface JobOptions<Result> {
  cases: number;
  repeats: number;
  atOnce: number;
  /** After an abort, each case still gets its first job, so that each case has a row in the table. */
  signal: AbortSignal;
  perform: (job: ProgramJob<Result>) => Promise<Result>;
  /** Receives any error that `perform` throws, and must abort the signal. */
  onError: (error: unknown) => void;
}

/**
 * Whether another job may have written the graded file: another seed of the same case, or a case that left no route of
 * its own.
 */
export function isInDoubt({ caseIndex, overlapping, result }: ProgramJob<Traces>): boolean {
  if (!result?.isFileGraded) return false;
  return [...overlapping].some((other) => other.caseIndex === caseIndex || other.result?.leftNothing);
}

class Jobs<Result extends Traces> {
  readonly all: ProgramJob<Result>[] = [];
  private readonly running = new Map<ProgramJob<Result>, Promise<unknown>>();
  private writesFiles = false;

  constructor(private readonly options: JobOptions<Result>) {}

  /** Every case has its first seed before any has its second. */
  async workUntilDone(): Promise<void> {
    const { cases, repeats, signal } = this.options;
    while (this.all.length < cases * (signal.aborted ? 1 : repeats)) {
      await this.start(this.all.length % cases, Math.floor(this.all.length / cases));
    }
  }

  private async perform(job: ProgramJob<Result>): Promise<void> {
    job.result = await this.options.perform(job);
    this.writesFiles ||= job.result.isFileGraded;
  }

  private async start(caseIndex: number, repeat: number): Promise<void> {
    const job: ProgramJob<Result> = { caseIndex, repeat, overlapping: new Set() };
    this.all.push(job);
    // Two seeds of one case would write into one file.
    while (this.writesFiles && this.endingsOf(caseIndex).length > 0) await Promise.race(this.endingsOf(caseIndex));
    for (const other of this.running.keys()) {
      other.overlapping.add(job);
      job.overlapping.add(other);
    }
    const ended = this.perform(job).finally(() => this.running.delete(job));
    this.running.set(job, ended);
    await ended;
  }

  private endingsOf(caseIndex: number): Promise<unknown>[] {
    return [...this.running].flatMap(([job, ended]) => (job.caseIndex === caseIndex ? [ended] : []));
  }
}

export async function runJobs<Result extends Traces>(options: JobOptions<Result>): Promise<ProgramJob<Result>[]> {
  const jobs = new Jobs(options);
  await Promise.all(Array.from({ length: options.atOnce }, () => jobs.workUntilDone().catch(options.onError)));
  return jobs.all;
}

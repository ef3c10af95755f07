// Every trial of a run, several at a time. Programs share a working folder, so a file there may not be the work of its case.
import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { listed } from '../../common/text.js';
import { nthSeed } from '../../generate/seed.js';
import { raiseStack } from '../../run/stack.js';
import { Supervisor } from '../../run/supervisor.js';
import type { RunOptions } from './run-cases.js';
import { runOnce, type Outcome, type Task, type Trial, type TrialOptions } from './run-once.js';

/** One execution of the program. */
interface Turn {
  index: number;
  round: number;
  /** The others that ran at some time while it did. */
  company: Set<Turn>;
  outcome?: Outcome;
}

/** Its file may come from another seed of its case, or from a case that has nothing else to show. */
function isInDoubt({ index, company, outcome }: Turn): boolean {
  if (!outcome?.ownFile) return false;
  return [...company].some((other) => other.index === index || other.outcome?.leftNothing);
}

class Turns {
  readonly all: Turn[] = [];
  private readonly running = new Map<Turn, Promise<unknown>>();
  private writesOwnFiles = false;

  constructor(
    private readonly tasks: readonly Omit<Task, 'seed'>[],
    private readonly runFolder: string,
    private readonly options: RunOptions & TrialOptions,
  ) {}

  async take(index: number, round: number): Promise<void> {
    const turn: Turn = { index, round, company: new Set() };
    this.all.push(turn);
    // Two seeds of one case would write into one file.
    while (this.writesOwnFiles && this.endingsOf(index).length > 0) await Promise.race(this.endingsOf(index));
    for (const other of this.running.keys()) {
      other.company.add(turn);
      turn.company.add(other);
    }
    const ended = this.perform(turn).finally(() => this.running.delete(turn));
    this.running.set(turn, ended);
    await ended;
  }

  async perform(turn: Turn): Promise<void> {
    const { options, runFolder } = this;
    const task = { ...this.tasks[turn.index], seed: nthSeed(options.seed, turn.round) };
    const onEnd = options.events.onStart(task.file.input.name);
    const rawFolder = options.repeat === 1 ? runFolder : join(runFolder, `seed-${task.seed}`);
    const outcome = await runOnce(task, rawFolder, options);
    outcome.trial.improved ||= turn.outcome?.trial.improved ?? false;
    turn.outcome = outcome;
    this.writesOwnFiles ||= outcome.ownFile !== null;
    onEnd(outcome.trial);
  }

  private endingsOf(index: number): Promise<unknown>[] {
    return [...this.running].flatMap(([turn, ended]) => (turn.index === index ? [ended] : []));
  }
}

function describeOwnFiles(turns: readonly Turn[], repeated: readonly Turn[]): string[] {
  const filesOf = (some: readonly Turn[]) => [...new Set(some.flatMap(({ outcome }) => outcome?.ownFile ?? []))];
  const graded = filesOf(turns);
  const warnings = [];
  if (graded.length > 0) warnings.push(`the program printed no route, so what it wrote is graded: ${listed(graded)}`);
  if (repeated.length > 0) {
    const names = listed([...new Set(repeated.flatMap(({ outcome }) => outcome?.trial.name ?? []))]);
    const advice = 'to avoid that, have the program print its route, or write it to "{OUTPUT}"';
    warnings.push(`ran ${names} again, alone, since another job may have written its file; ${advice}`);
  }
  return warnings;
}

/** By task, its trials. Every case has its first seed before any has its second. */
export async function runAll(
  tasks: readonly Omit<Task, 'seed'>[],
  runFolder: string,
  scratchRoot: string,
  options: RunOptions,
): Promise<{ trials: Trial[][]; warnings: string[] }> {
  const { command, limits, jobs, repeat, events } = options;
  // A program that cannot start stops the other jobs too.
  const failure = new AbortController();
  const signal = AbortSignal.any([options.signal, failure.signal]);
  setMaxListeners(jobs, signal);
  const turns = new Turns(tasks, runFolder, {
    ...options,
    args: command.slice(1),
    stack: raiseStack(limits.megabytes),
    scratchRoot,
    supervisor: new Supervisor(),
    signal,
    onLog: events.onLog,
  });
  const work = async () => {
    // After an interrupt, each case still gets a row.
    while (turns.all.length < tasks.length * (signal.aborted ? 1 : repeat)) {
      const started = turns.all.length;
      await turns.take(started % tasks.length, Math.floor(started / tasks.length));
    }
  };
  events.onPlan(tasks.length * repeat);
  await Promise.all(Array.from({ length: jobs }, () => work().catch((error) => failure.abort(error))));
  failure.signal.throwIfAborted();

  const doubtful = signal.aborted ? [] : turns.all.filter(isInDoubt);
  events.onPlan(turns.all.length + doubtful.length);
  for (const turn of doubtful) await turns.perform(turn);
  const trials = tasks.map((): Trial[] => []);
  for (const { index, outcome } of turns.all) {
    if (outcome) trials[index].push(outcome.trial);
  }
  return { trials, warnings: describeOwnFiles(turns.all, doubtful) };
}

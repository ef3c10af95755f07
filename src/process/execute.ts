// One execution of a program under limits, as `program < stdin > stdout 2> stderr`. It knows nothing of the task.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import crossSpawn from 'cross-spawn';
import { statOrNull } from '../files/disk/read.js';
import { reasonOf } from '../files/disk/system-error.js';
import { AerobaticsError } from '../common/errors.js';
import { activeSeconds } from './clock.js';
import { describeExit, INTERRUPTED, type Ending, type Exit, type Stop } from './endings.js';
import { CAN_MEASURE_MEMORY, isTreeAlive, signalTree, usesMoreThan } from './process-tree.js';
import type { Stack } from './stack.js';

export interface Limits {
  /** Wall time. */
  seconds?: number;
  /** Resident memory, in units of 2²⁰ bytes, as judges count it. */
  megabytes?: number;
  /** How long a program that is asked to stop has to print what it has. */
  graceSeconds: number;
}

export interface Launch {
  command: readonly string[];
  /** The files for the program's standard input, output and error. */
  streams: readonly [string, string, string];
  /** Files that must not exceed a size. `where` completes "printed over 1 MiB". */
  sizeLimits: readonly { path: string; mebibytes: number; where: string }[];
}

export interface Execution extends Stop {
  seconds: number;
}

export interface Executor {
  /** Throws when the program cannot be started. Any other failure is returned as the ending. */
  execute(launch: Launch, signal: AbortSignal): Promise<Execution>;
  close(): void;
}

const POLL_SECONDS = 0.02;
const LATE_OUTPUT_SECONDS = 1;
/** The signals that ask a program to stop. At any other limit the program is killed at once. */
const REQUESTS: Partial<Record<Ending, NodeJS.Signals>> = { interrupted: 'SIGINT', 'time-limit': 'SIGTERM' };

async function start({ command, streams }: Launch, stack: Stack) {
  const [program, ...args] = [...stack.prefix, ...command];
  const stdio = streams.map((path, index) => openSync(path, index === 0 ? 'r' : 'w'));
  try {
    // cross-spawn is only needed for scripts. An .exe goes without it, since it reports an App Execution Alias as a
    // missing program.
    const launch = /\.exe$/i.test(program) ? spawn : crossSpawn;
    const child = launch(program, args, { stdio, detached: process.platform !== 'win32' });
    if (child.pid === undefined) {
      const [error] = (await once(child, 'error')) as [Error];
      throw error;
    }
    return { pid: child.pid, exit: once(child, 'exit') as Promise<Exit> };
  } catch (error) {
    throw new AerobaticsError(`cannot start ${command[0]}: ${reasonOf(error)}`);
  } finally {
    stdio.forEach((descriptor) => closeSync(descriptor));
  }
}

function overSize({ sizeLimits }: Launch): Stop | null {
  const over = sizeLimits.find(({ path, mebibytes }) => (statOrNull(path)?.size ?? 0) > mebibytes * 2 ** 20);
  return over
    ? { ending: 'output-limit', reason: `the program printed over ${over.mebibytes} MiB${over.where}, and was stopped` }
    : null;
}

function overMemory(pid: number, { megabytes }: Limits): Stop | null {
  if (!megabytes || !CAN_MEASURE_MEMORY || !usesMoreThan(pid, megabytes * 2 ** 20)) return null;
  return { ending: 'memory-limit', reason: `the program used over the memory limit of ${megabytes} MB` };
}

/** Throws when the program cannot be started. Any other failure is returned as the ending. */
export async function execute(
  launch: Launch,
  limits: Limits,
  stack: Stack,
  signal: AbortSignal,
  onStart: (pid: number) => void,
): Promise<Execution> {
  const { pid, exit } = await start(launch, stack);
  const startedAt = activeSeconds();
  onStart(pid);
  let endedAt: number | undefined;
  const ended = exit.then(() => {
    endedAt = activeSeconds();
    return endedAt;
  });
  const overSizeOrMemory = () => overSize(launch) ?? overMemory(pid, limits);
  const waitForTree = async (seconds: number) => {
    const deadline = activeSeconds() + seconds;
    while (activeSeconds() < deadline && isTreeAlive(pid) && !overSizeOrMemory()) await sleep(1000 * POLL_SECONDS);
  };

  let stop: Stop | null = null;
  while (stop === null && endedAt === undefined) {
    const left = startedAt + (limits.seconds ?? Infinity) - activeSeconds();
    if (signal.aborted) stop = INTERRUPTED;
    else if (left <= 0) {
      stop = { ending: 'time-limit', reason: `the program ran past the time limit of ${limits.seconds} s` };
    } else stop = overSizeOrMemory();
    if (stop === null) await Promise.race([ended, sleep(1000 * Math.min(left, POLL_SECONDS))]);
  }

  const request = stop && REQUESTS[stop.ending];
  if (request && limits.graceSeconds > 0 && process.platform !== 'win32') {
    signalTree(pid, request);
    // A wrapper script may die at once while its child is still printing.
    await waitForTree(limits.graceSeconds);
  }
  // With `exec > >(tee log)`, a child passes the output on after the program has ended.
  if (stop === null && process.platform !== 'win32') await waitForTree(LATE_OUTPUT_SECONDS);
  // Windows may give a program's process id to another as soon as it has ended, so an ended program gets no signal
  // there.
  if (process.platform !== 'win32' || endedAt === undefined) signalTree(pid, 'SIGKILL');
  const seconds = (await ended) - startedAt;
  return { ...(stop ?? overSize(launch) ?? describeExit(await exit, stack)), seconds };
}

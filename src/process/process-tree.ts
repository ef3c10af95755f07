// A program together with the processes that it started. The program leads its own process group.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

export const CAN_MEASURE_MEMORY = process.platform === 'linux';
const TASKKILL_MILLISECONDS = 5000;

function readProcessFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    // The process has just ended.
    return '';
  }
}

/** Linux only: the processes in the leader's session, and their descendants that have left it. */
function membersOf(leader: number): number[] {
  const processes = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => {
      const stat = readProcessFile(Number(name), 'stat');
      // The command's name stands in brackets, and may itself hold anything.
      const [state, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return { pid: Number(name), parent: Number(parent), session: Number(session), state };
    });
  const members = new Set(processes.filter(({ session }) => session === leader).map(({ pid }) => pid));
  // A Set's iteration also visits what is added on the way.
  for (const member of members) {
    for (const { pid, parent } of processes) {
      if (parent === member) members.add(pid);
    }
  }
  return processes.filter(({ pid, state }) => members.has(pid) && state !== 'Z').map(({ pid }) => pid);
}

function bytesIn(text: string, field: string): number | null {
  const kibibytes = new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(text)?.[1];
  return kibibytes === undefined ? null : 1024 * Number(kibibytes);
}

/**
 * Linux only: whether the peak memory of one process, or the current memory of all processes together, exceeds `bytes`.
 * Shared pages count once.
 */
export function usesMoreThan(leader: number, bytes: number): boolean {
  const members = membersOf(leader).map((pid) => ({ pid, status: readProcessFile(pid, 'status') }));
  if (members.some(({ status }) => (bytesIn(status, 'VmHWM') ?? 0) > bytes)) return true;
  const isOver = (sizeOf: (member: (typeof members)[number]) => number | null) =>
    members.reduce((sum, member) => sum + (sizeOf(member) ?? 0), 0) > bytes;
  const ownShare = ({ pid }: { pid: number }) => bytesIn(readProcessFile(pid, 'smaps_rollup'), 'Pss');
  // Each process's share of the shared pages is slow to read, so it is read last. It shifts while a process forks or
  // ends, so it is read twice.
  return isOver(({ status }) => bytesIn(status, 'VmRSS')) && isOver(ownShare) && isOver(ownShare);
}

/** Sends a signal to a process, or to a group if `pid` is negative. Returns whether the target still exists. */
function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** Whether any process of the tree still exists. It does not work on Windows. */
export function isTreeAlive(leader: number): boolean {
  if (process.platform === 'linux') return membersOf(leader).length > 0;
  return send(-leader, 0);
}

/** Each member gets the signal once. Windows has no signals, so there any of them ends the tree. */
export function signalTree(leader: number, signal: NodeJS.Signals): void {
  if (process.platform === 'win32') {
    // taskkill is slow, so nothing waits for it. If it fails, the children may live on, but the run does not hang.
    const args = ['/pid', String(leader), '/t', '/f'];
    execFile('taskkill', args, { timeout: TASKKILL_MILLISECONDS }, (error) => {
      if (error) send(leader, 'SIGKILL');
    });
    return;
  }
  const members = process.platform === 'linux' ? membersOf(leader) : [-leader];
  // SIGKILL goes to the whole group too, which reaches any process that was started since the list was made.
  for (const pid of signal === 'SIGKILL' ? [-leader, ...members] : members) send(pid, signal);
}

// A program together with the processes that it started. The program leads its own process group.
import { readdirSync, readFileSync } from 'node:fs';
import { execaSync } from 'execa';

export const CAN_MEASURE_MEMORY = process.platform === 'linux';

function readProcessFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    // The process has just ended.
    return '';
  }
}

/** Linux only: the leader's session, and descendants that left it. */
function membersOf(leader: number): number[] {
  const processes = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => {
      const stat = readProcessFile(Number(name), 'stat');
      // The command's name stands in brackets, and may itself hold anything.
      const [, parent, , session] = stat
        .slice(stat.lastIndexOf(')') + 2)
        .split(' ')
        .map(Number);
      return { pid: Number(name), parent, session };
    });
  const members = new Set(processes.filter(({ session }) => session === leader).map(({ pid }) => pid));
  // A Set's iteration also visits what is added on the way.
  for (const member of members) for (const { pid, parent } of processes) if (parent === member) members.add(pid);
  return [...members];
}

/** Linux only: the resident memory of all members now, or the peak of one if that is more. */
export function memoryBytes(leader: number): number {
  const statuses = membersOf(leader).map((pid) => readProcessFile(pid, 'status'));
  const kibibytes = (field: RegExp) => statuses.map((status) => Number(field.exec(status)?.[1] ?? 0));
  const together = kibibytes(/^VmRSS:\s*(\d+)/m).reduce((sum, size) => sum + size, 0);
  return 1024 * Math.max(together, ...kibibytes(/^VmHWM:\s*(\d+)/m));
}

export function killTree(leader: number): void {
  if (process.platform === 'win32') {
    execaSync('taskkill', ['/pid', String(leader), '/t', '/f'], { reject: false });
    return;
  }
  for (const pid of [-leader, ...(process.platform === 'linux' ? membersOf(leader) : [])]) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
}

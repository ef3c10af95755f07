// A clock that stands still while the run is suspended by Ctrl-Z. Each thread has its own.

let pausedAt: number | null = null;
let pausedFor = 0;

export function activeSeconds(): number {
  return ((pausedAt ?? performance.now()) - pausedFor) / 1000;
}

export function pauseClock(): void {
  pausedAt ??= performance.now();
}

export function resumeClock(): void {
  if (pausedAt !== null) pausedFor += performance.now() - pausedAt;
  pausedAt = null;
}

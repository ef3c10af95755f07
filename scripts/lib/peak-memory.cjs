// Preloaded by the benchmarks: reports the process's peak resident memory, threads included, in KiB.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');

function peakKibibytes() {
  // On Linux, maxRSS starts from the parent process's peak, so we read /proc there.
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
}

if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  process.on('exit', () => process.stderr.write(`\npeak-memory ${peakKibibytes()}\n`));
}

// The prover with threads that work in this process, so that the test decides which jobs succeed.
import { expect, onTestFinished, test, vi } from 'vitest';
import { prove } from './prove.js';
import { JobRunner } from './threads/job-runner.js';
import { Thread } from './threads/thread.js';

/** Two circles. Clauses refute the simple bound at once, and walks prove a far lower one. */
const POINTS = [1e6, 1e5].flatMap((radius) =>
  Array.from({ length: 30 }, (_, k) => ({
    x: Math.round(radius * Math.cos(k / 4.8)),
    y: Math.round(radius * Math.sin(k / 4.8)),
  })),
);

/** Only the first job by clauses is carried out, and walks only after it. */
function proveWith({ walks }) {
  const runner = new JobRunner(POINTS);
  let hasRefuted = false;
  const perform = async (job) => {
    if (job.kind === 'walks') return walks && hasRefuted ? runner.perform(job) : { steps: 0 };
    if (hasRefuted) return { steps: 0, isHopeless: true };
    hasRefuted = true;
    return runner.perform(job, () => {});
  };
  const hire = vi.spyOn(Thread, 'hire').mockReturnValue({ perform, release: async () => {} });
  onTestFinished(() => hire.mockRestore());
  return prove({ z0: 90, points: POINTS }, null, { time: 100 });
}

test('an argument is given for the bound that it proves, and not for a lower one that walks find later', async () => {
  const byClauses = await proveWith({ walks: false });
  expect(byClauses.argument.limit).toBe(byClauses.bound.cosine);
  const byWalks = await proveWith({ walks: true });
  expect(byWalks.bound.degrees).toBeLessThan(byClauses.bound.degrees);
  expect(byWalks.argument).toBeNull();
});

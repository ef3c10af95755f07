import { expect, test } from 'vitest';
import { ReachableCases } from './reachable.js';

test('a case whose best route has exactly Z0 is reachable', async () => {
  // Every route through a grid of 3 × 3 has a turn of 90° or less, and a spiral has no sharper one.
  const drawn = await new ReachableCases(7).next({ n: 9, z0: 90, shape: 'grid' }, () => {});
  expect(drawn.seed).toBe(7);
});

test('each case has its own 1000 seeds, however many the earlier ones took', async () => {
  const cases = new ReachableCases(1);
  const hopeless = { n: 9, z0: 179 };
  for (const draws of [1000, 2000]) {
    await expect(cases.next(hopeless, () => {})).rejects.toThrow(/1000 seeds .* disc case of 9/);
    expect(cases.draws).toBe(draws);
  }
});

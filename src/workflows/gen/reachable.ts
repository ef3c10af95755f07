// Draws cases until the solver reaches Z0 on one. The solver gets one thread and a fixed number of steps, so the result
// is the same on a slow machine.
import { createHash } from 'node:crypto';
import { AerobaticsError } from '../../common/errors.js';
import { generate } from '../../generate/generate.js';
import type { Recipe } from '../../generate/plan.js';
import { nthSeed } from '../../generate/seed.js';
import { simpleBound } from '../../solve/proof/simple-bound.js';
import { solve } from '../../solve/solve.js';
import type { Instance } from '../../task/instance.js';

export interface Drawn {
  instance: Instance;
  seed: number;
}

const SOLVER_STEPS = 500_000;
/** How many seeds are tried for one case. Most hopeless draws fail the simple bound, which costs next to nothing. */
const MAX_DRAWS = 1000;
/**
 * A case is given up after this many searches. Small inputs are quick, so they get more: as many as have
 * MAX_SEARCHED_POINTS points in all.
 */
const MIN_SEARCHES = 25;
const MAX_SEARCHED_POINTS = 2000;

async function solverReachesZ0(instance: Instance): Promise<boolean> {
  const decided = new AbortController();
  const { z } = await solve(instance, {
    seed: 0,
    threads: 1,
    steps: SOLVER_STEPS,
    signal: decided.signal,
    onProgress(best) {
      if (best.z >= instance.z0 || best.upperBound < instance.z0) decided.abort();
    },
  });
  return z >= instance.z0;
}

/** A key that is the same for the same points in any order. */
function keyOf({ z0, points }: Instance): string {
  const places = points.map(({ x, y }) => `${x} ${y}`).sort();
  return createHash('sha256')
    .update(`${z0}\n${places.join('\n')}`)
    .digest('base64');
}

/** Tries each seed once, in order, and never gives the same points twice. */
export class ReachableCases {
  draws = 0;
  private readonly seen = new Set<string>();

  constructor(private readonly firstSeed: number) {}

  /** Throws when Z0 looks hopeless. `onDraw` is called for each seed. */
  async next(recipe: Recipe, onDraw: () => void): Promise<Drawn> {
    const drawsBefore = this.draws;
    let searchesLeft = Math.max(MIN_SEARCHES, MAX_SEARCHED_POINTS / recipe.n);
    while (this.draws - drawsBefore < MAX_DRAWS && searchesLeft > 0) {
      const seed = nthSeed(this.firstSeed, this.draws);
      this.draws++;
      onDraw();
      const instance = generate({ ...recipe, seed });
      const key = keyOf(instance);
      if (this.seen.has(key) || simpleBound(instance.points) < instance.z0) continue;
      this.seen.add(key);
      searchesLeft--;
      if (await solverReachesZ0(instance)) return { instance, seed };
    }
    const { n, z0, shape = 'disc' } = recipe;
    throw new AerobaticsError(
      `gave up: ${this.draws - drawsBefore} seeds in a row gave no new ${shape} of ${n} points on which the solver reaches Z0 = ${z0}; ` +
        'lower --z0, or use --shape planted, which always reaches it',
    );
  }
}

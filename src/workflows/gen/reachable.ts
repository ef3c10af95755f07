// Draws cases until the solver reaches Z0 on one. The solver gets one thread and a fixed number of steps, so the result
// is the same on a slow machine.
import { createHash } from 'node:crypto';
import { AerobaticsError } from '../../common/errors.js';
import { generate } from '../../generate/generate.js';
import type { Recipe } from '../../generate/plan.js';
import { nthSeed } from '../../generate/seed.js';
import { simpleBound } from '../../solve/proof/simple-bound.js';
import { solve } from '../../solve/solve.js';
import type { Instance, Route } from '../../task/instance.js';
import { MAX_Z0, MIN_Z0 } from '../../task/limits.js';

export interface Drawn {
  instance: Instance;
  seed: number;
  /** It reaches Z0. */
  route: Route;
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

const REPEATABLE = { seed: 0, threads: 1, steps: SOLVER_STEPS };

async function routeReachingZ0(instance: Instance): Promise<Route | null> {
  const decided = new AbortController();
  const { z, route } = await solve(instance, {
    ...REPEATABLE,
    signal: decided.signal,
    onProgress(best) {
      if (best.z >= instance.z0 || best.upperBound < instance.z0) decided.abort();
    },
  });
  return z >= instance.z0 ? route : null;
}

/** The seed's points, with the solver's Z, rounded down, for their Z0. */
export async function drawWithTightZ0(recipe: Recipe, seed: number): Promise<Drawn> {
  const drawn = generate({ ...recipe, seed });
  const { z, route } = await solve(drawn, { ...REPEATABLE, maximize: true });
  return { instance: { ...drawn, z0: Math.max(MIN_Z0, Math.min(MAX_Z0, Math.floor(z))) }, seed, route };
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
      const route = await routeReachingZ0(instance);
      if (route) return { instance, seed, route };
    }
    const { n, z0, shape = 'disc' } = recipe;
    throw new AerobaticsError(
      `gave up: ${this.draws - drawsBefore} seeds in a row gave no new ${shape} of ${n} points on which the solver reaches Z0 = ${z0}; ` +
        'lower --z0, or use --shape planted, which always reaches it',
    );
  }
}

// Draws cases until the solver reaches Z0 on one. The solver gets one thread and a fixed number of steps, so the result
// is the same on a slow machine.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { AerobaticsError } from '../../common/errors.js';
import { generate, type GenerateOptions } from '../../generate/generate.js';
import { optionsFor, type Recipe } from '../../generate/plan.js';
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

async function reachingZ0(instance: Instance, seed: number): Promise<Drawn | null> {
  const decided = new AbortController();
  const { z, route } = await solve(instance, {
    ...REPEATABLE,
    signal: decided.signal,
    onProgress(best) {
      if (best.z >= instance.z0 || best.upperBound < instance.z0) decided.abort();
    },
  });
  return z >= instance.z0 ? { instance, seed, route } : null;
}

/** The instance with the solver's Z, rounded down, for its Z0. Null if there is no such Z0 for this seed. */
async function withTightZ0(options: GenerateOptions): Promise<Drawn | null> {
  const tried = new Set<number>();
  // A planted flight changes with Z0, so it is drawn again until the seed and the Z0 give these very points.
  const { seed } = options;
  let { z0 } = options;
  while (!tried.has(z0)) {
    tried.add(z0);
    const drawn = generate({ ...options, z0 });
    const { z, route } = await solve(drawn, { ...REPEATABLE, maximize: true });
    z0 = Math.max(MIN_Z0, Math.min(MAX_Z0, Math.floor(z)));
    const instance = generate({ ...options, z0 });
    if (isDeepStrictEqual(instance.points, drawn.points)) return { instance, seed, route };
  }
  return null;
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

  /** With `tightensZ0`, each case gets the Z0 that the solver reaches. */
  constructor(
    private readonly firstSeed: number,
    private readonly tightensZ0 = false,
  ) {}

  /** Throws when Z0 looks hopeless. `onDraw` is called for each seed. */
  async next(recipe: Recipe, onDraw: () => void): Promise<Drawn> {
    const drawsBefore = this.draws;
    let searchesLeft = Math.max(MIN_SEARCHES, MAX_SEARCHED_POINTS / (recipe.maxN ?? recipe.n));
    while (this.draws - drawsBefore < MAX_DRAWS && searchesLeft > 0) {
      const seed = nthSeed(this.firstSeed, this.draws);
      this.draws++;
      onDraw();
      const options = optionsFor(recipe, seed);
      const instance = generate(options);
      const open = this.tightensZ0 ? { ...instance, z0: MIN_Z0 } : instance;
      const key = keyOf(open);
      if (this.seen.has(key) || (!this.tightensZ0 && simpleBound(instance.points) < instance.z0)) continue;
      this.seen.add(key);
      searchesLeft--;
      const drawn = this.tightensZ0 ? await withTightZ0(options) : await reachingZ0(instance, seed);
      if (drawn) return drawn;
    }
    const { n, maxN, z0, shape = 'disc' } = recipe;
    const wanted = `${shape} case of ${maxN === undefined ? n : `${n} to ${maxN}`} points`;
    const failure = `gave up: ${this.draws - drawsBefore} seeds in a row gave no new ${wanted}`;
    if (this.tightensZ0) throw new AerobaticsError(`${failure}; choose another --shape`);
    throw new AerobaticsError(
      `${failure} on which the solver reaches Z0 = ${z0}; lower --z0, or use --shape planted, which always reaches it`,
    );
  }
}

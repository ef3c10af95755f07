// Generates cases until the solver reaches Z0 on one of them. The solver runs with one thread and a fixed number of
// steps, so the result does not depend on the machine's speed.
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
  /** A route whose Z is at least the instance's Z0. */
  route: Route;
}

const SOLVER_STEPS = 500_000;
/** The most seeds to try for one case. It can be high, since a cheap upper bound rejects most hopeless seeds. */
const MAX_DRAWS = 1000;
/** A case gets MAX_SEARCHED_POINTS / N solver runs, but at least MIN_SEARCHES, before `gen` gives up on it. */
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

/** Generates an instance whose Z0 is the solver's Z, rounded down. Returns null if no Z0 works for this seed. */
async function withTightZ0(options: GenerateOptions): Promise<Drawn | null> {
  const tried = new Set<number>();
  // The points of the `planted` shape depend on Z0, so this repeats until the new Z0 regenerates the solved points.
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

/** Returns a hash of Z0 and the points that does not depend on the order of the points. */
function keyOf({ z0, points }: Instance): string {
  const places = points.map(({ x, y }) => `${x} ${y}`).sort();
  return createHash('sha256')
    .update(`${z0}\n${places.join('\n')}`)
    .digest('base64');
}

/** Finds cases on which the solver reaches Z0. It tries consecutive seeds, and never returns a point set twice. */
export class ReachableCases {
  draws = 0;
  private readonly seen = new Set<string>();

  /** If `tightensZ0` is true, each case's Z0 is set to the Z that the solver reaches, rounded down. */
  constructor(
    private readonly firstSeed: number,
    private readonly tightensZ0 = false,
  ) {}

  /** Returns the next suitable case, or throws after too many failed seeds. `onDraw` is called for each seed. */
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
      `${failure} on which the solver reaches Z0 = ${z0}; lower --z0, or use --shape planted, on which Z0 is always reachable`,
    );
  }
}

// Draws the points of each wanted case.
import { formatInput } from '../../format/input.js';
import { generate } from '../../generate/generate.js';
import type { Recipe } from '../../generate/plan.js';
import { nthSeed } from '../../generate/seed.js';
import { ReachDoubts } from './reach-doubts.js';

export interface WantedCase {
  recipe: Recipe;
  /** What messages call it. */
  label: string;
  deliver: (text: string) => void;
}

/** Case k gets the k-th seed. Returns what is known of the cases whose Z0 may be out of reach. */
export function drawEachOnce(cases: readonly WantedCase[], firstSeed: number): ReachDoubts {
  const doubts = new ReachDoubts();
  cases.forEach(({ recipe, label, deliver }, index) => {
    const instance = generate({ ...recipe, seed: nthSeed(firstSeed, index) });
    doubts.add(label, instance, recipe.shape);
    deliver(formatInput(instance));
  });
  return doubts;
}

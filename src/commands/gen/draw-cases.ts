// Draws the points of each wanted case.
import { formatInput } from '../../format/input.js';
import { generate, type GenerateOptions } from '../../generate/generate.js';
import { isVaried, optionsFor, type Recipe } from '../../generate/plan.js';
import { nthSeed } from '../../generate/seed.js';
import { ReachDoubts } from './reach-doubts.js';

export interface WantedCase {
  recipe: Recipe;
  /** What messages call it. */
  label: string;
  deliver: (text: string) => void;
}

/** The options of `gen` that make this case again alone. */
export function flagsFor({ n, z0, shape, seed }: Required<GenerateOptions>): string {
  return `--n ${n} --z0 ${z0} --shape ${shape} --seed ${seed}`;
}

/** Case k gets the k-th seed. Returns what is known of the cases whose Z0 may be out of reach. */
export function drawEachOnce(
  cases: readonly WantedCase[],
  firstSeed: number,
  inform: (line: string) => void,
): ReachDoubts {
  const doubts = new ReachDoubts();
  cases.forEach(({ recipe, label, deliver }, index) => {
    const options = optionsFor(recipe, nthSeed(firstSeed, index));
    const instance = generate(options);
    doubts.add(label, instance, options.shape);
    deliver(formatInput(instance));
    if (isVaried(recipe)) inform(`${label}: ${flagsFor(options)}`);
  });
  return doubts;
}

// Generates the requested cases, one per seed, without running the solver.
import { formatInput } from '../../format/input.js';
import { generate, type GenerateOptions } from '../../generate/generate.js';
import { isVaried, optionsFor, type Recipe } from '../../generate/plan.js';
import { nthSeed } from '../../generate/seed.js';
import { UnreachableCases } from './unreachable-cases.js';

export interface WantedCase {
  recipe: Recipe;
  /** The name of the case in messages to the user. */
  label: string;
  deliver: (text: string) => void;
}

/** Returns the `gen` options that regenerate just this case. */
export function flagsFor({ n, z0, shape, seed }: Required<GenerateOptions>): string {
  return `--n ${n} --z0 ${z0} --shape ${shape} --seed ${seed}`;
}

/** Generates case k from seed `firstSeed` + k. Returns a record of the cases whose Z0 may be unreachable. */
export function drawEachOnce(
  cases: readonly WantedCase[],
  firstSeed: number,
  inform: (line: string) => void,
): UnreachableCases {
  const unreachable = new UnreachableCases();
  cases.forEach(({ recipe, label, deliver }, index) => {
    const options = optionsFor(recipe, nthSeed(firstSeed, index));
    const instance = generate(options);
    unreachable.add(label, instance, options.shape);
    deliver(formatInput(instance));
    if (isVaried(recipe)) inform(`${label}: ${flagsFor(options)}`);
  });
  return unreachable;
}

// `npm test` takes a sample of each long test. `npm test -- --mode thorough`, which .ci/run calls, takes all of it.
import { inject } from 'vitest';

const SAMPLED_SHARE = 0.2;

export const isThorough = inject('isThorough');

/** Returns the whole amount in the thorough test mode, and a fixed share of it in the quick mode. */
export const partOf = (amount) => (isThorough ? amount : Math.ceil(SAMPLED_SHARE * amount));

/** The options of a property that has this many runs in the thorough tier. */
export const sampled = (numRuns) => ({ numRuns: partOf(numRuns) });

/** The first few of a list, or all of it in the thorough tier. */
export const someOf = (cases) => cases.slice(0, partOf(cases.length));

import { listed } from '../../common/text.js';
import type { ReachDoubts } from '../../workflows/gen/reach-doubts.js';
import { boundInDegrees } from '../numbers.js';

function describeHopeless({ hopeless }: ReachDoubts): string {
  if (hopeless.length > 1) return `${listed(hopeless.map(({ label }) => label))} cannot reach Z0`;
  const [{ label, z0, bound }] = hopeless;
  return `${label} cannot reach Z0 = ${z0}: no route does better than ${boundInDegrees(bound, 2)}`;
}

/** One line, or null if every case is likely to reach Z0. */
export function describeDoubts(doubts: ReachDoubts): string | null {
  const advice = '--reachable draws until the solver reaches it';
  if (doubts.hopeless.length === 0) return doubts.isAnyOpen ? `Z0 may be out of reach; ${advice}` : null;
  return `${describeHopeless(doubts)}${doubts.isAnyOpen ? ', and others may not' : ''}; ${advice}`;
}

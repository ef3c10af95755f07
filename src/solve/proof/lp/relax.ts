// One node of a proof: tries to drive the dual over 0 under the present conditions.
import { RELAX } from '../../tuning.js';
import type { CornerLp } from './corner-lp.js';
import { crowdedSets } from './crowded-sets.js';

/** How far the live arcs reach once the prices have settled. */
export function nearReach({ corners }: CornerLp): number {
  return RELAX.NEAR_REACH + RELAX.REACH_PER_CORNER * corners.length;
}

/** At temperature 1 the dual is minus the entropy of the fractional route. Goes on for as long as that falls briskly. */
function settle(lp: CornerLp, reach: number): boolean {
  for (let stage = 0, gain = Infinity; ; stage++) {
    const value = lp.value();
    if (value > RELAX.MARGIN) return true;
    if (gain < -RELAX.BRISK * value || stage === RELAX.MAX_STAGES) return false;
    const before = lp.softValue;
    lp.improve(RELAX.STEPS, reach);
    gain = lp.softValue - before;
  }
}

/** Cooling takes away the entropy's share in the gap. That is of use for as long as more than two ends are wanted. */
function cool(lp: CornerLp): boolean {
  for (let temperature = 1; temperature > RELAX.COLDEST; temperature *= RELAX.COOLING) {
    lp.improve(RELAX.COOLING_STEPS, RELAX.FAR_REACH, temperature, temperature * RELAX.COOLING);
    if (lp.value() > RELAX.MARGIN) return true;
    if (lp.ends < RELAX.ENOUGH_ENDS) break;
  }
  return false;
}

/** True when the prices refute the node. Otherwise they are left settled, and `shares` can guide a split. */
export function relax(lp: CornerLp): boolean {
  const reach = lp.side.conditions.length === 0 ? RELAX.FAR_REACH : nearReach(lp);
  for (let round = 1; ; round++) {
    if (settle(lp, reach)) return true;
    const hasNewCuts =
      lp.hasEveryVertex && round < RELAX.MAX_CUT_ROUNDS && lp.side.forbidCycles(crowdedSets(lp.shares()));
    if (!hasNewCuts) break;
  }
  const restore = lp.save();
  if (cool(lp)) return true;
  restore();
  lp.value();
  lp.improve(1, reach);
  return false;
}

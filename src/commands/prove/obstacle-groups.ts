// Splits the points of a proof into groups, each of which gets one close-up picture. Points that compete for the same
// neighbours are in the same group.
import { inferencesOf, type Argument } from '../../solve/proof/argument/argument.js';
import { verticesOf } from '../../solve/proof/clause-certificate.js';
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

export interface ObstacleGroup {
  /** The vertices whose turns the argument is about. */
  corners: number[];
  /** The corners, together with every vertex that a corner may be joined to. */
  vertices: number[];
  /** The edges from each corner to its possible neighbours, without duplicates. */
  edges: [number, number][];
  /** For each corner that cannot make a wide enough angle, the three vertices of the widest angle that it can make. */
  widest: [number, number, number][];
}

/** If a corner has more possible neighbours than this, it is hardly constrained, so its neighbours are not drawn. */
const MAX_DRAWN_NEIGHBOURS = 12;

/** The widest of the angles at v that have one arm towards a vertex of `firsts`. */
function widestAngleAt(points: readonly Point[], v: number, firsts: Iterable<number>): [number, number, number] {
  let widest: [number, number, number] = [v, v, v];
  let smallestCosine = Infinity;
  for (const a of firsts) {
    for (let b = 0; b < points.length; b++) {
      // If a or b is v itself, the cosine is NaN, and the comparison below skips it.
      const cosine = cosineAt(points[v], points[a], points[b]);
      if (!(cosine < smallestCosine)) continue;
      smallestCosine = cosine;
      widest = [a, v, b];
    }
  }
  return widest;
}

function merged(groups: readonly ObstacleGroup[]): ObstacleGroup {
  return {
    corners: [...new Set(groups.flatMap(({ corners }) => corners))],
    vertices: [...new Set(groups.flatMap(({ vertices }) => vertices))],
    edges: [...new Map(groups.flatMap(({ edges }) => edges).map((edge) => [edge.join(), edge])).values()],
    widest: groups.flatMap(({ widest }) => widest),
  };
}

/** The groups with the most edges come first, because the most points compete for neighbours there. */
export function obstacleGroupsOf(points: readonly Point[], argument: Argument): ObstacleGroup[] {
  const facts = new Map(inferencesOf(argument).map(({ source, clause }) => [source, clause]));
  let groups: ObstacleGroup[] = [];
  for (const [fact, clause] of facts) {
    if (fact.kind !== 'needs' && fact.kind !== 'partner') continue;
    const { v } = fact;
    const mentioned = clause.flatMap((literal) => verticesOf(points.length, literal)).filter((w) => w !== v);
    const neighbours = mentioned.length <= MAX_DRAWN_NEIGHBOURS ? mentioned : [];
    const arms = fact.kind === 'partner' ? [fact.w] : points.keys();
    const hasNoWideAngle = mentioned.length === (fact.kind === 'partner' ? 1 : 0);
    const widest = hasNoWideAngle ? [widestAngleAt(points, v, arms)] : [];
    const own: ObstacleGroup = {
      corners: [v],
      vertices: [v, ...neighbours, ...widest.flat()],
      edges: neighbours.map((w) => [Math.min(v, w), Math.max(v, w)]),
      widest,
    };
    const isShared = ({ vertices }: ObstacleGroup) => vertices.some((w) => own.vertices.includes(w));
    groups = [...groups.filter((group) => !isShared(group)), merged([...groups.filter(isShared), own])];
  }
  return groups.sort((a, b) => b.edges.length - a.edges.length);
}

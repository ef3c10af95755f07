// The check behind bounds by prices; walk-certificate.ts has the other kind. It trusts nothing that
// it is given, decides turns by the grader's cosines, and adds only integers. Tested on damaged certificates.
//
// On a route each vertex makes two different choices: its two neighbours, or one neighbour and, as an end, itself.
// Let v pay a price for choosing w, and w receive that price for choosing v. Then all payments on a route add up to 0.
// So if the least that each vertex can pay adds up to more than 0, there is no route.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

/** Splits all routes in two: those where `vertex` chooses none of `choices`, and those where it chooses some. */
export interface Split {
  vertex: number;
  choices: ReadonlySet<number>;
}

export interface Prices {
  /** For some vertices, the corners: what they pay for each other vertex. Of two corners the lower one's price counts. */
  ofCorner: ReadonlyMap<number, Int32Array>;
  /** A route has fewer edges within a set than the set has vertices. Each such edge costs the toll at both its ends. */
  tolls: readonly { within: ReadonlySet<number>; toll: number }[];
}

export type Certificate = Prices | (Split & { ifNone: Certificate; ifSome: Certificate });

export type Condition = Split & { isChosen: boolean };

/** With at most so many tolls of at most 2³¹, no sum here passes 2⁵³. */
const MAX_TOLLS = 1000;

function pricesAt(v: number, n: number, { ofCorner, tolls }: Prices): Float64Array {
  const prices = new Float64Array(n);
  prices.set(ofCorner.get(v) ?? []);
  for (const [w, theirs] of ofCorner) if (w < v || !ofCorner.has(v)) prices[w] = -theirs[v];
  for (const { within, toll } of tolls) if (within.has(v)) for (const w of within) prices[w] += toll;
  prices[v] = 0;
  return prices;
}

/** The least sum of two different choices that `mayPair` accepts, trying the cheapest first. */
function leastPair(
  prices: Float64Array,
  cheapestFirst: readonly number[],
  mayPair: (a: number, b: number) => boolean,
): number {
  let least = Infinity;
  for (let first = 0; first < cheapestFirst.length; first++) {
    for (let second = first + 1; second < cheapestFirst.length; second++) {
      const sum = prices[cheapestFirst[first]] + prices[cheapestFirst[second]];
      if (sum >= least) break;
      if (mayPair(cheapestFirst[first], cheapestFirst[second])) least = sum;
    }
  }
  return least;
}

/** At most what v pays as an inner vertex, and as an end. Only a corner's turn and conditions are looked at. */
function leastPayments(
  points: readonly Point[],
  limit: number,
  v: number,
  leaf: Prices,
  conditions: readonly Condition[],
) {
  const prices = pricesAt(v, points.length, leaf);
  if (!leaf.ofCorner.has(v)) {
    let [least, next] = [Infinity, Infinity];
    prices.forEach((price, w) => {
      if (w !== v && price < next) [least, next] = price < least ? [price, least] : [least, price];
    });
    return { inner: least + next, end: least };
  }
  const own = conditions.filter(({ vertex }) => vertex === v);
  const meetsConditions = (a: number, b: number) =>
    own.every(({ choices, isChosen }) => (choices.has(a) || choices.has(b)) === isChosen);
  const others = [...points.keys()].filter((w) => w !== v).sort((a, b) => prices[a] - prices[b]);
  const onlyNeighbour = others.find((w) => meetsConditions(v, w));
  return {
    inner: leastPair(
      prices,
      others,
      (a, b) => cosineAt(points[v], points[a], points[b]) < limit && meetsConditions(a, b),
    ),
    end: onlyNeighbour === undefined ? Infinity : prices[onlyNeighbour],
  };
}

function isWellFormed({ ofCorner, tolls }: Prices, n: number): boolean {
  const isVertex = (v: number) => Number.isInteger(v) && v >= 0 && v < n;
  return (
    [...ofCorner].every(([v, prices]) => isVertex(v) && prices instanceof Int32Array && prices.length === n) &&
    tolls.length <= MAX_TOLLS &&
    tolls.every(
      ({ within, toll }) => toll >= 0 && (toll | 0) === toll && within.size > 0 && [...within].every(isVertex),
    )
  );
}

/** Whether no route that meets the conditions has all its cosines under `limit`. */
export function refutes(
  points: readonly Point[],
  limit: number,
  certificate: Certificate,
  conditions: readonly Condition[] = [],
): boolean {
  // No cosine is under NaN, so every turn would seem too sharp.
  if (Number.isNaN(limit)) return false;
  if ('ifNone' in certificate) {
    const { vertex, choices, ifNone, ifSome } = certificate;
    return (
      refutes(points, limit, ifNone, [...conditions, { vertex, choices, isChosen: false }]) &&
      refutes(points, limit, ifSome, [...conditions, { vertex, choices, isChosen: true }])
    );
  }
  if (!isWellFormed(certificate, points.length)) return false;
  // The least total so far with no end, with one and with two.
  let [none, one, two] = [0, Infinity, Infinity];
  for (const v of points.keys()) {
    const { inner, end } = leastPayments(points, limit, v, certificate, conditions);
    [none, one, two] = [none + inner, Math.min(one + inner, none + end), Math.min(two + inner, one + end)];
  }
  return two > certificate.tolls.reduce((most, { within, toll }) => most + 2 * toll * (within.size - 1), 0);
}

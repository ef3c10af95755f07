// One sweep of belief propagation, as search/beliefs.ts explains. It is linear in the arcs, by prefix sums, and works
// out four messages at a time. Tested against a naive sum over all pairs of edges.
import {
  bias,
  first,
  LANES,
  message,
  n,
  ofArc,
  ofEnd,
  reverseOf,
  setVectorAt,
  table,
  vectorAt,
  windowEnd,
  windowStart,
} from './tables';
import { END_WEIGHT } from './tuning';

// These limits keep the messages finite where a vertex has no choice left.
const SMALLEST_ODDS: f32 = 1e-20;
const LARGEST_ODDS: f32 = 1e5;
/**
 * The weight of an edge that has been penalised many times for closing a cycle can underflow a float. A message of 0 would later lead to 0 / 0, so
 * messages are at least this large.
 */
const SMALLEST_MESSAGE: f32 = 1e-30;
const CANCELLATION: f32 = 1e-7;

// The next tables belong to the vertex that is being updated, and are indexed by an arc's offset in that vertex's list.
/**
 * Prefix sums of the incoming messages, going twice around the vertex so that a range can wrap. They are doubles, because
 * the sum over a range is the difference of two of them, which loses precision.
 */
const prefix = table<f64>(2 * n + 1);
/**
 * For each arc, the total weight of everything that can be combined with it: the arcs that continue it, and ending the
 * route at this vertex.
 */
const support = table<f32>(n);
/** For each arc, the message that the vertex receives along it, and the message that the vertex sends back. */
const incoming = table<f32>(n);
const outgoing = table<f32>(n);

/** Returns the sum of all the vertex's messages. */
function sumMessages(base: i32, degree: i32): f64 {
  let total: f64 = 0;
  for (let k = 0; k < degree; k++) {
    total += message[base + k];
    prefix[k + 1] = total;
    outgoing[k] = message[reverseOf[base + k]];
  }
  for (let k = 1; k <= degree; k++) prefix[degree + k] = total + prefix[k];
  return total;
}

/** Returns the total weight of all the pairs of arcs that make an allowed turn at the vertex. */
function sumPairs(base: i32, degree: i32): f64 {
  let pairsTwice: f64 = 0;
  for (let k = 0; k < degree; k++) {
    const continuations = prefix[windowEnd[base + k]] - prefix[windowStart[base + k]];
    support[k] = f32(continuations + END_WEIGHT);
    pairsTwice += message[base + k] * continuations;
  }
  // This zeroes the vector lanes beyond the last arc, so that they add nothing to the sums.
  setVectorAt(support, degree, f32x4.splat(0));
  return pairsTwice / 2;
}

/**
 * Computes one vertex's beliefs and outgoing messages, and returns the summed variance of those beliefs. `perWay` is 1
 * divided by the total weight of all the vertex's possible states.
 */
function updateMessages(base: i32, degree: i32, perWay: f32, strength: f32, pace: f32): f32 {
  const one = f32x4.splat(1);
  let doubt = f32x4.splat(0);
  for (let k = 0; k < degree; k += LANES) {
    const own = vectorAt(message, base + k);
    const earlier = vectorAt(outgoing, k);
    const share = f32x4.mul(vectorAt(support, k), f32x4.splat(perWay));
    const belief = f32x4.mul(own, share);
    const disbelief = f32x4.sub(one, belief);
    const rawOdds = f32x4.div(share, f32x4.pmax(disbelief, f32x4.splat(CANCELLATION)));
    const odds = f32x4.pmax(f32x4.pmin(rawOdds, f32x4.splat(LARGEST_ODDS)), f32x4.splat(SMALLEST_ODDS));
    // The new message is damped by taking its geometric mean with the old message, because undamped messages oscillate.
    const damped = f32x4.mul(f32x4.sqrt(f32x4.mul(odds, vectorAt(bias, base + k))), f32x4.sqrt(earlier));
    const reinforced = f32x4.mul(damped, f32x4.add(one, f32x4.mul(f32x4.splat(strength), belief)));
    const sent = f32x4.pmax(reinforced, f32x4.splat(SMALLEST_MESSAGE));
    // An edge's weight is the product of its two messages. If `pace` is less than 1, the incoming message is scaled to
    // offset part of the change in the outgoing message, so that the edge's weight changes more slowly. Without this,
    // whole regions of a regular pattern oscillate.
    if (pace < 1) {
      const between = f32x4.add(f32x4.mul(f32x4.splat(pace), earlier), f32x4.mul(f32x4.splat(1 - pace), sent));
      setVectorAt(incoming, k, f32x4.mul(own, f32x4.div(earlier, between)));
    }
    setVectorAt(outgoing, k, sent);
    // Lanes beyond the last arc overwrite the beliefs of later vertices. That is harmless, because those vertices write
    // their own beliefs afterwards.
    setVectorAt(ofArc, base + k, belief);
    doubt = f32x4.add(doubt, f32x4.mul(belief, disbelief));
  }
  const firstHalf = f32x4.extract_lane(doubt, 0) + f32x4.extract_lane(doubt, 1);
  return firstHalf + f32x4.extract_lane(doubt, 2) + f32x4.extract_lane(doubt, 3);
}

function sendFrom(v: i32, strength: f32, pace: f32): f32 {
  const base = first[v];
  const degree = first[v + 1] - base;
  // The possible states of v are any allowed pair of edges, any single edge, and no edge. `alone` is the weight of the
  // last two kinds.
  const alone = END_WEIGHT * (sumMessages(base, degree) + END_WEIGHT);
  const perWay = 1 / (sumPairs(base, degree) + alone);
  ofEnd[v] = alone * perWay;

  const doubt = updateMessages(base, degree, f32(perWay), strength, pace);
  for (let k = 0; k < degree; k++) message[reverseOf[base + k]] = outgoing[k];
  if (pace < 1) {
    memory.copy(changetype<usize>(message) + base * sizeof<f32>(), changetype<usize>(incoming), degree * sizeof<f32>());
  }
  return doubt;
}

/**
 * Updates the messages of every vertex once. Returns the summed variance of the beliefs, which measures how undecided
 * they still are.
 */
export function sweep(strength: f32, pace: f32): f64 {
  let doubt: f64 = 0;
  for (let v = 0; v < n; v++) doubt += sendFrom(v, strength, pace);
  return doubt;
}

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
/** An edge that many slits have cut weighs less than a float can hold. Its message must not become 0, and then 0 / 0. */
const SMALLEST_MESSAGE: f32 = 1e-30;
const CANCELLATION: f32 = 1e-7;

// These are about one vertex, and go by an arc's offset in its list.
/** The sums of its messages, for two laps. They are doubles, since a window's sum is the difference of two. */
const prefix = table<f64>(2 * n + 1);
/** The weight of all that can go with an arc: the arcs that continue it, and ending here. */
const support = table<f32>(n);
/** The arc's own message, and the one that goes the other way. */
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

/** Returns the weight of all the pairs of arcs that continue each other. */
function sumPairs(base: i32, degree: i32): f64 {
  let pairsTwice: f64 = 0;
  for (let k = 0; k < degree; k++) {
    const continuations = prefix[windowEnd[base + k]] - prefix[windowStart[base + k]];
    support[k] = f32(continuations + END_WEIGHT);
    pairsTwice += message[base + k] * continuations;
  }
  // The lanes past the last arc then get no belief.
  setVectorAt(support, degree, f32x4.splat(0));
  return pairsTwice / 2;
}

/** Works out the beliefs and the new messages, and returns the doubt. `perWay` is 1 over the weight of all that v can do. */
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
    // Damped by the geometric mean, since undamped messages oscillate.
    const damped = f32x4.mul(f32x4.sqrt(f32x4.mul(odds, vectorAt(bias, base + k))), f32x4.sqrt(earlier));
    const reinforced = f32x4.mul(damped, f32x4.add(one, f32x4.mul(f32x4.splat(strength), belief)));
    const sent = f32x4.pmax(reinforced, f32x4.splat(SMALLEST_MESSAGE));
    // An edge weighs the product of its two messages. Under a pace of 1 the opposite one gives way, so that the two
    // vertices agree sooner than that weight moves. Otherwise whole regions of a regular pattern swing to and fro.
    if (pace < 1) {
      const between = f32x4.add(f32x4.mul(f32x4.splat(pace), earlier), f32x4.mul(f32x4.splat(1 - pace), sent));
      setVectorAt(incoming, k, f32x4.mul(own, f32x4.div(earlier, between)));
    }
    setVectorAt(outgoing, k, sent);
    // Lanes past the last arc belong to the next vertices, which have yet to write their own beliefs.
    setVectorAt(ofArc, base + k, belief);
    doubt = f32x4.add(doubt, f32x4.mul(belief, disbelief));
  }
  const firstHalf = f32x4.extract_lane(doubt, 0) + f32x4.extract_lane(doubt, 1);
  return firstHalf + f32x4.extract_lane(doubt, 2) + f32x4.extract_lane(doubt, 3);
}

function sendFrom(v: i32, strength: f32, pace: f32): f32 {
  const base = first[v];
  const degree = first[v + 1] - base;
  // All that v can do: each pair of edges, each single edge, and nothing.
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

/** Returns the doubt that is left: the summed variance of the beliefs. */
export function sweep(strength: f32, pace: f32): f64 {
  let doubt: f64 = 0;
  for (let v = 0; v < n; v++) doubt += sendFrom(v, strength, pace);
  return doubt;
}

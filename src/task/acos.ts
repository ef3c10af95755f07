// The correctly rounded arc cosine: Newton's method on cos θ = x in BigInt fixed point, rounded once.
// Tested against decimal.js at 80 digits, and against a quadruple-precision table through getAngle.

// Newton's method loses 27 bits near x = ±1. The rest of the 256 is far more than the 113 or so that rounding can need.
const BITS = 256n;
const ONE = 1n << BITS;
const SCALE = Number(ONE);
// Math.acos gives a first guess with about 50 correct bits, and each Newton step doubles that number.
const NEWTON_STEPS = 2;

function toFixedPoint(value: number): bigint {
  return BigInt(Math.round(value * SCALE));
}

/** Computes the cosine and sine of a fixed-point angle from 0 to π by their Taylor series. */
function cosineAndSine(angle: bigint): { cosine: bigint; sine: bigint } {
  let cosine = 0n;
  let sine = 0n;
  let term = ONE;
  let sign = 1n;
  for (let power = 0n; term > 0n; power += 2n) {
    cosine += sign * term;
    term = ((term * angle) >> BITS) / (power + 1n);
    sine += sign * term;
    term = ((term * angle) >> BITS) / (power + 2n);
    sign = -sign;
  }
  return { cosine, sine };
}

/** The double nearest to the arc cosine of x; NaN outside [−1, 1]. */
export function acos(x: number): number {
  if (!(Math.abs(x) <= 1)) return NaN;
  if (x === 1) return 0;
  if (x === -1) return Math.PI;

  const target = toFixedPoint(x);
  let angle = toFixedPoint(Math.acos(x));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const { cosine, sine } = cosineAndSine(angle);
    angle += ((cosine - target) << BITS) / sine;
  }
  // This is the only rounding: Number() rounds to the nearest double, and dividing by a power of two is exact.
  return Number(angle) / SCALE;
}

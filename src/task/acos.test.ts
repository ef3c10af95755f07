import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acos } from './acos.js';
import { sampled } from '../testing/tier.js';

const Precise = Decimal.clone({ precision: 80 });
// toPrecision(100) gives the double's exact value, where String would give a nearby decimal.
const reference = (x) => Number(Precise.acos(x.toPrecision(100)).toString());

test.each([1, -1, 0, 0.5, -0.5, Math.SQRT1_2, 1 - 2 ** -53, -1 + 2 ** -53, 1 - 2 ** -52, 2 ** -60, -1e-15])(
  'equals an 80-digit arc cosine at %d',
  (x) => expect(acos(x)).toBe(reference(x)),
);

test('equals an 80-digit arc cosine across the range and near both ends', () => {
  const unit = fc.noBias(fc.integer({ min: 0, max: 2 ** 53 - 1 })).map((k) => k / 2 ** 53);
  fc.assert(
    fc.property(unit, fc.constantFrom(0, 0, 0, 10, 25, 45), fc.constantFrom(1, -1), (u, shift, sign) => {
      const x = sign * (1 - u / 2 ** shift);
      expect(acos(x)).toBe(reference(x));
    }),
    sampled(400),
  );
});

test.each([1.0000001, -2, NaN])('is NaN at %d', (x) => expect(acos(x)).toBeNaN());

// Generators of random values for the property-based tests.
import fc from 'fast-check';

/** Valid instances with coordinates up to `reach`. A small reach gives collinear points and ties. */
export function instances({ reach = 7_000_000, maxN = 12 } = {}) {
  const coordinate = fc.integer({ min: -reach, max: reach });
  const point = fc.tuple(coordinate, coordinate).map(([x, y]) => ({ x, y }));
  const points = fc.uniqueArray(point, {
    minLength: 3,
    maxLength: maxN,
    size: 'max',
    selector: ({ x, y }) => `${x} ${y}`,
  });
  return fc.tuple(fc.integer({ min: 1, max: 179 }), points).map(([z0, points]) => ({ z0, points }));
}

/** A valid file with a few pieces cut out or put in. */
export function damaged(text) {
  const piece = fc.oneof(
    fc.constantFrom(
      '',
      '\n',
      '\r',
      ' ',
      '0',
      '-',
      '+',
      '.',
      ',',
      '7',
      '\0',
      '\x1b[2J',
      '\x1a',
      '°',
      '<&"',
      '\ufeff',
      'translate:',
    ),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const edit = fc.tuple(fc.nat(text.length), fc.nat(3), piece);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      Buffer.from(edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text)),
    );
}

/** Ordinary points, and degenerate ones: tiny grids, exact lines, and lines too thin for rounded directions. */
export function hardPointSets(maxN) {
  const pointsOf = (reach) => instances({ reach, maxN }).map(({ points }) => points);
  return fc.oneof(
    fc.noBias(pointsOf(7_000_000)),
    pointsOf(2),
    pointsOf(5),
    pointsOf(3).map((points) => points.map(({ x, y }) => ({ x: 7 * x + y, y: 14 * x + 2 * y }))),
    pointsOf(3).map((points) => points.map(({ x, y }) => ({ x: 3_000_000 * x, y }))),
    pointsOf(2).map((points) => points.map(({ x, y }) => ({ x: 3_000_000 * x + y, y: 3_000_000 * y - x * x }))),
  );
}

// Answers found without any of the solver's or the grader's code.
const cosine = (a, v, b) => {
  const [ux, uy, wx, wy] = [a.x - v.x, a.y - v.y, b.x - v.x, b.y - v.y];
  return Math.max(-1, Math.min(1, (ux * wx + uy * wy) / Math.sqrt((ux * ux + uy * uy) * (wx * wx + wy * wy))));
};

/** The smallest possible largest cosine of a route, by trying every order that could still win. */
export function bruteForceCosine(points) {
  let best = Infinity;
  const extend = (path, largest) => {
    if (largest >= best) return;
    if (path.length === points.length) best = largest;
    for (const next of points.filter((point) => !path.includes(point))) {
      extend([...path, next], path.length < 2 ? -1 : Math.max(largest, cosine(path.at(-2), path.at(-1), next)));
    }
  };
  extend([], -1);
  return best;
}

/** Whether some route has all its cosines under `limit`, by a depth-first search that remembers its dead ends. */
export function hasRouteUnder(points, limit) {
  const n = points.length;
  const deadEnds = new Set();
  const canFinish = (a, v, left) => {
    const state = (left * n + a) * n + v;
    if (left === 0 || deadEnds.has(state)) return left === 0;
    deadEnds.add(state);
    return points.some(
      (next, b) => (left >> b) & 1 && cosine(points[a], points[v], next) < limit && canFinish(v, b, left ^ (1 << b)),
    );
  };
  return points.some((_, a) => points.some((_, v) => a !== v && canFinish(a, v, (2 ** n - 1) ^ (1 << a) ^ (1 << v))));
}

/** The largest cosine of a route of checkpoint numbers. */
export function cosineOfRoute(points, route) {
  const stops = route.map((checkpoint) => points[checkpoint - 1]);
  return Math.max(...stops.slice(2).map((next, at) => cosine(stops[at], stops[at + 1], next)));
}

/** Every order of the vertices that has all its cosines under `limit`. */
export function routesUnder(points, limit, path = []) {
  if (path.length === points.length) return [path];
  const isAllowed = (v) => path.length < 2 || cosine(points[path.at(-2)], points[path.at(-1)], points[v]) < limit;
  const next = [...points.keys()].filter((v) => !path.includes(v) && isAllowed(v));
  return next.flatMap((v) => routesUnder(points, limit, [...path, v]));
}

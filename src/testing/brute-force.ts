/** The smallest possible largest cosine of a route, by trying every order that could still win. */
export function bruteForceCosine(points) {
  const cosine = (a, v, b) => {
    const [ux, uy, wx, wy] = [a.x - v.x, a.y - v.y, b.x - v.x, b.y - v.y];
    return Math.max(-1, Math.min(1, (ux * wx + uy * wy) / Math.sqrt((ux * ux + uy * uy) * (wx * wx + wy * wy))));
  };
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

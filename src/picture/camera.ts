// From the task's plane (y up) to pixels (y down), with one scale for both axes.

export type Pair = readonly [x: number, y: number];

export interface Camera {
  /** The side of the square picture, in pixels. */
  size: number;
  centre: Pair;
  /** Pixels per unit. */
  scale: number;
}

/** Room for the labels, in pixels. */
const MARGIN = 40;

export function fitCamera(points: readonly Pair[], size: number): Camera {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  const left = Math.min(...xs);
  const right = Math.max(...xs);
  const bottom = Math.min(...ys);
  const top = Math.max(...ys);
  const scale = (size - 2 * Math.min(MARGIN, size / 10)) / Math.max(right - left, top - bottom);
  return { size, centre: [(left + right) / 2, (bottom + top) / 2], scale };
}

export function toScreen({ size, centre, scale }: Camera, [x, y]: Pair): Pair {
  return [size / 2 + (x - centre[0]) * scale, size / 2 - (y - centre[1]) * scale];
}

export function isOnScreen({ size }: Camera, [x, y]: Pair): boolean {
  return x >= 0 && x <= size && y >= 0 && y <= size;
}

/** Moves the picture by dx and dy pixels. */
export function panned(camera: Camera, [dx, dy]: Pair): Camera {
  const { centre, scale } = camera;
  return { ...camera, centre: [centre[0] - dx / scale, centre[1] + dy / scale] };
}

/** What lies under the pixel `anchor` stays there. */
export function zoomed(camera: Camera, factor: number, anchor: Pair): Camera {
  const dx = anchor[0] - camera.size / 2;
  const dy = anchor[1] - camera.size / 2;
  return panned({ ...camera, scale: camera.scale * factor }, [dx * (1 - factor), dy * (1 - factor)]);
}

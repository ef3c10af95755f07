// The picture of the chosen case. Gestures change the state's camera.
import { fitCamera, isOnScreen, panned, toScreen, zoomed, type Camera, type Pair } from '../../picture/camera.js';
import { drawRoute } from '../../picture/draw-route.js';
import type { CaseView } from '../../picture/view-model.js';
import { byId } from './dom.js';
import { listenForGestures, type Gestures } from './gestures.js';
import type { State, Update } from './state.js';
import { describeCheckpoint } from './wording.js';

const HOVER_RADIUS = 16;
/** The zoom limits, relative to the whole picture. Further in, browsers lose precision. */
const MIN_ZOOM = 0.5;
const MAX_ZOOM = 5000;

export class RouteMap implements Gestures {
  private readonly svg = byId<SVGElement>('map');
  private readonly tip = byId('tip');

  constructor(
    private readonly current: () => State & { view: CaseView; turnAt: number | null },
    private readonly update: Update,
  ) {
    listenForGestures(this.svg, this);
    new ResizeObserver(() => this.draw()).observe(this.svg);
  }

  draw(): void {
    const { view, turnAt, flownTo } = this.current();
    this.tip.hidden = true;
    this.svg.classList.toggle('is-zoomed', this.isZoomed());
    const camera = this.camera();
    // Printing resizes the map without redrawing it, so the drawing must scale.
    this.svg.setAttribute('viewBox', `0 0 ${camera.size} ${camera.size}`);
    this.svg.innerHTML = drawRoute(view, camera, { turn: turnAt ?? undefined, flownTo: flownTo ?? undefined });
  }

  fit(): void {
    this.update({ camera: null, turn: null });
  }

  isZoomed(): boolean {
    return this.camera().scale > 1.01 * this.fitted().scale;
  }

  pan(by: Pair): void {
    this.update({ camera: panned(this.camera(), by) });
  }

  zoom(factor: number, anchor?: Pair): void {
    const camera = this.camera();
    const centre: Pair = [camera.size / 2, camera.size / 2];
    this.update({ camera: zoomed(camera, this.limited(camera.scale * factor) / camera.scale, anchor ?? centre) });
  }

  point(at: Pair | null): void {
    const { tip } = this;
    const { view } = this.current();
    const camera = this.camera();
    const nearest =
      at &&
      this.checkpointNear(
        at,
        view.points.map((_, index) => index + 1),
      );
    tip.hidden = nearest === null;
    if (nearest === null) return;
    const [x, y] = toScreen(camera, view.points[nearest - 1]);
    tip.textContent = describeCheckpoint(view, nearest);
    tip.style.left = `${Math.max(0, Math.min(camera.size - tip.offsetWidth, x - tip.offsetWidth / 2))}px`;
    tip.style.top = `${y - tip.offsetHeight - 10}px`;
  }

  /** Selects the marked turn under the pointer, and leaves the camera where it is. */
  select(at: Pair): void {
    const { flight } = this.current().view;
    const marked = flight?.route.filter(
      (_, position) => flight.severities[position] !== null || position === flight.sharpest[0],
    );
    const turn = this.checkpointNear(at, marked ?? []);
    if (turn !== null) this.update({ turn, flownTo: null, playing: null });
  }

  /** The camera follows when the plane would leave the picture. */
  flyTo(flownTo: number, playing: State['playing']): void {
    const plane = this.pointAt(flownTo);
    const camera = this.camera();
    const follows = isOnScreen(camera, toScreen(camera, plane)) ? {} : { camera: { ...camera, centre: plane } };
    this.update({ flownTo, playing, ...follows });
  }

  /** Centres on a turn, close enough to show both its neighbours. */
  jumpTo(position: number): void {
    const turn = this.current().view.flight?.route[position] ?? null;
    const centre = this.pointAt(position);
    const neighbours = [position - 1, position + 1].map((neighbour) => this.pointAt(neighbour));
    const mirrored = neighbours.map(([x, y]): Pair => [2 * centre[0] - x, 2 * centre[1] - y]);
    const camera = fitCamera([...neighbours, ...mirrored], this.fitted().size);
    this.update({ turn, flownTo: null, playing: null, camera: { ...camera, scale: this.limited(camera.scale) } });
  }

  /** The nearest of these checkpoints, or null if none is within the pointer's reach. */
  private checkpointNear(at: Pair, checkpoints: readonly number[]): number | null {
    const { points } = this.current().view;
    const camera = this.camera();
    const places = checkpoints.map((checkpoint) => toScreen(camera, points[checkpoint - 1]));
    const distances = places.map(([x, y]) => Math.hypot(x - at[0], y - at[1]));
    const least = Math.min(...distances);
    return least <= HOVER_RADIUS ? checkpoints[distances.indexOf(least)] : null;
  }

  private pointAt(position: number): Pair {
    const { points, flight } = this.current().view;
    return points[(flight?.route[position] ?? 1) - 1];
  }

  private fitted(): Camera {
    return fitCamera(this.current().view.points, this.svg.getBoundingClientRect().width || 1);
  }

  /** The state's camera, at the size that the map has now. */
  private camera(): Camera {
    const fitted = this.fitted();
    const { size, centre, scale } = this.current().camera ?? fitted;
    return { size: fitted.size, centre, scale: (scale * fitted.size) / size };
  }

  private limited(scale: number): number {
    const fitted = this.fitted().scale;
    return Math.min(MAX_ZOOM * fitted, Math.max(MIN_ZOOM * fitted, scale));
  }
}

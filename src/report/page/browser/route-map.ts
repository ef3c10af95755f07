// The picture of the chosen case, and where its camera stands.
import { fitCamera, isOnScreen, panned, toScreen, zoomed, type Camera, type Pair } from '../../picture/camera.js';
import { drawRoute, type Highlights } from '../../picture/draw-route.js';
import type { CaseView } from '../../picture/view-model.js';
import { listenForGestures, type Gestures } from './gestures.js';
import { describeCheckpoint } from './wording.js';

const HOVER_RADIUS = 16;
/** The zoom limits, relative to the whole picture. Further in, browsers lose precision. */
const MIN_ZOOM = 0.5;
const MAX_ZOOM = 5000;

export class RouteMap implements Gestures {
  private camera: Camera;
  private highlights: Highlights = {};

  constructor(
    private readonly svg: SVGElement,
    private readonly tip: HTMLElement,
    private view: CaseView,
  ) {
    this.camera = this.fitted();
    listenForGestures(svg, this);
    new ResizeObserver(() => {
      const { size, centre, scale } = this.camera;
      const newSize = this.fitted().size;
      this.draw({ size: newSize, centre, scale: (scale * newSize) / size });
    }).observe(svg);
  }

  show(view: CaseView): void {
    this.view = view;
    this.highlights = {};
    this.fit();
  }

  fit(): void {
    this.draw(this.fitted());
  }

  pan(by: Pair): void {
    this.draw(panned(this.camera, by));
  }

  zoom(factor: number, anchor: Pair = [this.camera.size / 2, this.camera.size / 2]): void {
    this.draw(zoomed(this.camera, this.limited(this.camera.scale * factor) / this.camera.scale, anchor));
  }

  point(at: Pair | null): void {
    const { tip, view, camera } = this;
    const places = view.points.map((point) => toScreen(camera, point));
    const distances = places.map(([x, y]) => (at ? Math.hypot(x - at[0], y - at[1]) : Infinity));
    const nearest = distances.indexOf(Math.min(...distances));
    tip.hidden = distances[nearest] > HOVER_RADIUS;
    if (tip.hidden) return;
    const [x, y] = places[nearest];
    tip.textContent = describeCheckpoint(view, nearest + 1);
    tip.style.left = `${Math.max(0, Math.min(camera.size - tip.offsetWidth, x - tip.offsetWidth / 2))}px`;
    tip.style.top = `${y - tip.offsetHeight - 10}px`;
  }

  /** The camera follows when the plane would leave the picture. */
  flyTo(position: number): void {
    const plane = this.pointAt(position);
    this.highlights.flownTo = position;
    this.draw(isOnScreen(this.camera, toScreen(this.camera, plane)) ? this.camera : { ...this.camera, centre: plane });
  }

  /** Centres on a turn, close enough to show both its neighbours. */
  jumpTo(position: number): void {
    const centre = this.pointAt(position);
    const neighbours = [position - 1, position + 1].map((neighbour) => this.pointAt(neighbour));
    const mirrored = neighbours.map(([x, y]): Pair => [2 * centre[0] - x, 2 * centre[1] - y]);
    const camera = fitCamera([...neighbours, ...mirrored], this.camera.size);
    this.highlights = { turn: position };
    this.draw({ ...camera, scale: this.limited(camera.scale) });
  }

  private pointAt(position: number): Pair {
    return this.view.points[(this.view.flight?.route[position] ?? 1) - 1];
  }

  private fitted(): Camera {
    return fitCamera(this.view.points, this.svg.getBoundingClientRect().width || 1);
  }

  private limited(scale: number): number {
    const fitted = this.fitted().scale;
    return Math.min(MAX_ZOOM * fitted, Math.max(MIN_ZOOM * fitted, scale));
  }

  private draw(camera: Camera): void {
    this.camera = camera;
    this.tip.hidden = true;
    this.svg.classList.toggle('is-zoomed', camera.scale > 1.01 * this.fitted().scale);
    this.svg.innerHTML = drawRoute(this.view, camera, this.highlights);
  }
}

// Pointer, wheel and keys, turned into pans and zooms.
import type { Pair } from '../../picture/camera.js';

export interface Gestures {
  pan(by: Pair): void;
  /** Zooms around the anchor, or around the centre if no anchor is given. */
  zoom(factor: number, anchor?: Pair): void;
  fit(): void;
  isZoomed(): boolean;
  /** Called with the pointer's place, or with null when it leaves or drags. */
  point(at: Pair | null): void;
  /** Called for a click or a tap that did not drag the map. */
  select(at: Pair): void;
}

export const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
/** A pointer that moves further than this many pixels while it is pressed is dragging, and not clicking. */
const MAX_CLICK_MOVEMENT = 6;
const ZOOM_PER_WHEEL_PIXEL = 0.002;
const PIXELS_PER_WHEEL_LINE = 30;

const distance = (a: Pair, b: Pair) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function listenForGestures(svg: SVGElement, gestures: Gestures): void {
  const pressed = new Map<number, Pair>();
  let clickStart: Pair | null = null;
  const placeOf = ({ clientX, clientY }: MouseEvent): Pair => {
    const { left, top } = svg.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };

  svg.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    svg.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, placeOf(event));
    clickStart = pressed.size === 1 ? placeOf(event) : null;
    gestures.point(placeOf(event));
  });
  svg.addEventListener('pointerup', () => {
    if (clickStart && pressed.size > 0) gestures.select(clickStart);
  });
  svg.addEventListener('pointermove', (event) => {
    const before = pressed.get(event.pointerId);
    const now = placeOf(event);
    if (!before) return gestures.point(now);
    if (clickStart && distance(clickStart, now) > MAX_CLICK_MOVEMENT) clickStart = null;
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) gestures.zoom(distance(now, other) / (distance(before, other) || 1), other);
    // While the map is not zoomed in, one finger scrolls the page instead.
    else if (event.pointerType !== 'touch' || gestures.isZoomed()) {
      gestures.pan([now[0] - before[0], now[1] - before[1]]);
    }
    pressed.set(event.pointerId, now);
  });
  svg.addEventListener('lostpointercapture', (event) => pressed.delete(event.pointerId));
  svg.addEventListener('pointerleave', (event) => {
    if (event.pointerType !== 'touch') gestures.point(null);
  });

  const onWheel = (event: WheelEvent) => {
    // The wheel alone scrolls the page. A pinch on a touchpad arrives with Ctrl.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    gestures.zoom(Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL), placeOf(event));
  };
  svg.addEventListener('wheel', onWheel, { passive: false });

  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => gestures.pan([PAN_STEP, 0]),
    ArrowRight: () => gestures.pan([-PAN_STEP, 0]),
    ArrowUp: () => gestures.pan([0, PAN_STEP]),
    ArrowDown: () => gestures.pan([0, -PAN_STEP]),
    '+': () => gestures.zoom(ZOOM_STEP),
    '=': () => gestures.zoom(ZOOM_STEP),
    '-': () => gestures.zoom(1 / ZOOM_STEP),
    0: () => gestures.fit(),
  };
  // The arrow keys also scroll the page and move the slider, so only they need the map's focus.
  document.addEventListener('keydown', (event) => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.matches('#find, #case')) return;
    if (event.key.startsWith('Arrow') && event.target !== svg) return;
    event.preventDefault();
    action();
  });
}

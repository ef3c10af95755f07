// The slider that flies the route, and its play button.
import type { CaseView } from '../../picture/view-model.js';
import { byId } from './dom.js';
import { describeStop } from './wording.js';

const FLIGHT_MILLISECONDS = 20_000;
const MAX_STEP_MILLISECONDS = 500;

export class FlightControls {
  private readonly slider = byId<HTMLInputElement>('slider');
  private readonly button = byId('play');
  private timer: number | undefined;

  constructor(
    private view: CaseView,
    private readonly onMove: (position: number) => void,
  ) {
    this.slider.addEventListener('input', () => {
      this.pause();
      this.moveTo(this.slider.valueAsNumber);
    });
    this.button.addEventListener('click', () => (this.timer === undefined ? this.play() : this.pause()));
  }

  private get last(): number {
    return this.view.points.length - 1;
  }

  show(view: CaseView): void {
    this.pause();
    this.view = view;
    this.slider.max = String(this.last);
    byId('flying').hidden = view.flight === null;
    byId('position').textContent = '';
    this.moveTo(this.last);
  }

  /** Sets the slider and the caption, and leaves the picture to the caller. */
  pointAt(position: number): void {
    this.pause();
    this.describe(position);
  }

  private describe(position: number): void {
    const text = describeStop(this.view, position);
    this.slider.value = String(position);
    this.slider.setAttribute('aria-valuetext', text);
    byId('position').textContent = text;
  }

  private moveTo(position: number): void {
    if (this.view.flight === null) return;
    this.describe(position);
    this.onMove(position);
  }

  private play(): void {
    if (this.slider.valueAsNumber === this.last) this.moveTo(0);
    this.button.textContent = 'Pause';
    const advance = () => {
      this.moveTo(this.slider.valueAsNumber + 1);
      if (this.slider.valueAsNumber === this.last) this.pause();
    };
    this.timer = setInterval(advance, Math.min(MAX_STEP_MILLISECONDS, FLIGHT_MILLISECONDS / this.last));
  }

  private pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.button.textContent = 'Fly';
  }
}

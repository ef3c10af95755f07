// The chosen case: its heading, its picture and controls, and its turns.
import { legendOf } from '../../picture/legend.js';
import { renderSvg } from '../../picture/svg.js';
import type { CaseView, Flight } from '../../picture/view-model.js';
import { byId, element, markCurrent } from './dom.js';
import { FlightControls } from './flight-controls.js';
import { ZOOM_STEP } from './gestures.js';
import { drawHistogram } from './histogram.js';
import { RouteMap } from './route-map.js';

export class CasePanel {
  private readonly map: RouteMap;
  private readonly controls: FlightControls;

  constructor(private view: CaseView) {
    this.map = new RouteMap(byId<SVGElement>('map'), byId('tip'), view);
    this.controls = new FlightControls(view, (position) => this.map.flyTo(position));
    byId('zoom-in').addEventListener('click', () => this.map.zoom(ZOOM_STEP));
    byId('zoom-out').addEventListener('click', () => this.map.zoom(1 / ZOOM_STEP));
    byId('fit').addEventListener('click', () => this.map.fit());
    byId('save').addEventListener('click', () => this.save());
  }

  show(view: CaseView): void {
    this.view = view;
    document.title = `Aerobatics: ${view.name}`;
    byId('name').textContent = view.name;
    byId('summary').replaceChildren(...view.facts.map((fact) => element('span', '', fact)));
    byId('reason').textContent = view.reason;
    // The legend holds figures only, never users' text.
    const icon = (mark: string) => mark && `<svg viewBox="-12 -12 24 24" aria-hidden="true">${mark}</svg>`;
    byId('legend').innerHTML = legendOf(view)
      .map((row) => `<ul>${row.map(({ mark, text }) => `<li>${icon(mark)}${text}</li>`).join('')}</ul>`)
      .join('');
    this.map.show(view);
    this.controls.show(view);
    for (const id of ['angles', 'turns']) byId(id).hidden = view.flight === null;
    if (view.flight === null) return;
    drawHistogram(byId<SVGElement>('histogram'), byId('bin'), view.flight.histogram, view.z0);
    this.listSharpest(view.flight);
  }

  private listSharpest({ sharpest, route, angles }: Flight): void {
    const buttons = sharpest.map((position) => {
      const button = element('button', '', `${angles[position]} at checkpoint ${route[position]}`);
      button.addEventListener('click', () => {
        markCurrent(buttons, button);
        this.controls.pointAt(position);
        this.map.jumpTo(position);
        for (const id of ['map', 'position']) byId(id).scrollIntoView({ block: 'nearest' });
      });
      return button;
    });
    byId('sharpest').replaceChildren(...buttons.map((button) => element('li', '', button)));
  }

  private save(): void {
    const link = element('a', '');
    link.href = URL.createObjectURL(
      new Blob([renderSvg(this.view, byId('drawing').textContent)], { type: 'image/svg+xml' }),
    );
    link.download = `${this.view.name.replace(/\.(txt|in)$/i, '')}.svg`;
    link.click();
    URL.revokeObjectURL(link.href);
  }
}

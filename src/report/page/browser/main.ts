// The page's entry point. Users' text goes in through textContent only.
import { legendOf } from '../../picture/legend.js';
import type { CaseView, Flight } from '../../picture/view-model.js';
import { byId, markCurrent } from './dom.js';
import { FlightControls } from './flight-controls.js';
import { ZOOM_STEP } from './gestures.js';
import { drawHistogram } from './histogram.js';
import { RouteMap } from './route-map.js';

const views = JSON.parse(byId('cases').textContent) as CaseView[];
const caseButtons = document.querySelectorAll('[data-case]');
const picture = byId<SVGElement>('map');
const map = new RouteMap(picture, byId('tip'), views[0]);
const controls = new FlightControls(views[0], (position) => map.flyTo(position));

function listSharpest({ sharpest, route, angles, under }: Flight): void {
  const list = byId('sharpest');
  const items = sharpest.map((position) => {
    const item = document.createElement('li');
    const button = item.appendChild(document.createElement('button'));
    button.textContent = `${angles[position]} at checkpoint ${route[position]}`;
    button.classList.toggle('is-under', under.includes(position));
    button.addEventListener('click', () => {
      markCurrent(list.querySelectorAll('button'), button);
      map.jumpTo(position);
      picture.scrollIntoView({ block: 'nearest' });
    });
    return item;
  });
  list.replaceChildren(...items);
}

function showCase(index: number): void {
  const view = views[index];
  markCurrent(caseButtons, caseButtons[index]);
  byId('name').textContent = view.name;
  byId('summary').textContent = view.summary;
  byId('reason').textContent = view.reason;
  byId('legend').innerHTML = legendOf(view, 'sharpest or chosen turn')
    .map(({ mark, text }) => `<li><svg viewBox="-12 -12 24 24" aria-hidden="true">${mark}</svg>${text}</li>`)
    .join('');
  map.show(view);
  controls.show(view);
  byId('turns').hidden = view.flight === null;
  if (view.flight === null) return;
  drawHistogram(byId<SVGElement>('histogram'), view.flight.histogram, view.z0);
  listSharpest(view.flight);
}

caseButtons.forEach((button, index) => button.addEventListener('click', () => showCase(index)));
byId('zoom-in').addEventListener('click', () => map.zoom(ZOOM_STEP));
byId('zoom-out').addEventListener('click', () => map.zoom(1 / ZOOM_STEP));
byId('fit').addEventListener('click', () => map.fit());
showCase(0);

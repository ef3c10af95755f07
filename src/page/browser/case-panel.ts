// The panel of the chosen case: its picker, map, caption and controls. It also draws the figures beside the panel.
import { printable } from '../../common/text.js';
import { outputNameFor } from '../../files/pairing/names.js';
import { formatOutput } from '../../format/output.js';
import { viewOf } from '../../picture/case-view.js';
import { legendOf } from '../../picture/legend.js';
import { drawSearch, PLOT } from '../../picture/search.js';
import { renderSvg } from '../../picture/svg.js';
import type { CaseView } from '../../picture/view-model.js';
import { byId, element, markCurrent } from './dom.js';
import { ZOOM_STEP } from './gestures.js';
import { drawHistogram } from './histogram.js';
import { player } from './player.js';
import { RouteMap } from './route-map.js';
import { onChange, type State, type Update } from './state.js';
import { describeSharpestTurn, describeStop } from './wording.js';

/** The case's name, after the student's if there is one. */
const titleOf = ({ student }: State, view: CaseView) =>
  student.row ? `${printable(student.row.name)}, ${view.name}` : view.name;

function download(name: string, text: string, type: string): void {
  const link = element('a', '');
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

function savePicture(view: CaseView, title: string): void {
  const picture = renderSvg({ ...view, name: title }, byId('drawing').textContent);
  download(`${title.replace(/\.(txt|in)$/i, '')}.svg`, picture, 'image/svg+xml');
}

function saveRoute({ name, flight }: CaseView): void {
  if (flight) download(outputNameFor(name), formatOutput(flight.route), 'text/plain');
}

function fillCasePicker(cases: State['cases']): void {
  byId('case').replaceChildren(...cases.map(({ input }) => new Option(printable(input.name), input.name)));
  byId('case').hidden = cases.length < 2;
}

function drawLegend(view: CaseView, turn: number | null): void {
  // The legend holds figures only, never users' text.
  const icon = (mark: string) => mark && `<svg viewBox="-12 -12 24 24" aria-hidden="true">${mark}</svg>`;
  byId('legend').innerHTML = legendOf(view, turn)
    .map((row) => `<ul>${row.map(({ mark, text }) => `<li>${icon(mark)}${text}</li>`).join('')}</ul>`)
    .join('');
}

/** Returns the buttons of the sharpest turns. */
function drawFacts(
  { name, facts, reason, flight, search, z0 }: CaseView,
  onTurn: (position: number) => void,
): HTMLElement[] {
  byId('name').textContent = name;
  const spansOf = (texts: readonly string[]) => texts.map((text) => element('span', '', text));
  byId('summary').replaceChildren(...spansOf(facts.filter((fact) => !search?.facts.includes(fact))));
  byId('step-facts').replaceChildren(...spansOf(search?.facts ?? []));
  byId('reason').textContent = reason;
  for (const id of ['search', 'steps']) byId(id).hidden = search === null;
  if (search) byId('plot').innerHTML = drawSearch(search, search.shown, z0);
  for (const id of ['angles', 'turns']) byId(id).hidden = flight === null;
  // The flight controls keep their space, so that the other controls do not move.
  byId('flying').style.visibility = flight === null ? 'hidden' : '';
  if (flight === null) return [];
  drawHistogram(byId<SVGElement>('histogram'), byId('bin'), flight.histogram, z0);
  const buttons = flight.sharpest.map((position) => {
    const button = element('button', '', `${flight.angles[position]} at checkpoint ${flight.route[position]}`);
    button.addEventListener('click', () => onTurn(position));
    return button;
  });
  byId('sharpest').replaceChildren(...buttons.map((button) => element('li', '', button)));
  return buttons;
}

/** Returns the function that draws the panel. */
export function casePanel(currentState: () => State, update: Update, showCase: (input: string) => void): () => void {
  const viewFor = onChange(viewOf);
  const current = () => {
    const state = currentState();
    const viewed = state.cases.find(({ input }) => input.name === state.input) ?? state.cases[0];
    const view = viewFor(viewed, state.step);
    const position = view.flight?.route.indexOf(state.turn ?? 0) ?? -1;
    const turnAt = position > 0 && position < view.points.length - 1 ? position : null;
    return { ...state, viewed, view, turnAt };
  };
  const map = new RouteMap(current, update);
  const showStep = (step: number, isPlaying: boolean) =>
    update({ step, turn: null, flownTo: null, playing: isPlaying ? 'search' : null });
  const drawFlight = player('slider', 'play', 'Fly', (at, isPlaying) => map.flyTo(at, isPlaying ? 'flight' : null));
  const drawSteps = player('step', 'watch', 'Play', (step, isPlaying) => {
    // The page opens on the best route, but a search is watched from its start.
    showStep(isPlaying && current().step === null ? 0 : step, isPlaying);
  });
  const fillNewCasePicker = onChange(fillCasePicker);
  const drawNewFacts = onChange(drawFacts);
  const drawNewLegend = onChange(drawLegend);
  const onTurn = (position: number) => {
    map.jumpTo(position);
    byId('panel').scrollIntoView({ block: 'nearest' });
  };

  const picker = byId<HTMLSelectElement>('case');
  picker.addEventListener('change', () => showCase(picker.value));
  byId('save-route').addEventListener('click', () => saveRoute(current().view));
  byId('zoom-in').addEventListener('click', () => map.zoom(ZOOM_STEP));
  byId('zoom-out').addEventListener('click', () => map.zoom(1 / ZOOM_STEP));
  byId('fit').addEventListener('click', () => map.fit());
  byId('save').addEventListener('click', () => savePicture(current().view, titleOf(current(), current().view)));
  byId('best').addEventListener('click', () => showStep(current().view.search?.best ?? 0, false));
  byId('plot').setAttribute('viewBox', `0 0 ${PLOT.width} ${PLOT.height}`);
  byId('plot').addEventListener('click', ({ clientX }) => {
    const { left, width } = byId('plot').getBoundingClientRect();
    const share = (((clientX - left) / width) * PLOT.width - PLOT.left) / (PLOT.right - PLOT.left);
    const last = (current().view.search?.routes.length ?? 1) - 1;
    showStep(Math.round(last * Math.max(0, Math.min(1, share))), false);
  });

  return () => {
    const state = current();
    const { view, viewed, turnAt: turn, flownTo, playing } = state;
    document.title = `Aerobatics: ${titleOf(state, view)}`;
    fillNewCasePicker(state.cases);
    picker.value = viewed.input.name;
    byId('warnings').textContent = viewed.warnings?.map(printable).join('; ') ?? '';
    byId('from').textContent = viewed.from && `from ${printable(viewed.from)}`;
    const buttons = drawNewFacts(view, onTurn);
    markCurrent(buttons, buttons[view.flight?.sharpest.indexOf(turn ?? -1) ?? -1] ?? null);
    drawNewLegend(view, turn);

    const last = view.points.length - 1;
    const at = flownTo ?? turn ?? last;
    const text = describeStop(view, at);
    byId('position').textContent = flownTo === null && turn === null ? describeSharpestTurn(view) : text;
    drawFlight({ at, last, isPlaying: playing === 'flight', text });
    const { shown = 0, routes = [], facts = [] } = view.search ?? {};
    drawSteps({ at: shown, last: routes.length - 1, isPlaying: playing === 'search', text: facts.join(', ') });
    map.draw();
  };
}

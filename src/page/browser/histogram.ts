import type { Band } from '../../picture/view-model.js';
import { counted } from '../../common/text.js';

const WIDTH = 260;
const HEIGHT = 130;
const LEFT = 30;
const RIGHT = 254;
const TOP = 22;
const BOTTOM = 110;
/** A bar has a minimum height, so that a single sharp turn among a thousand still shows. */
const MIN_BAR_HEIGHT = 2;

/** Lets pointer, touch and arrow keys choose a bar, whose figures are then shown in the caption. */
function listenForChoice(svg: SVGElement, caption: HTMLElement, bins: readonly Band[]): void {
  const filled = bins.filter(({ count }) => count > 0);
  const bars = [...svg.querySelectorAll('rect')];
  let chosen = 0;
  const choose = (index: number) => {
    chosen = Math.max(0, Math.min(filled.length - 1, index));
    const { from, to, count } = filled[chosen];
    caption.textContent = `${from}° to ${to}°: ${counted(count, 'turn')}`;
    bars.forEach((bar, at) => bar.classList.toggle('is-chosen', at === chosen));
  };
  const point = ({ clientX }: PointerEvent) => {
    const boxes = bars.map((bar) => bar.getBoundingClientRect());
    const distances = boxes.map(({ left, right }) => Math.abs((left + right) / 2 - clientX));
    choose(distances.indexOf(Math.min(...distances)));
  };
  // Assigning these properties replaces the handlers of the case that was shown before.
  svg.onpointerdown = point;
  svg.onpointermove = point;
  svg.onkeydown = ({ key }) => {
    if (key === 'ArrowLeft') choose(chosen - 1);
    if (key === 'ArrowRight') choose(chosen + 1);
  };
  choose(0);
}

export function drawHistogram(svg: SVGElement, caption: HTMLElement, bins: readonly Band[], z0: number): void {
  const tallest = Math.max(...bins.map(({ count }) => count));
  const step = (RIGHT - LEFT) / bins.length;
  const bars = bins.map(({ count, severity }, index) => {
    if (count === 0) return '';
    const height = Math.max(MIN_BAR_HEIGHT, ((BOTTOM - TOP) * count) / tallest);
    const box = `x="${LEFT + index * step + 0.5}" y="${BOTTOM - height}" width="${step - 1}" height="${height}"`;
    return `<rect class="${severity === null ? 'bar' : `severity-${severity}`}" ${box}/>`;
  });
  const text = (content: string | number, x: number, y: number, anchor: string, kind = '') =>
    `<text class="${kind}" x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
  const z0X = LEFT + bins.findIndex(({ from }) => from === z0) * step;
  svg.setAttribute('viewBox', `0 0 ${WIDTH} ${HEIGHT}`);
  svg.innerHTML = [
    ...bars,
    `<path class="axis" fill="none" d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}"/>`,
    `<path class="z0" d="M${z0X} ${TOP - 6}V${BOTTOM}"/>`,
    text(`Z0 = ${z0}°`, Math.min(z0X, WIDTH - 36), TOP - 10, 'middle', 'of-z0'),
    text(tallest, LEFT - 4, TOP + 8, 'end'),
    text(0, LEFT - 4, BOTTOM, 'end'),
    text(`${bins[0].from}°`, LEFT, HEIGHT - 4, 'start'),
    text('180°', RIGHT, HEIGHT - 4, 'end'),
  ].join('');
  listenForChoice(svg, caption, bins);
}

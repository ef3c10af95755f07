import wrapAnsi from 'wrap-ansi';
import { shorten } from '../../common/text.js';
import { escapeMarkup } from '../markup.js';
import { fitCamera } from './camera.js';
import { drawRoute } from './draw-route.js';
import { legendOf } from './legend.js';
import type { CaseView } from './view-model.js';

const SIZE = 800;
const PADDING = 24;
const LINE_HEIGHT = 22;
const LEGEND_ROW_HEIGHT = 28;
const REASON_WIDTH = 90;
const MAX_TITLE_LENGTH = 60;

function drawLegendRow(entries: ReturnType<typeof legendOf>[number], y: number): string {
  let x = PADDING;
  return entries
    .map(({ mark, text }) => {
      const markWidth = mark === '' ? 0 : 26;
      const entry = `<g transform="translate(${x + 10} ${y})">${mark}<text class="note" x="${markWidth - 10}" y="5">${text}</text></g>`;
      x += markWidth + 20 + 7.5 * text.length;
      return entry;
    })
    .join('\n');
}

/** `style` is drawing.css. */
export function renderSvg(view: CaseView, style: string): string {
  const summary = view.facts.join('  ·  ');
  const legend = legendOf(view);
  const heading = [
    ['title', shorten(view.name, MAX_TITLE_LENGTH)],
    ['note', summary],
    ...(view.reason === null
      ? []
      : wrapAnsi(view.reason, REASON_WIDTH, { hard: true })
          .split('\n')
          .map((line) => ['reason', line])),
  ];
  const top = PADDING + heading.length * LINE_HEIGHT;
  const height = top + SIZE + legend.length * LEGEND_ROW_HEIGHT + PADDING / 2;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${height}" viewBox="0 0 ${SIZE} ${height}" role="img">`,
    `<title>${escapeMarkup(`${view.name}: ${summary}`)}</title>`,
    `<style>${style.trim()}</style>`,
    `<rect class="paper" width="${SIZE}" height="${height}"/>`,
    ...heading.map(
      ([kind, text], index) =>
        `<text class="${kind}" x="${PADDING}" y="${PADDING + 12 + index * LINE_HEIGHT}">${escapeMarkup(text)}</text>`,
    ),
    `<g transform="translate(0 ${top})">${drawRoute(view, fitCamera(view.points, SIZE))}</g>`,
    ...legend.map((row, index) => drawLegendRow(row, top + SIZE + 8 + index * LEGEND_ROW_HEIGHT)),
    '</svg>\n',
  ].join('\n');
}

import wrapAnsi from 'wrap-ansi';
import { shorten } from '../common/text.js';
import { escapeMarkup } from '../report/markup.js';
import { fitCamera } from './camera.js';
import { drawRoute } from './draw-route.js';
import { legendOf } from './legend.js';
import { drawSearch, PLOT } from './search.js';
import type { CaseView } from './view-model.js';

export const PICTURE_SIZE = 800;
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

interface SvgContents {
  /** Markup of the picture's width, and of this height. */
  drawing: string;
  height: number;
  legend: ReturnType<typeof legendOf>;
}

/** A whole file: the case's heading, the drawing and its legend. `style` is drawing.css. */
export function frameSvg(view: CaseView, contents: SvgContents, style: string): string {
  const summary = view.facts.join('  ·  ');
  const { drawing, legend } = contents;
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
  const height = top + contents.height + legend.length * LEGEND_ROW_HEIGHT + PADDING / 2;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${PICTURE_SIZE}" height="${height}" viewBox="0 0 ${PICTURE_SIZE} ${height}" role="img">`,
    `<title>${escapeMarkup(`${view.name}: ${summary}`)}</title>`,
    `<style>${style.trim()}</style>`,
    `<rect class="paper" width="${PICTURE_SIZE}" height="${height}"/>`,
    ...heading.map(
      ([kind, text], index) =>
        `<text class="${kind}" x="${PADDING}" y="${PADDING + 12 + index * LINE_HEIGHT}">${escapeMarkup(text)}</text>`,
    ),
    `<g transform="translate(0 ${top})">${drawing}</g>`,
    ...legend.map((row, index) => drawLegendRow(row, top + contents.height + 8 + index * LEGEND_ROW_HEIGHT)),
    '</svg>\n',
  ].join('\n');
}

export function renderSvg(view: CaseView, style: string): string {
  const drawing = drawRoute(view, fitCamera(view.points, PICTURE_SIZE));
  const { search, z0 } = view;
  const plot = search
    ? `<g transform="translate(${PADDING} ${PICTURE_SIZE})">${drawSearch(search, search.shown, z0)}</g>`
    : '';
  const height = PICTURE_SIZE + (search ? PLOT.height + PADDING : 0);
  return frameSvg(view, { drawing: drawing + plot, height, legend: legendOf(view) }, style);
}

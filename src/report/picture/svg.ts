import { readPackageFile } from '../../files/package-file.js';
import { shorten } from '../../format/text.js';
import { escapeMarkup } from '../markup.js';
import { wrap } from '../terminal/layout.js';
import { fitCamera } from './camera.js';
import { drawRoute } from './draw-route.js';
import { legendOf } from './legend.js';
import type { CaseView } from './view-model.js';

const SIZE = 800;
const PADDING = 24;
const LINE_HEIGHT = 22;
const LEGEND_HEIGHT = 36;
const MAX_TITLE_LENGTH = 60;

function drawLegend(view: CaseView, y: number): string {
  let x = PADDING + 10;
  return legendOf(view)
    .map(({ mark, text }) => {
      const entry = `<g transform="translate(${x} ${y})">${mark}<text class="note" x="16" y="5">${text}</text></g>`;
      x += 52 + 7.5 * text.length;
      return entry;
    })
    .join('\n');
}

export function renderSvg(view: CaseView): string {
  const heading = [
    ['title', shorten(view.name, MAX_TITLE_LENGTH)],
    ['note', view.summary],
    ...(view.reason === null
      ? []
      : wrap(view.reason, 0, 80)
          .split('\n')
          .map((line) => ['reason', line])),
  ];
  const top = PADDING + heading.length * LINE_HEIGHT;
  const height = top + SIZE + (view.flight ? LEGEND_HEIGHT : 0);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${height}" viewBox="0 0 ${SIZE} ${height}" role="img">`,
    `<title>${escapeMarkup(`${view.name}: ${view.summary}`)}</title>`,
    `<style>${readPackageFile('dist/drawing.css').trim()}</style>`,
    `<rect class="paper" width="${SIZE}" height="${height}"/>`,
    ...heading.map(
      ([kind, text], index) =>
        `<text class="${kind}" x="${PADDING}" y="${PADDING + 12 + index * LINE_HEIGHT}">${escapeMarkup(text)}</text>`,
    ),
    `<g transform="translate(0 ${top})">${drawRoute(view, fitCamera(view.points, SIZE))}</g>`,
    drawLegend(view, top + SIZE + 10),
    '</svg>\n',
  ].join('\n');
}

import { arrow, MARKS } from './draw-route.js';
import type { CaseView } from './view-model.js';

/** What the marks mean. Each `mark` is SVG markup centred on the origin. */
export function legendOf({ flight }: CaseView, ringMeans = 'sharpest turn'): { mark: string; text: string }[] {
  if (flight === null) return [];
  return [
    { mark: MARKS.start([0, 0]), text: 'start' },
    { mark: MARKS.end([0, 0]), text: 'end' },
    { mark: arrow('arrow', [-1, 0], [1, 0], 0.5, 6), text: 'direction' },
    { mark: MARKS.sharpest([0, 0]), text: ringMeans },
    { mark: MARKS.under([0, 0]), text: `turns under Z0: ${flight.under.length}` },
  ];
}

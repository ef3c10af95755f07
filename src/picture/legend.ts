import { ringedTurns } from './draw-route.js';
import { arrow, MARKS } from './shapes.js';
import type { CaseView, Flight } from './view-model.js';

/** `mark` is SVG markup centred on the origin. */
interface LegendEntry {
  mark: string;
  text: string;
}

const ORIGIN = [0, 0] as const;
const START = { mark: MARKS.start(ORIGIN), text: 'start' };
const DIRECTION = { mark: arrow('arrow', [-1, 0], [1, 0], 0.5, 6), text: 'direction' };

function scaleOf({ scale }: Flight): LegendEntry[] {
  return scale
    .filter(({ count }) => count > 0)
    .map(({ from, to, count, severity }) => ({
      mark: MARKS.turn(ORIGIN, severity ?? 0, 1.3),
      text: `${from}–${to}°: ${count}`,
    }));
}

/** What the marks mean, in rows. An entry without a mark is a heading. */
export function legendOf({ flight, broken }: CaseView, chosenTurn: number | null = null): LegendEntry[][] {
  if (broken) {
    const faults = (['repeated', 'missing'] as const)
      .filter((kind) => broken[kind].length > 0)
      .map((kind) => ({ mark: MARKS[kind](ORIGIN), text: `${kind}: ${broken[kind].length}` }));
    return [[START, DIRECTION, ...faults]];
  }
  if (flight === null) return [];
  const under = flight.scale.reduce((sum, { count }) => sum + count, 0);
  const ringed = ringedTurns(flight).length;
  const isChosenRinged = ringed === 0 && chosenTurn !== null && chosenTurn !== flight.sharpest[0];
  const ringedOne = isChosenRinged ? 'the chosen turn' : 'the sharpest';
  const ring = under > 0 ? MARKS.worst(ORIGIN) : `<g class="turn-reaches">${MARKS.sharpest(ORIGIN)}</g>`;
  return [
    [
      START,
      { mark: MARKS.end(ORIGIN), text: 'end' },
      DIRECTION,
      { mark: ring, text: ringed > 1 ? `the ${ringed} sharpest` : ringedOne },
    ],
    [{ mark: '', text: `turns under Z0: ${under}` }, ...scaleOf(flight)],
  ];
}

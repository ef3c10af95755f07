import type { CaseView, Flight } from '../../picture/view-model.js';

export function describeCheckpoint({ flight }: CaseView, checkpoint: number): string {
  if (flight === null) return `checkpoint ${checkpoint}`;
  const position = flight.route.indexOf(checkpoint);
  return `checkpoint ${checkpoint}: ${flight.angles[position] ?? (position === 0 ? 'start' : 'end')}`;
}

/** Describes a position on the route: its checkpoint, angle, neighbours and output line. */
function describePosition(view: CaseView, { route, lines }: Flight, position: number): string {
  const isTurn = position > 0 && position < route.length - 1;
  const neighbours = isTurn ? `, between ${route[position - 1]} and ${route[position + 1]}` : '';
  const checkpoint = describeCheckpoint(view, route[position]);
  const line = lines.length > 0 ? ` (output line ${lines[position]})` : '';
  return `${checkpoint}${neighbours}${line}`;
}

export function describeStop(view: CaseView, position: number): string {
  const { flight } = view;
  return flight ? `Stop ${position + 1} of ${flight.route.length}, ${describePosition(view, flight, position)}` : '';
}

export function describeSharpestTurn(view: CaseView): string {
  const { flight } = view;
  return flight ? `Sharpest turn, ${describePosition(view, flight, flight.sharpest[0])}` : '';
}

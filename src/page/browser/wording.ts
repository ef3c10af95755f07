import type { CaseView } from '../../picture/view-model.js';

export function describeCheckpoint({ flight }: CaseView, checkpoint: number): string {
  if (flight === null) return `checkpoint ${checkpoint}`;
  const position = flight.route.indexOf(checkpoint);
  return `checkpoint ${checkpoint}: ${flight.angles[position] ?? (position === 0 ? 'start' : 'end')}`;
}

export function describeStop(view: CaseView, position: number): string {
  const { route = [], lines = [] } = view.flight ?? {};
  const isTurn = position > 0 && position < route.length - 1;
  const neighbours = isTurn ? `, between ${route[position - 1]} and ${route[position + 1]}` : '';
  const checkpoint = describeCheckpoint(view, route[position]);
  const line = lines.length > 0 ? ` (output line ${lines[position]})` : '';
  return `Stop ${position + 1} of ${route.length}, ${checkpoint}${neighbours}${line}`;
}

import type { CaseView } from '../../picture/view-model.js';

export function describeCheckpoint({ flight }: CaseView, checkpoint: number): string {
  if (flight === null) return `checkpoint ${checkpoint}`;
  const position = flight.route.indexOf(checkpoint);
  return `checkpoint ${checkpoint}: ${flight.angles[position] ?? (position === 0 ? 'start' : 'end')}`;
}

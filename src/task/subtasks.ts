export interface Subtask {
  readonly id: number;
  readonly n: number;
  readonly z0: number;
  /** The points that the subtask is worth, called S in the task statement. */
  readonly maxScore: number;
}

export const SUBTASKS: readonly Subtask[] = [
  { id: 1, n: 15, z0: 100, maxScore: 10 },
  { id: 2, n: 200, z0: 143, maxScore: 15 },
  { id: 3, n: 200, z0: 134, maxScore: 15 },
  { id: 4, n: 1000, z0: 156, maxScore: 20 },
  { id: 5, n: 1000, z0: 150, maxScore: 20 },
  { id: 6, n: 1000, z0: 153, maxScore: 20 },
];

export const MAX_TOTAL = SUBTASKS.reduce((sum, subtask) => sum + subtask.maxScore, 0);

export function findSubtask(n: number, z0: number): Subtask | null {
  return SUBTASKS.find((subtask) => subtask.n === n && subtask.z0 === z0) ?? null;
}

// Whose each path of a class is. It goes by the names alone, and reads nothing.
import type { Matcher } from './matcher.js';
import type { Student } from './students.js';

export interface NamedPath {
  /** The names of the folders and zips on the way, and then its own. */
  steps: readonly { name: string; isFolder: boolean }[];
  /** Whether there is an output in it. It is asked only where a guess depends on it. */
  holdsWork: () => boolean;
}

export interface Label {
  /** Two or more have worked together. */
  owners: Student[];
  /** The step that names them. */
  depth: number;
  isGuess: boolean;
}

function outermost({ steps }: NamedPath, find: (step: NamedPath['steps'][number]) => Student[]) {
  for (const [depth, step] of steps.entries()) {
    const owners = find(step);
    if (owners.length > 0) return { owners, depth };
  }
  return null;
}

/** A label for each path, or null if it is nobody's. A guess gives work only to a student who has none for sure. */
export function labelPaths(paths: readonly NamedPath[], matcher: Matcher): (Label | null)[] {
  const sure = paths.map((path) => outermost(path, ({ name }) => matcher.sure(name)));
  const hasWork = (student: Student) =>
    paths.some((path, at) => sure[at]?.owners.includes(student) && path.holdsWork());
  const verdicts = new Map<Student, boolean>();
  const lacksWork = (student: Student) => {
    const lacks = verdicts.get(student) ?? !hasWork(student);
    verdicts.set(student, lacks);
    return lacks;
  };
  return paths.map((path, at) => {
    if (sure[at]) return { ...sure[at], isGuess: false };
    const guess = outermost(path, ({ name, isFolder }) => matcher.guess(name, isFolder));
    const owners = guess?.owners.filter(lacksWork) ?? [];
    return guess && owners.length > 0 && path.holdsWork() ? { owners, depth: guess.depth, isGuess: true } : null;
  });
}

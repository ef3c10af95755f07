// Decides whose each path of a class is, by the rules under "How files are matched" in docs/classes.md.
import { groupBy } from '../../../common/group-by.js';
import { studentsOf, type Match, type Matcher } from './matcher.js';
import type { Key, Student } from './students.js';

/** A folder, zip or file on a path. All paths through one folder share its step. */
export interface Step {
  name: string;
  isFolder: boolean;
}

export interface NamedPath {
  steps: readonly Step[];
  /** Whether the path leads to an output. This may read files, so it is called only where the answer matters. */
  holdsWork: () => boolean;
}

/** One path that is given to one student. */
export interface Assignment<Path = NamedPath> extends Match {
  path: Path;
  /** The index of the step that names the student. */
  depth: number;
  strength: Strength;
  /** The other students whom that step names. */
  partners: Student[];
}

const STRONGEST_FIRST = ['class key', 'other key', 'guess'] as const;
type Strength = (typeof STRONGEST_FIRST)[number];

/** Sorts the keys by how many students each identifies. The first is the class's key. */
function rankKeys(paths: readonly NamedPath[], matcher: Matcher): Key[] {
  // A column of reviewers or partners holds the other students' names. Such a match must not make it the class's key.
  const isBorrowed = (match: Match, all: readonly Match[]) =>
    match.key.kind === 'name' && all.some(({ key, student }) => key.isOwnName && student !== match.student);
  const countIdentified = (key: Key) => {
    const identified = new Set<Student>();
    for (const path of paths) {
      for (const { name } of path.steps) {
        const all = matcher.matches(name);
        const named = studentsOf(all.filter((match) => match.key === key && !isBorrowed(match, all)));
        if (named.length === 1 && !identified.has(named[0]) && path.holdsWork()) identified.add(named[0]);
      }
    }
    return identified.size;
  };
  const counted = matcher.roster.keys.map((key) => ({ key, count: countIdentified(key) }));
  return counted.sort((a, b) => b.count - a.count).map(({ key }) => key);
}

/** The step's matches under the best key that has any. */
function bestMatches(step: Step, keys: readonly Key[], matcher: Matcher, isGuess: boolean) {
  const all = isGuess ? matcher.guesses(step.name, step.isFolder) : matcher.matches(step.name);
  const best = keys.find((key) => all.some((match) => match.key === key));
  const keyStrength = best === keys[0] ? 'class key' : 'other key';
  const strength: Strength = isGuess ? 'guess' : keyStrength;
  // A cell such as S2026117 has two ids, and both may match.
  const byStudent = groupBy(
    all.filter(({ key }) => key === best),
    ({ student }) => student,
  );
  return { matches: [...byStudent.values()].map(([match]) => match), strength };
}

/** Finds the folders that are named for a student, but hold the work of two or more other students. */
function findWrappers(paths: readonly NamedPath[], keys: readonly Key[], matcher: Matcher): Set<Step> {
  const namedBy = (step: Step, mayGuess: boolean) =>
    bestMatches(step, keys, matcher, mayGuess && matcher.matches(step.name).length === 0);
  // In a folder with a student's name, a file such as seed1002.txt is that student's, even if 1002 is a classmate's id.
  const hasOnlyIds = ({ name, isFolder }: Step) => {
    const matches = isFolder ? [] : matcher.matches(name);
    return matches.length > 0 && matches.every(({ key }) => key.kind === 'id');
  };
  const othersIn = new Map<Step, Set<Student>>();
  for (const path of paths) {
    for (const [depth, outer] of path.steps.slice(0, -1).entries()) {
      const { matches, strength } = namedBy(outer, true);
      if (matches.length === 0) continue;
      // Neither a file such as max.txt nor a folder such as 3 may overrule a match by the class's key.
      const inner = path.steps
        .slice(depth + 1)
        .filter((step) => matches[0].key.kind === 'id' || !hasOnlyIds(step))
        .flatMap(
          ({ name, isFolder }) => namedBy({ name, isFolder: false }, isFolder || strength !== 'class key').matches,
        );
      const others = studentsOf(inner).filter((student) => !studentsOf(matches).includes(student) && path.holdsWork());
      othersIn.set(outer, new Set([...(othersIn.get(outer) ?? []), ...others]));
    }
  }
  return new Set([...othersIn].filter(([, others]) => others.size >= 2).map(([step]) => step));
}

/** A path has no assignment if it is nobody's, and several if it is a pair's. */
export function assignPaths<Path extends NamedPath>(paths: readonly Path[], matcher: Matcher): Assignment<Path>[] {
  const keys = rankKeys(paths, matcher);
  const wrappers = findWrappers(paths, keys, matcher);
  const outermost = (path: Path, isGuess: boolean) => {
    for (const [depth, step] of path.steps.entries()) {
      const { matches, strength } = bestMatches(step, keys, matcher, isGuess);
      if (matches.length === 0 || wrappers.has(step)) continue;
      const partnersOf = ({ student }: Match) => studentsOf(matches).filter((other) => other !== student);
      return matches.map((match) => ({ ...match, path, depth, strength, partners: partnersOf(match) }));
    }
    return null;
  };
  const candidates = paths.flatMap(
    (path) => outermost(path, false) ?? outermost(path, true)?.filter(path.holdsWork) ?? [],
  );

  const byStudent = groupBy(candidates, ({ student }) => student);
  const rankOf = ({ strength }: Assignment) => STRONGEST_FIRST.indexOf(strength);
  const hasBetterMatch = (one: Assignment) =>
    byStudent.get(one.student)?.some((other) => rankOf(other) < rankOf(one) && other.path.holdsWork());
  // A folder name that the coach has added to a row must take effect, even if the student has other work.
  const isAddedName = ({ key, positions, name }: Assignment) => key.isAdded && positions.size === name.text.length;
  return candidates.filter((one) => isAddedName(one) || !hasBetterMatch(one));
}

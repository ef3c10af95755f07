// Routes that are the same, forwards or reversed: those that the coach has handed out, and those that students share.
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { openOutputs } from '../../files/source/disk.js';
import type { Note } from '../../format/note.js';
import type { GradedEntry } from './grade-entry.js';
import { routeKeyOf } from './route-key.js';

/** Up to this size, an exact search is easy, and good programs find the same route. */
const MAX_SMALL_N = 30;
/** With this share of a class, and at least three students, a route is likely to be the coach's. */
const NEARLY_EVERYONE = 0.75;

/** The keys of the routes in a folder or zip. */
export function readHandOut(inputs: InputSet, path: string): Set<string> {
  const { outputs, references, strays } = findOutputs(inputs, openOutputs(path));
  const routes = [...outputs, ...references, ...strays]
    .map(({ contents }) => contents.route)
    .filter((route) => route !== null);
  if (routes.length === 0) throw new AerobaticsError(`--hand-out ${path} holds no routes`);
  return new Set(routes.map(routeKeyOf));
}

export function sameRouteNotes(rows: readonly GradedEntry[]): Note[] {
  const counted = rows.flatMap(({ name, cases, routeKeys }) =>
    cases
      .filter((result) => result.n > MAX_SMALL_N && routeKeys.has(result.name))
      .map((result) => ({ name, result, key: `${result.name} ${routeKeys.get(result.name)}` })),
  );
  const active = new Set(counted.map(({ name }) => name)).size;
  const shared = [...groupBy(counted, ({ key }) => key).values()].filter(({ length }) => length > 1);
  const byStudents = groupBy(shared, (group) => group.map(({ name }) => name).join('\n'));
  const groups = [...byStudents.values()].map((routes) => ({
    names: routes[0].map(({ name }) => name),
    cases: routes.map(([{ result }]) => result),
  }));
  const isCommon = groups.some(({ names }) => names.length >= Math.max(3, NEARLY_EVERYONE * active));
  const files = groups.flatMap(({ names }) => names);
  return [{ kind: isCommon ? 'common routes' : 'same routes', files, groups, isMean: rows[0].total === null }];
}

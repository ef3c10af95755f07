// Routes that are the same, forwards or reversed: those that the coach has handed out, and those that students share.
import { AerobaticsError } from '../../common/errors.js';
import { groupBy } from '../../common/group-by.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { findOutputs } from '../../files/pairing/find-outputs.js';
import { openOutputs } from '../../files/source/disk.js';
import type { Note } from '../../format/note.js';
import { FileContents } from '../../files/pairing/contents.js';
import type { Route } from '../../task/instance.js';
import { asOneOutput } from '../../files/open-files.js';
import type { GradedEntry } from './grade-entry.js';
import { routeKeyOf } from './route-key.js';
import { classNote } from './notes.js';

/** Up to this size, an exact search is easy, and good programs find the same route. */
const MAX_SMALL_N = 30;
/** With this share of a class, and at least three students, a route is likely to be the coach's. */
const NEARLY_EVERYONE = 0.75;

function routesAt(inputs: InputSet, path: string): Route[] {
  const file = asOneOutput(path);
  const found = file ? null : findOutputs(inputs, openOutputs(path));
  const files = found ? [...found.outputs, ...found.references, ...found.strays] : [];
  const all = file ? [new FileContents(file)] : files.map(({ contents }) => contents);
  const routes = all.map(({ route }) => route).filter((route) => route !== null);
  if (routes.length === 0) throw new AerobaticsError(`--hand-out ${path} holds no routes`);
  return routes;
}

/** Reads the routes in these files, folders and zips, and returns their `routeKeyOf` values for comparison. */
export function readHandOut(inputs: InputSet, paths: readonly string[]): Set<string> {
  return new Set(paths.flatMap((path) => routesAt(inputs, path)).map(routeKeyOf));
}

/** A note for each group of contestants, the largest first. */
export function sameRouteNotes(rows: readonly GradedEntry[]): Note[] {
  const counted = rows.flatMap(({ name, cases, routeKeys }) =>
    cases
      .filter((result) => result.n > MAX_SMALL_N && routeKeys.has(result.name))
      .map((result) => ({ name, result, key: `${result.name} ${routeKeys.get(result.name)}` })),
  );
  const active = new Set(counted.map(({ name }) => name)).size;
  // Two students who handed in one file together have not copied from each other.
  const isShared = (group: typeof counted) => new Set(group.map(({ result }) => result.file)).size > 1;
  const shared = [...groupBy(counted, ({ key }) => key).values()].filter(isShared);
  const byStudents = groupBy(shared, (group) => group.map(({ name }) => name).join('\n'));
  const notes = [...byStudents.values()].map((routes) =>
    classNote('same routes', {
      contestants: routes[0].map(({ name }) => name),
      cases: routes.map(([{ result }]) => result),
      isMean: rows[0].total === null,
    }),
  );
  notes.sort((a, b) => b.contestants.length - a.contestants.length);
  const common = notes.find(({ contestants }) => contestants.length >= Math.max(3, NEARLY_EVERYONE * active));
  return [...notes, classNote('common routes', { contestants: common?.contestants ?? [] })];
}

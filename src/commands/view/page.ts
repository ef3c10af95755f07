import type { ReadMode } from '../../format/diagnostic.js';
import { embedded, renderPage, shownInput, warningsOf } from '../../page/html.js';
import { ShortPaths } from '../../page/short-paths.js';
import { searchIn } from '../../picture/search.js';
import type { Viewed } from './gather-cases.js';

/** `paths` are the command line's arguments. If there are none, the page starts with the sample. */
export function renderHtml({ cases, set, own }: Viewed, mode: ReadMode, paths: readonly string[]): string {
  const short = new ShortPaths(paths.map((path) => [path]));
  const inputs = cases.map(({ input }) => shownInput(input, short));
  const outputs = cases.map((viewed) => ({
    ...embedded(viewed, short),
    start: viewed.start && searchIn(viewed) ? Buffer.from(viewed.start).toString('base64') : undefined,
  }));
  const submissions = [{ row: null, warnings: warningsOf(set?.notes ?? [], short), outputs }];
  return renderPage({ mode, isPlaceholder: paths.length === 0, inputs, own, scoreboard: null, submissions });
}

// Finds the input of a set that a route clearly fits.
import { groupBy } from '../../common/group-by.js';
import { SameSizeInputs } from '../../grade/fit.js';
import type { Route } from '../../task/instance.js';
import { instanceIn } from './contents.js';
import type { InputSet } from './find-inputs.js';
import type { InputFile } from './input-file.js';

type FitFinder = (route: Route) => InputFile | undefined;

/** `files` all have N = n. No route fits a broken input, whose error is reported later, when it is graded. */
function finderAmong(files: readonly InputFile[], n: number): FitFinder {
  const table = new SameSizeInputs(n, files.length);
  files.forEach((file, index) => {
    const instance = instanceIn(file);
    if (instance) table.set(index, instance.points);
  });
  return (route) => files[table.clearFitOf(route) ?? -1];
}

/** The inputs of one size are read only when the first route of that length turns up. */
function finderFor(inputs: readonly InputFile[]): FitFinder {
  const inputsOfSize = groupBy(inputs, (input) => input.header()?.n);
  const finders = new Map<number, FitFinder>();
  return (route) => {
    const files = inputsOfSize.get(route.length);
    if (!files) return undefined;
    const finder = finders.get(route.length) ?? finderAmong(files, route.length);
    finders.set(route.length, finder);
    return finder(route);
  };
}

const known = new WeakMap<readonly InputFile[], FitFinder>();

export function inputFittedBy(route: Route, { wholeSet }: InputSet): InputFile | undefined {
  const finder = known.get(wholeSet) ?? finderFor(wholeSet);
  known.set(wholeSet, finder);
  return finder(route);
}

// The verdict on what a program printed, and the best route in it, whether or not the output counts.
import { outputNameFor } from '../../files/pairing/names.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { salvageRoutes } from '../../format/salvage.js';
import { gradeCase, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { CaseResult } from '../../grade/result.js';
import { cosineOnRoute, degreesFromCosine } from '../../task/angle.js';
import type { Instance, Route } from '../../task/instance.js';
import type { Captured } from './capture.js';

function outputOf({ name }: InputCase, { ending, reason, output, stdoutBeside }: Captured, ownFile?: string): Output {
  const failed = (why: string): Output => ({
    name,
    status: ending === 'interrupted' ? 'missing' : 'invalid',
    reason: why,
  });
  if (reason !== null) return failed(reason);
  if (output === null) return failed('the program did not write the file {OUTPUT}');
  if (output.length > 0 || stdoutBeside !== null) return { name: ownFile ?? `output for ${name}`, data: output };
  return failed(
    `the program printed nothing, and did not write ${outputNameFor(name)}. If it writes another file, give it "{OUTPUT}" as the path`,
  );
}

function bestRouteIn(
  printed: readonly (Uint8Array | null)[],
  { points }: Instance,
): { route: Route; z: number } | null {
  let best: Uint16Array | null = null;
  let toBeat = Infinity;
  for (const bytes of printed) {
    for (const route of bytes ? salvageRoutes(bytes, points.length) : []) {
      let largest = -1;
      for (let at = 1; at < route.length - 1 && largest < toBeat; at++) {
        largest = Math.max(largest, cosineOnRoute(points, route, at));
      }
      if (largest < toBeat) {
        best = route;
        toBeat = largest;
      }
    }
  }
  return best && { route: [...best], z: degreesFromCosine(toBeat) };
}

export function printsRoute({ instance }: InputCase, { output, stdoutBeside }: Captured): boolean {
  return [output, stdoutBeside].some((bytes) => bytes && !salvageRoutes(bytes, instance.points.length).next().done);
}

/** `ownFile` is where the output is from, if the program did not print it. */
export function judgeOutput(
  input: InputCase,
  captured: Captured,
  mode: ReadMode,
  ownFile?: string,
): { result: CaseResult; route: Route | null; salvagedZ: number | null } {
  const { result, route } = gradeCase(input, outputOf(input, captured, ownFile), { mode });
  const salvaged = route ? null : bestRouteIn([captured.output, captured.stdoutBeside], input.instance);
  return { result, route: route ?? salvaged?.route ?? null, salvagedZ: salvaged?.z ?? null };
}

// The verdict on one execution: the better of what the program printed and what it wrote.
import { outputNameFor } from '../../files/pairing/names.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { bestRouteIn } from '../../format/salvage.js';
import { gradeCase, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { GradedCase } from '../../grade/result.js';
import type { Route } from '../../task/instance.js';
import type { ExecutionOutput } from './capture.js';
import type { WrittenFile } from './own-files.js';

export interface Judgement {
  result: GradedCase;
  /** The best route that the program made, even if its output is invalid or the program crashed. */
  route: Route | null;
  /** The Z of `route` if its output is invalid; otherwise null. */
  salvagedZ: number | null;
  /** The file that was graded; null if the printed output was graded. */
  gradedFile: WrittenFile | null;
}

function outputOf({ name }: InputCase, execution: ExecutionOutput, written: WrittenFile | null): Output {
  const { ending, reason, output, ungradedStdout } = execution;
  const failed = (why: string): Output => ({
    name,
    status: ending === 'interrupted' ? 'missing' : 'invalid',
    reason: why,
  });
  if (reason !== null) return failed(reason);
  if (written) return { name: written.file.path, data: written.data };
  if (output === null) return failed('the program did not write the file {OUTPUT}');
  if (output.length > 0 || ungradedStdout !== null) return { name: `output for ${name}`, data: output };
  return failed(
    `the program printed nothing, and did not write ${outputNameFor(name)}. If it writes another file, give it "{OUTPUT}" as the path`,
  );
}

function judgeOne(
  input: InputCase,
  execution: ExecutionOutput,
  written: WrittenFile | null,
  mode: ReadMode,
): Judgement {
  const { result, route } = gradeCase(input, outputOf(input, execution, written), { mode });
  const texts = written ? [written.data] : [execution.output, execution.ungradedStdout];
  const salvaged = route ? null : bestRouteIn(texts, input.instance);
  return { result, route: route ?? salvaged?.route ?? null, salvagedZ: salvaged?.z ?? null, gradedFile: written };
}

/**
 * A number by which to sort outputs, the higher the better. Z is at most 180, so subtracting 200 puts every output that
 * does not count under every one that does.
 */
export function rankOf({ z, salvagedZ }: { z: number | null; salvagedZ: number | null }): number {
  return z ?? (salvagedZ ?? -1) - 200;
}

export function judgeExecution(
  input: InputCase,
  execution: ExecutionOutput,
  written: readonly WrittenFile[],
  mode: ReadMode,
): Judgement {
  const printed = judgeOne(input, execution, null, mode);
  const files = written.map((file) => judgeOne(input, execution, file, mode));
  // The first of equals wins. A printed route goes first, since it is surely the program's own. If no route was
  // printed, the files go first, since their fault is the one to report.
  const all = printed.route ? [printed, ...files] : [...files, printed];
  const rank = ({ result, salvagedZ }: Judgement) => rankOf({ z: result.z, salvagedZ });
  const reachedZ = ({ result, salvagedZ }: Judgement) => result.z ?? salvagedZ ?? -1;
  const [graded] = all.toSorted((a, b) => rank(b) - rank(a));
  const [best] = all.toSorted((a, b) => reachedZ(b) - reachedZ(a));
  return reachedZ(best) > reachedZ(graded) ? { ...graded, route: best.route, salvagedZ: best.salvagedZ } : graded;
}

// Grades a case, and adds the lowest upper bound on Z that can be proved for its input.
import type { InputCase } from '../../grade/input-case.js';
import type { GradedCase, Grading } from '../../grade/result.js';
import { obstacleOf, type Argument } from '../../solve/proof/argument/argument.js';
import { isOptimal, type BoundKind } from '../../solve/proof/bound.js';
import { prove, type ProveOptions } from '../../solve/prove.js';
import { forcedEndsOf } from '../../solve/proof/forced.js';

export interface BoundFields {
  /** No route has a larger Z. */
  upperBound: number;
  /** Whether the route's Z is proved to equal the upper bound. */
  optimal: boolean;
  boundKind: BoundKind;
  /** The checkpoints whose turns the proof is about, in ascending order. Null unless the bound is by clauses. */
  obstacle: number[] | null;
  /** The checkpoints at which no two other checkpoints make an angle of Z0 or more. */
  forcedEnds: number[];
}

export type ProvedCase = GradedCase & BoundFields;

export async function proveCase(
  { instance }: InputCase,
  { route, result }: Grading,
  options: ProveOptions,
  onBound?: (degrees: number) => void,
): Promise<{ fields: BoundFields; argument: Argument | null }> {
  const { bound, argument } = await prove(instance, route, options, onBound);
  const checkpoints = argument && obstacleOf(argument).map((v) => v + 1);
  const fields: BoundFields = {
    upperBound: bound.degrees,
    optimal: isOptimal(result.z, bound.degrees),
    boundKind: argument ? 'clauses' : bound.kind,
    obstacle: checkpoints && checkpoints.sort((a, b) => a - b),
    forcedEnds: forcedEndsOf(instance).map((v) => v + 1),
  };
  return { fields, argument };
}

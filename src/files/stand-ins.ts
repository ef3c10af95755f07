import { formatInput } from '../format/input.js';
import type { Instance } from '../task/instance.js';
import { findSubtask } from '../task/subtasks.js';
import { readPackageFile } from './package-file.js';

/** Whether this is one of the six inputs that ship in the package. */
export function isStandIn(instance: Instance): boolean {
  const subtask = findSubtask(instance.points.length, instance.z0);
  return subtask !== null && readPackageFile(`testdata/contest/input_0${subtask.id}.txt`) === formatInput(instance);
}

// Which case one file is for: rule 1 of docs/formats.md. No other file has a say, so adding one never lowers a score.
import { isArchiveName } from '../source/names.js';
import type { SourceFile } from '../source/source.js';
import { caseNamesOf } from './case-names.js';
import { resemblesRoute, routeIn } from './contents.js';
import type { InputSet } from './find-inputs.js';
import { inputFittedBy } from './fitting-input.js';
import { faultOf, type InputFile } from './input-file.js';
import { isInputName, isOutputName, nameKey, saysOutput } from './names.js';

export interface Match {
  /** Null for a file that holds a route or has an output's name, and yet is for none of these inputs. */
  input: InputFile | null;
  by: 'usual name' | 'route' | 'other name';
  /** Whether the file was read and holds a route. A file with a usual name is not read here, so it has false. */
  isKnownRoute: boolean;
}

/** A file with the input's own name may be its output, as out/01.txt is for in/01.txt, or else a copy of it. */
function isCopyOf(input: InputFile, file: SourceFile): boolean {
  if (nameKey(file.name) !== nameKey(input.name)) return false;
  return isInputName(file.name) ? !resemblesRoute(file) : faultOf(file) === null;
}

/**
 * The case that a file is for, or null if the file is no output. `folderName` may give the case, as in
 * task3/output.txt.
 */
export function caseOf(file: SourceFile, folderName: string, inputs: InputSet): Match | null {
  if (isArchiveName(file.name)) return null;
  const names = caseNamesOf(inputs);
  const usual = names.inputWithUsualName(file.name);
  if (usual) return isCopyOf(usual, file) ? null : { input: usual, by: 'usual name', isKnownRoute: false };

  const route = routeIn(file);
  const isKnownRoute = route !== null;
  const fitted = route && inputFittedBy(route, inputs);
  if (fitted) return { input: fitted, by: 'route', isKnownRoute };

  const byOwnName = names.inputsPointedToBy(file.name);
  const pointedTo = byOwnName.length > 0 ? byOwnName : names.inputsPointedToBy(`${folderName} ${file.name}`);
  const input = pointedTo.find((one) => one.header()?.n === route?.length) ?? pointedTo.at(0) ?? null;
  if (isKnownRoute || (saysOutput(file.name) && isOutputName(file.name))) {
    return { input, by: 'other name', isKnownRoute };
  }
  const isBroken = input !== null && (saysOutput(file.name) || resemblesRoute(file));
  return isBroken ? { input, by: 'other name', isKnownRoute } : null;
}

// Decides which input a file is an output for (rule 1 in docs/formats.md). The decision ignores all other outputs, so
// adding a file never lowers a score.
import { isArchiveName } from '../source/names.js';
import type { SourceFile } from '../source/source.js';
import { caseNamesOf } from './case-names.js';
import { FileContents, instanceIn } from './contents.js';
import type { InputSet } from './find-inputs.js';
import { inputFittedBy, inputFittedByInvalidRoute, isAboutAsLong } from './fitting-input.js';
import type { InputFile } from './input-file.js';
import { isInputName, isOutputName, nameKey, saysOutput } from './names.js';

export interface CaseMatch {
  /** The matched input, or null if the file looks like an output but belongs to none of the inputs. */
  input: InputFile | null;
  /** The evidence: a usual name, a valid route's angles, an invalid route's angles, or a non-usual name. */
  by: 'usual name' | 'route' | 'turns' | 'guess';
  contents: FileContents;
}

/** Whether the file is a copy of the input. A file of the same name may instead be its output, as in out/01.txt. */
function isCopyOf(input: InputFile, file: SourceFile, contents: FileContents): boolean {
  if (nameKey(file.name) !== nameKey(input.name)) return false;
  return isInputName(file.name) ? contents.routeLikeNumbers === null : instanceIn(file) !== null;
}

/** Matches a file to an input, or returns null if it is not an output. The folder's name can help, as in task3/. */
export function caseOf(file: SourceFile, folderName: string, inputs: InputSet): CaseMatch | null {
  if (isArchiveName(file.name)) return null;
  const names = caseNamesOf(inputs);
  const usual = names.inputWithUsualName(file.name);
  const contents = new FileContents(file);
  if (usual) return isCopyOf(usual, file, contents) ? null : { input: usual, by: 'usual name', contents };

  const { route } = contents;
  const fitted = route && inputFittedBy(route, inputs);
  if (fitted) return { input: fitted, by: 'route', contents };

  const numbers = route ?? contents.routeLikeNumbers;
  const hasItsSize = (input: InputFile) => input.header()?.n === numbers?.length;
  const isBroken = numbers !== null && !(route !== null && inputs.wholeSet.some(hasItsSize));
  const fittedByTurns = isBroken && inputFittedByInvalidRoute(numbers, inputs);
  if (fittedByTurns) return { input: fittedByTurns, by: 'turns', contents };
  if (numbers === null && !saysOutput(file.name)) return null;

  const byOwnName = names.inputsPointedToBy(file.name);
  const pointedTo = byOwnName.length > 0 ? byOwnName : names.inputsPointedToBy(`${folderName} ${file.name}`);
  const isNearItsSize = (input: InputFile) => isAboutAsLong(numbers?.length ?? 0, input.header()?.n);
  const input = pointedTo.find(hasItsSize) ?? pointedTo.find(isNearItsSize) ?? pointedTo.at(0) ?? null;
  const isOutput = input !== null || route !== null || (saysOutput(file.name) && isOutputName(file.name));
  return isOutput ? { input, by: 'guess', contents } : null;
}

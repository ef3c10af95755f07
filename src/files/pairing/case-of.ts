// Which case one file is for: rule 1 of docs/formats.md. No other file has a say, so adding one never lowers a score.
import { isArchiveName } from '../source/names.js';
import type { SourceFile } from '../source/source.js';
import { caseNamesOf } from './case-names.js';
import { FileContents, instanceIn } from './contents.js';
import type { InputSet } from './find-inputs.js';
import { inputFittedBy, inputFittedByBroken, isAboutAsLong } from './fitting-input.js';
import type { InputFile } from './input-file.js';
import { isInputName, isOutputName, nameKey, saysOutput } from './names.js';

export interface CaseMatch {
  /** Null for a file that holds a route or has an output's name, and yet is for none of these inputs. */
  input: InputFile | null;
  /** `turns` are those of a broken route. A guess goes by a name that is not the usual one. */
  by: 'usual name' | 'route' | 'turns' | 'guess';
  contents: FileContents;
}

/** A file with the input's own name may be its output, as out/01.txt is for in/01.txt, or else a copy of it. */
function isCopyOf(input: InputFile, file: SourceFile, contents: FileContents): boolean {
  if (nameKey(file.name) !== nameKey(input.name)) return false;
  return isInputName(file.name) ? contents.routeLikeNumbers === null : instanceIn(file) !== null;
}

/**
 * The case that a file is for, or null if the file is no output. `folderName` may give the case, as in
 * task3/output.txt.
 */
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
  const fittedByTurns = isBroken && inputFittedByBroken(numbers, inputs);
  if (fittedByTurns) return { input: fittedByTurns, by: 'turns', contents };
  if (numbers === null && !saysOutput(file.name)) return null;

  const byOwnName = names.inputsPointedToBy(file.name);
  const pointedTo = byOwnName.length > 0 ? byOwnName : names.inputsPointedToBy(`${folderName} ${file.name}`);
  const isNearItsSize = (input: InputFile) => isAboutAsLong(numbers?.length ?? 0, input.header()?.n);
  const input = pointedTo.find(hasItsSize) ?? pointedTo.find(isNearItsSize) ?? pointedTo.at(0) ?? null;
  const isOutput = input !== null || route !== null || (saysOutput(file.name) && isOutputName(file.name));
  return isOutput ? { input, by: 'guess', contents } : null;
}

// The one writer of outputs. A file only ever gets better, and whatever it held before is kept.
import { basename, join } from 'node:path';
import { listInputs } from '../files/folder.js';
import { outputNameFor } from '../files/names.js';
import { pairOutputs } from '../files/outputs.js';
import { readInputFile, readOutputFile } from '../files/read.js';
import { keepCopy, prepareToWrite, whileLocked, writeWhole } from '../files/write.js';
import type { ReadMode } from '../format/diagnostic.js';
import { formatOutput } from '../format/output.js';
import { gradeCase, gradeRoute, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import { isBetter, type Grading } from '../grade/result.js';
import type { Route } from '../task/instance.js';

export class BestFile {
  /** Where the files now are that it found and replaced. */
  readonly copies: string[] = [];
  private lastWritten: string | null = null;

  /** Fails at once if the file could not be written later. */
  constructor(
    readonly path: string,
    readonly input: InputCase,
  ) {
    prepareToWrite(path);
  }

  grade(mode?: ReadMode): Grading {
    return gradeCase(this.input, this.read(), { mode });
  }

  /** The route that the file holds, even if in a form that a judge would refuse. */
  route(): Route | null {
    return this.grade('lenient').route;
  }

  /** Stores a valid route if it beats what the file holds at this moment. */
  offer(route: Route): Promise<boolean> {
    return whileLocked(this.path, () => {
      const found = this.read();
      const incumbent = gradeCase(this.input, found);
      const candidate = gradeRoute(this.input, route);
      if (!isBetter(candidate.result, incumbent.result)) return false;

      const isOurs = 'data' in found && found.data.toString() === this.lastWritten;
      if (!isOurs && incumbent.result.status !== 'missing') this.copies.push(keepCopy(this.path));
      this.lastWritten = formatOutput(route);
      writeWhole(this.path, this.lastWritten);
      return true;
    });
  }

  private read(): Output {
    return readOutputFile(this.path, basename(this.path));
  }
}

/** A file for each input of a folder: the one that `grade` would pair with it. Every input is checked first. */
export async function bestFilesFor(inputFolder: string, outputFolder: string, mode?: ReadMode): Promise<BestFile[]> {
  const inputs = listInputs(inputFolder).map((name) => readInputFile(join(inputFolder, name), mode));
  prepareToWrite(join(outputFolder, outputNameFor(inputs[0].name)));
  const paired = await pairOutputs(
    inputFolder,
    inputs.map(({ name }) => name),
    outputFolder,
  );
  return inputs.map((input) => {
    const found = paired.outputFor(input.name);
    // A file that only shares the input's name, and holds no route, may well be another input.
    const isForeign = found.name.toLowerCase() === input.name.toLowerCase() && gradeCase(input, found).route === null;
    return new BestFile(join(outputFolder, isForeign ? outputNameFor(input.name) : found.name), input);
  });
}

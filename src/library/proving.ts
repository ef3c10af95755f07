// Proofs, with the arguments checked before any thread starts.
import type { FileData } from '../format/decode.js';
import { gradeCase, type Output } from '../grade/case.js';
import { inWords } from '../report/notes.js';
import { formulaOf, renderCnf } from '../report/proof/cnf.js';
import { renderArgument } from '../report/proof/text.js';
import { MAX_SECONDS } from '../solve/options.js';
import type { ProveOptions } from '../solve/prove.js';
import type { Instance, Route } from '../task/instance.js';
import { proveCase, type BoundFields } from '../report/proof/prove-case.js';
import { optional, readNumber, readOptions, readOutputData, readSignal, readValidInput } from './arguments.js';
import type { CaseResult } from './results.js';

export interface ProveResult extends CaseResult, BoundFields {
  /** The argument in sentences, and its formula in the DIMACS format. Null unless the bound is by clauses. */
  proof: { text: string; cnf: string } | null;
}

/** Proves the lowest bound that it can, trying the output's own Z first. Rejects a bad input with an InputError. */
export async function prove(
  input: FileData | Instance,
  output?: FileData | Route | null,
  options?: ProveOptions,
): Promise<ProveResult> {
  const given = readOptions(options);
  const time = optional(given.time, (value) => readNumber('time', value, 0, MAX_SECONDS));
  const signal = optional(given.signal, readSignal);
  const inputCase = readValidInput(input);
  const data = optional(output, readOutputData);
  const graded: Output =
    data === undefined ? { name: 'output', status: 'missing', reason: 'none was given' } : { name: 'output', data };
  const grading = gradeCase(inputCase, graded);

  const { fields, argument } = await proveCase(inputCase, grading, { time, signal });
  const { points } = inputCase.instance;
  const proof = argument && {
    text: renderArgument(points, argument, { name: 'this input', optimal: fields.optimal }),
    cnf: renderCnf(points.length, argument.limit, formulaOf(argument)),
  };
  return { ...inWords(grading.result), ...fields, proof };
}

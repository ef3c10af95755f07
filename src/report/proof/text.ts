// Writes a proof as numbered sentences.
import { type Argument, type Lemma, type Step, obstacleOf } from '../../solve/proof/argument/argument.js';
import { degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { boundInDegrees } from '../numbers.js';
import { enumerated, LIMIT_DECIMALS, Sentences } from './sentences.js';
import wrapAnsi from 'wrap-ansi';
import { capped, printable } from '../../common/text.js';
import { shownStepsOf } from './shown-steps.js';

const WIDTH = 80;
const MAX_NAMED_CHECKPOINTS = 40;

/** Wraps a text. The first line starts with `label`, and the others are indented as far. */
function paragraph(label: string, text: string, width: number): string {
  const lines = wrapAnsi(text, width - label.length).split('\n');
  return `${label}${lines.join(`\n${' '.repeat(label.length)}`)}\n`;
}

/**
 * Returns the checkpoint if the step says only that this checkpoint has no wide angle and so is an end. Otherwise
 * returns null.
 */
function plainEndOf(step: Step | undefined): number | null {
  if (step?.kind !== 'inference' || step.source.kind !== 'needs') return null;
  return step.clause.length === 1 && step.conclusion !== null ? step.source.v + 1 : null;
}

function lemmaText({ clause, inferences }: Lemma, label: string, sentences: Sentences, width: number): string {
  const indent = ' '.repeat(label.length);
  const said = inferences.filter(({ source, conclusion }) => source.kind !== 'supposition' || conclusion === null);
  return [
    paragraph(label, `Suppose that ${sentences.claim(-clause[0])}.`, width),
    ...said.map((inference) => paragraph(`${indent}- `, sentences.of(inference), width)),
    paragraph(indent, `That is impossible. So ${sentences.claim(clause[0])}.`, width),
  ].join('');
}

function describeRest(argument: Argument): string {
  const checkpoints = obstacleOf(argument)
    .map((v) => v + 1)
    .sort((a, b) => a - b);
  const named = capped(checkpoints.map(String), MAX_NAMED_CHECKPOINTS, (count) => `${count} more`);
  const rest = `The rest of the proof has too many cases to show here. It is about the turns at ${enumerated(named, 'and')}.`;
  return `${rest} The .cnf file, which prove -o writes, has the whole proof. Every case leads to a contradiction.`;
}

export function renderArgument(
  points: readonly Point[],
  argument: Argument,
  { name, optimal }: { name: string; optimal: boolean },
  width = WIDTH,
): string {
  const steps = shownStepsOf(argument);
  const limitDegrees = degreesFromCosine(argument.limit);
  const sentences = new Sentences(points, limitDegrees);
  // Rounding the limit up keeps every sentence true.
  const angle = boundInDegrees(limitDegrees, LIMIT_DECIMALS);
  const terms =
    "An end is a route's first or last checkpoint, and two checkpoints are joined if one follows the other.";
  const parts = [
    paragraph('', `A proof for ${printable(name)}. ${terms}`, width),
    paragraph('', `Call an angle wide if it is over ${angle}, and suppose that a route has only wide angles.`, width),
  ];
  let number = 0;
  for (const [index, step] of steps.entries()) {
    if (plainEndOf(step) !== null && plainEndOf(steps[index - 1]) !== null) continue;
    number++;
    const label = `${number}. `;
    if (step.kind === 'lemma') {
      parts.push(lemmaText(step, label, sentences, width));
      continue;
    }
    const secondEnd = plainEndOf(step) && plainEndOf(steps[index + 1]);
    parts.push(paragraph(label, sentences.of(step) + (secondEnd ? ` The same goes for ${secondEnd}.` : ''), width));
  }
  const ending = steps.length === argument.steps.length ? 'That is impossible.' : describeRest(argument);
  parts.push(paragraph('', `${ending} So there is no such route.`, width));
  if (optimal) {
    parts.push(paragraph('', "The angle above is the given route's Z, rounded up. So that route is optimal.", width));
  }
  return parts.join('');
}

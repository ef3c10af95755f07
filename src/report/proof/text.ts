// An argument as numbered sentences.
import type { Argument, Lemma, Step } from '../../solve/proof/argument/argument.js';
import { degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { boundInDegrees } from '../numbers.js';
import { enumerated, LIMIT_DECIMALS, Sentences } from './sentences.js';

const WIDTH = 80;

/**
 * Wraps a text. The first line starts with `label`, and the others are indented as far. wrap-ansi would be too slow for
 * a long proof.
 */
function paragraph(label: string, text: string, width: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${width - label.length - 1}}(?= |$)`, 'g')) ?? [];
  return `${label}${lines.join(`\n${' '.repeat(label.length)}`)}\n`;
}

/**
 * If the step only says that a checkpoint has no wide angle, and so is an end, this is that checkpoint. Otherwise null.
 */
function plainEndOf(step: Step | undefined): number | null {
  if (step?.kind !== 'inference' || step.source.kind !== 'needs') return null;
  return step.clause.length === 1 && step.conclusion !== null ? step.source.v + 1 : null;
}

function lemmaText({ clause, inferences }: Lemma, label: string, sentences: Sentences, width: number): string {
  const indent = ' '.repeat(label.length);
  const supposed = clause.map((literal) => sentences.claim(-literal));
  const said = inferences.filter(({ source, conclusion }) => source.kind !== 'supposition' || conclusion === null);
  const outcome = clause.length === 1 ? `So ${sentences.claim(clause[0])}.` : 'So these cannot all be true.';
  return [
    paragraph(label, `Suppose that ${enumerated(supposed, 'and')}.`, width),
    ...said.map((inference) => paragraph(`${indent}- `, sentences.of(inference), width)),
    paragraph(indent, `That is impossible. ${outcome}`, width),
  ].join('');
}

export function renderArgument(points: readonly Point[], { limit, steps }: Argument, width = WIDTH): string {
  const numbers = new Map<Step, string>();
  const limitDegrees = degreesFromCosine(limit);
  const sentences = new Sentences(points, limitDegrees, (step) => numbers.get(step) ?? '');
  // Rounding the limit up keeps every sentence true.
  const angle = boundInDegrees(limitDegrees, LIMIT_DECIMALS);
  const parts = [
    paragraph('', `Call an angle wide if it is over ${angle}, and suppose that a route has only wide angles.`, width),
  ];
  for (const [index, step] of steps.entries()) {
    if (plainEndOf(step) !== null && plainEndOf(steps[index - 1]) !== null) continue;
    const number = String(numbers.size + 1);
    const label = `${number}. `;
    numbers.set(step, number);
    if (step.kind === 'lemma') {
      parts.push(lemmaText(step, label, sentences, width));
      continue;
    }
    const secondEnd = plainEndOf(step) && plainEndOf(steps[index + 1]);
    parts.push(paragraph(label, sentences.of(step) + (secondEnd ? ` The same goes for ${secondEnd}.` : ''), width));
  }
  parts.push(paragraph('', 'That is impossible. So there is no such route.', width));
  return parts.join('');
}

import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { gradeRoute } from '../../grade/case.js';
import { readInputCase } from '../../grade/input-case.js';
import { obstacleOf } from '../../solve/proof/argument/argument.js';
import { proveCase } from './prove-case.js';

test("the obstacle's checkpoints are in ascending order, and not in that of the proof", async () => {
  const input = readInputCase(generate({ n: 15, z0: 100, seed: 16 }), 'a.in');
  const { fields, argument } = await proveCase(input, gradeRoute(input, []), { time: 60 });
  const inProof = obstacleOf(argument).map((v) => v + 1);
  expect(fields.obstacle).not.toEqual(inProof);
  expect(fields.obstacle).toEqual(inProof.toSorted((a, b) => a - b));
});

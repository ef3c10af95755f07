// The plans, against made-up outcomes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { degreesFromCosine } from '../../task/angle.js';
import { UNITS_PER_DEGREE } from '../geometry/directions.js';
import { ProofPlan } from './proof-plan.js';
import { Schedule } from './schedule.js';
import { WalkPlan } from './walk-plan.js';
import { sampled } from '../../testing/tier.js';

const cosineOf = (degrees) => Math.cos((degrees * Math.PI) / 180);
const targetOf = ({ targetTurn }) => 180 - targetTurn / UNITS_PER_DEGREE;
const times = (count, step) => Array.from({ length: count }, step);

function bestWith(z, bound, n = 1000) {
  const best = { points: Array(n), order: [], cosine: cosineOf(z), z: degreesFromCosine(cosineOf(z)) };
  best.prove = (cosine) => Object.assign(best, { boundCosine: cosine, upperBound: degreesFromCosine(cosine) });
  return best.prove(cosineOf(bound));
}

/** Gives `best` a route of so many degrees, as an attempt does. */
function reach(best, z) {
  Object.assign(best, { z, cosine: cosineOf(z) });
  return { steps: 1e5, cosine: best.cosine };
}

/** Makes attempts, each with the outcome that `answer` gives, or else with no gain. */
function attemptsOf(schedule, count, answer = () => null) {
  return times(count, () => {
    const job = schedule.next(Infinity, false);
    schedule.record(job, answer(job) ?? { steps: 1e5 });
    return job;
  });
}

const isFull = ({ style, guide }) => style === 'fresh' && (guide === 'scattered' || guide === 'curves');

test('targets come down towards the best route while attempts fail, and then keep varying just over it', () => {
  const jobs = attemptsOf(new Schedule(bestWith(155, 160), 180, 1, 2), 60);
  const targets = jobs.filter(isFull).map(targetOf);
  expect(targets[0]).toBeGreaterThan(157);
  expect(Math.min(...targets)).toBeGreaterThan(155.05);
  expect(Math.max(...targets.slice(10))).toBeLessThan(155.5);
  expect(new Set(targets.slice(10)).size).toBeGreaterThan(1);
});

test('an attempt starts with the slits of all earlier full ones', () => {
  const slitOf = ({ seed }) => ({ before: [seed], after: [] });
  const answer = (job) => ({ steps: 1, slits: [slitOf(job)] });
  const full = attemptsOf(new Schedule(bestWith(155, 160), 180, 1, 2), 8, answer).filter(isFull);
  expect(full.length).toBeGreaterThan(3);
  expect(full.at(-1).slits).toEqual(full.slice(0, -1).map(slitOf));
});

test.each([141, 150, 171])('walk searches close in on a true bound of %d°', (truth) => {
  const best = bestWith(140, 173);
  const plan = new WalkPlan(best);
  let searches = 0;
  for (let job; (job = plan.next()) && searches < 99; searches++) {
    const isRefuted = job.cosine <= cosineOf(truth);
    if (isRefuted) best.prove(job.cosine);
    plan.record(job, isRefuted ? { bound: job.cosine } : {});
  }
  expect(best.upperBound).toBeGreaterThan(truth - 1e-9);
  expect(best.upperBound).toBeLessThan(truth + 0.1);
  expect(searches).toBeLessThan(16);
});

test('where walks say nothing, a few searches are all', () => {
  const plan = new WalkPlan(bestWith(150, 160));
  let searches = 0;
  for (let job; (job = plan.next()) && searches < 99; searches++) plan.record(job, {});
  expect(searches).toBeLessThan(6);
});

/** Runs proofs until the plan has none, on clauses that refute every angle from `truth` up. */
function proveDownTo(truth, plan, best, failure) {
  const jobs = [];
  for (let job = plan.next(); job && jobs.length < 99; job = plan.next()) {
    const isRefuted = job.cosine <= cosineOf(truth);
    if (isRefuted) best.prove(job.cosine);
    plan.record(job, { work: job.work, ...(isRefuted ? { bound: job.cosine } : failure) });
    jobs.push(job);
  }
  return jobs;
}

test('proofs reach an optimal route in a few steps, however far over it the bound starts', () => {
  const best = bestWith(120, 170);
  expect(proveDownTo(110, new ProofPlan(best), best).length).toBeLessThan(8);
  expect(best.boundCosine).toBe(best.cosine);
});

test('proofs close in on the most that the corners allow, and then try more corners, as long as there are any', () => {
  const best = bestWith(150, 160, 200);
  const plan = new ProofPlan(best);
  expect(plan.cornerLimit).toBeNull();
  const [first] = proveDownTo(154.3, plan, best, { isHopeless: true });
  expect([plan.cornerLimit, best.upperBound]).toEqual([expect.closeTo(154.3, 2), expect.closeTo(154.3, 2)]);
  plan.tryHarder();
  expect(proveDownTo(153, plan, best, { isHopeless: true })[0].corners).toBeGreaterThan(first.corners);
  expect(best.upperBound).toBeCloseTo(153, 2);
  plan.tryHarder();
  expect(plan.next()).toBeNull();
});

test('a route a hair under what the corners allow leaves a limit over it to aim at', () => {
  const best = bestWith(154.2996, 154.302);
  const plan = new ProofPlan(best);
  proveDownTo(154.3, plan, best, { isHopeless: true });
  expect(plan.cornerLimit).toBeGreaterThan(154.2997);
});

test('an angle that was only too hard gives no limit to aim at, and gets more work later', () => {
  const best = bestWith(150, 160);
  const plan = new ProofPlan(best);
  const jobs = proveDownTo(154.3, plan, best, {});
  expect(best.upperBound).toBeLessThan(154.5);
  expect(plan.cornerLimit).toBeNull();
  plan.tryHarder();
  const again = proveDownTo(154.3, plan, best, {});
  expect(again.length).toBeGreaterThan(jobs.filter(({ cosine }) => cosine === again[0].cosine).length);
});

test.each([
  [2, (count) => count > 5],
  [40, (count) => count === 1],
])(
  "after a first attempt at the corners' limit with %d sharp turns, more follow only if it was near",
  (sharp, isRight) => {
    const best = bestWith(155, 160);
    const schedule = new Schedule(best, 180, 1, 2);
    const jobs = times(80, () => {
      const job = schedule.next(Infinity, true);
      const isRefuted = job.kind === 'proof' && job.cosine <= cosineOf(157);
      if (isRefuted) best.prove(job.cosine);
      const bound = isRefuted ? job.cosine : undefined;
      schedule.record(job, { steps: 1e5, work: 1, bound, isHopeless: !isRefuted, sharpAtStart: sharp });
      return job;
    });
    const targets = jobs.filter(({ guide }) => guide === 'rim').map(targetOf);
    expect(targets.length).toSatisfy(isRight);
    expect(targets[0]).toBeCloseTo(157, 2);
  },
);

test('on a drawn input walks come before clauses, and no target is over what they find', () => {
  const best = bestWith(138, 175);
  const schedule = new Schedule(best, 180, 1, 2);
  const kinds = times(60, () => {
    const job = schedule.next(Infinity, true);
    const isRefuted = job.kind === 'walks' && job.cosine <= cosineOf(142);
    if (isRefuted) best.prove(job.cosine);
    schedule.record(job, { steps: 1, work: job.work, bound: isRefuted ? job.cosine : undefined });
    return job.kind;
  });
  expect(kinds.find((kind) => kind !== 'attempt')).toBe('walks');
  expect(Math.max(...attemptsOf(schedule, 20).map(targetOf))).toBeLessThan(142.3);
});

test('on one thread a first route comes before any bound', () => {
  expect(new Schedule(bestWith(100, 160), 180, 1, 1).next(Infinity, true).style).toBe('quick');
});

test('on the way to Z0, bounds wait until an attempt gains nothing, and only the proving thread gets them', () => {
  const schedule = new Schedule(bestWith(155, 160), 159, 1, 2);
  const jobs = [];
  do {
    jobs.push(schedule.next(500, true));
    expect(jobs.at(-1)).toMatchObject({ kind: 'attempt', steps: 500 });
    schedule.record(jobs.at(-1), { steps: 0 });
  } while (jobs.at(-1).guide === 'lean');
  expect([schedule.next(500, false).kind, schedule.next(500, true).kind]).toEqual(['attempt', 'proof']);
});

test.each(['curves', 'scattered'])(
  'on a drawn input, the %s estimate gets most attempts once it has found the best route, and the other still gets some',
  (fitting) => {
    const best = bestWith(155, 175);
    const answer = (job) => (isFull(job) && job.guide === fitting && best.z < 156 ? reach(best, 156) : null);
    const jobs = attemptsOf(new Schedule(best, 180, 1, 2), 200, answer).slice(100);
    const others = jobs.filter(({ guide }) => guide !== fitting);
    expect(others.length).toBeGreaterThan(5);
    expect(others.length).toBeLessThan(20);
    const polishGuides = jobs.filter(({ style }) => style === 'polish').map(({ guide }) => guide);
    expect(new Set(polishGuides)).toEqual(new Set([fitting]));
  },
);

test('the best route is polished only after attempts have failed', () => {
  const best = bestWith(158, 160);
  const schedule = new Schedule(best, 180, 1, 2);
  const stylesOf = (jobs) => new Set(jobs.map(({ style }) => style));
  expect(stylesOf(attemptsOf(schedule, 10, () => reach(best, best.z + 0.1)))).toEqual(new Set(['fresh']));
  expect(stylesOf(attemptsOf(schedule, 10))).toEqual(new Set(['fresh', 'polish']));
});

test('however much work clauses are owed, walks get their try at the best route once an attempt has gained nothing', () => {
  const best = bestWith(150, 150.01);
  const schedule = new Schedule(best, 180, 1, 2);
  times(5, () => schedule.record(schedule.next(Infinity, false), { steps: 1e6 }));
  expect(schedule.next(Infinity, true)).toMatchObject({ kind: 'walks', cosine: best.cosine });
});

test('no plan asks again for a job whose answer it has had, whatever the answers are', () => {
  const angle = fc.noBias(fc.integer({ min: 60e6, max: 179e6 })).map((millionths) => millionths / 1e6);
  fc.assert(
    fc.property(fc.array(angle, { minLength: 4, maxLength: 4 }), fc.boolean(), (angles, doWalksHelp) => {
      const [z, ...higher] = angles.toSorted((a, b) => a - b);
      const [walksReach, proofsReach] = angles.map((one, at) => (at === 0 && !doWalksHelp ? 180 : one));
      const best = bestWith(z, higher.at(-1));
      const schedule = new Schedule(best, 180, 1, 2);
      const answered = new Set();
      for (let count = 0; count < 150 && best.upperBound > best.z; count++) {
        const job = schedule.next(Infinity, true);
        const outcome = { steps: 1e5, work: job.work };
        if (job.kind === 'walks' && job.cosine <= cosineOf(walksReach)) outcome.bound = job.cosine;
        if (job.kind === 'proof' && job.cosine <= cosineOf(proofsReach)) outcome.bound = job.cosine;
        else if (job.kind === 'proof') outcome.isHopeless = true;
        if (outcome.bound > best.boundCosine) best.prove(outcome.bound);
        schedule.record(job, outcome);
        if (job.kind === 'attempt') continue;
        const question = `${job.kind} ${job.cosine} ${job.corners}`;
        expect(answered).not.toContain(question);
        answered.add(question);
      }
    }),
    sampled(150),
  );
});

test('a Z0 that may be within reach gets lean attempts first, and full ones if those fail', () => {
  const firstJobs = (goal) => {
    const schedule = new Schedule(bestWith(20, 160), goal, 1, 2);
    return times(8, () => {
      const job = schedule.next(Infinity, false);
      schedule.record(job, { steps: 1 });
      return job;
    });
  };
  expect(firstJobs(156)[0]).toSatisfy((job) => job.guide === 'lean' && Math.abs(targetOf(job) - 156) < 0.01);
  expect(firstJobs(156).map(({ guide }) => guide)).toContain('scattered');
  expect(firstJobs(161)[0].style).toBe('quick');
});

test('lean attempts climb until one fails', () => {
  const best = bestWith(150, 175);
  const schedule = new Schedule(best, 180, 1, 2);
  const guides = times(5, () => {
    const job = schedule.next(Infinity, false);
    if (targetOf(job) < 158) best.z = targetOf(job);
    schedule.record(job, { steps: 1 });
    return job.guide;
  });
  expect(guides.slice(0, 3)).toEqual(['lean', 'lean', 'lean']);
  expect(guides.slice(3)).not.toContain('lean');
});

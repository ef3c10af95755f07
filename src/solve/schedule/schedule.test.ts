// The plans, against made-up outcomes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { degreesFromCosine } from '../../task/angle.js';
import { UNITS_PER_DEGREE } from '../geometry/directions.js';
import { BoundSearch } from './bound-search.js';
import { ClausePlan } from './clause-plan.js';
import { Schedule } from './schedule.js';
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
  const jobs = attemptsOf(new Schedule(bestWith(155, 160), 180, 1, 2), 36);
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

/** Runs the search for bounds to its end. Each method refutes the angles from its figure up. */
function searchBounds(best, truths) {
  const search = new BoundSearch(best);
  const jobs = [];
  for (let job; (job = search.next()) && jobs.length < 200; jobs.push(job)) {
    const isRefuted = job.cosine <= cosineOf(truths[job.kind] ?? 180);
    if (isRefuted) best.prove(job.cosine);
    search.record(job, isRefuted ? { bound: job.cosine } : { isHopeless: true });
  }
  return jobs;
}

test.each([
  [140, 141],
  [140, 150],
  [140, 171],
  [0, 135],
])('from a route of %d°, walks close in on a true bound of %d°', (z, walks) => {
  const best = bestWith(z, 173);
  const jobs = searchBounds(best, { walks });
  expect(best.upperBound).toBeGreaterThan(walks - 1e-9);
  expect(best.upperBound).toBeLessThan(walks + 0.2);
  expect(jobs.filter(({ kind }) => kind === 'walks').length).toBeLessThan(20);
});

test('an obstacle just over a good route is found in four walks, however high the bound starts', () => {
  const jobs = searchBounds(bestWith(134, 179), { walks: 134.3 }).slice(0, 4);
  expect(jobs.map(({ kind }) => kind)).toEqual(Array(4).fill('walks'));
  expect(jobs.some(({ cosine }) => cosine <= cosineOf(134.3) && cosine > cosineOf(134.5))).toBe(true);
});

test('walks prove a route optimal', () => {
  const best = bestWith(134, 179);
  searchBounds(best, { walks: 120 });
  expect(best.boundCosine).toBe(best.cosine);
});

test('on scattered points clauses go first, and a few walks are all where they say nothing', () => {
  const best = bestWith(150, 160);
  const kinds = searchBounds(best, { clauses: 154 }).map(({ kind }) => kind);
  expect([kinds[0], best.upperBound]).toEqual(['clauses', expect.closeTo(154, 2)]);
  expect(kinds.filter((kind) => kind === 'walks').length).toSatisfy((count) => count > 0 && count < 10);
});

test('a search that has stalled forgets its slits', () => {
  const answer = ({ seed }) => ({ steps: 1, slits: [{ before: [seed], after: [] }] });
  const counts = attemptsOf(new Schedule(bestWith(155, 160), 180, 1, 2), 200, answer).map(({ slits }) => slits.length);
  expect(Math.max(...counts)).toSatisfy((most) => most > 10 && most < 50);
});

test('a search for the optimum within a smooth rim starts with a bound by walks, and a search for Z0 does not', () => {
  const firstJob = (bound, goal) => new Schedule(bestWith(10, bound), goal, 1, 2).next(Infinity, true).kind;
  expect([firstJob(172, 180), firstJob(172, 150), firstJob(130, 180)]).toEqual(['walks', 'attempt', 'clauses']);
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
  expect(proveDownTo(110, new ClausePlan(best), best).length).toBeLessThan(8);
  expect(best.boundCosine).toBe(best.cosine);
});

test('proofs close in on the most that the corners allow, and then try more corners, as long as there are any', () => {
  const best = bestWith(150, 160, 200);
  const plan = new ClausePlan(best);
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
  const plan = new ClausePlan(best);
  proveDownTo(154.3, plan, best, { isHopeless: true });
  expect(plan.cornerLimit).toBeGreaterThan(154.2997);
});

test('an angle that was only too hard gives no limit to aim at, and gets more work later', () => {
  const best = bestWith(150, 160);
  const plan = new ClausePlan(best);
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
      const isRefuted = job.kind === 'clauses' && job.cosine <= cosineOf(157);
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
  expect([schedule.next(500, false).kind, schedule.next(500, true).kind]).toEqual(['attempt', 'clauses']);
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
        if (job.kind === 'clauses' && job.cosine <= cosineOf(proofsReach)) outcome.bound = job.cosine;
        else if (job.kind === 'clauses') outcome.isHopeless = true;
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

// The plans, against made-up outcomes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { degreesFromCosine } from '../../task/angle.js';
import { UNITS_PER_DEGREE } from '../geometry/directions.js';
import { ProofPlan } from './proof-plan.js';
import { Schedule } from './schedule.js';
import { TargetRange } from './target-range.js';
import { WalkPlan } from './walk-plan.js';

const cosineOf = (degrees) => Math.cos((degrees * Math.PI) / 180);
const targetOf = ({ targetTurn }) => 180 - targetTurn / UNITS_PER_DEGREE;
const times = (count, step) => Array.from({ length: count }, step);

function bestWith(z, bound, n = 1000) {
  const best = { points: Array(n), order: [], cosine: cosineOf(z), z: degreesFromCosine(cosineOf(z)) };
  best.prove = (cosine) => Object.assign(best, { boundCosine: cosine, upperBound: degreesFromCosine(cosine) });
  return best.prove(cosineOf(bound));
}

test('targets lie between the best route and the lowest failure, and go on over a failure that is near', () => {
  const range = new TargetRange();
  range.recordFailure(155);
  expect(times(20, () => range.next(150, 160)).every((target) => target > 150 && target < 155)).toBe(true);
  range.recordFailure(150.01);
  expect(Math.min(...times(20, () => range.next(150, 160)))).toBeGreaterThan(150.1);
});

test('over a very poor route, targets are spaced by the ratio of their turns', () => {
  const range = new TargetRange();
  const targets = times(50, () => range.next(20, 170)).sort((a, b) => a - b);
  // Turns of 160° and 10° have 40° between them by ratio, and 85° by difference.
  expect(180 - targets[25]).toBeLessThan(45);
  expect(times(20, () => range.next(100, 180)).every((target) => target > 100 && target < 180)).toBe(true);
});

test('a failure that the best route has passed was bad luck, and holds no target down', () => {
  const range = new TargetRange();
  [150, 158, 155].forEach((target) => range.recordFailure(target));
  const targets = times(20, () => range.next(151, 160));
  expect(Math.max(...targets)).toSatisfy((highest) => highest > 153 && highest < 155);
});

test.each([141, 150, 171])('walk searches close in on a true bound of %d°, and check it once', (truth) => {
  const best = bestWith(140, 173);
  const plan = new WalkPlan(best);
  const kinds = [];
  for (let job; (job = plan.next()) && kinds.length < 99; kinds.push(job.kind)) {
    if (job.kind === 'walk check') best.prove(cosineOf(plan.likelyBound));
    plan.record(
      job,
      job.kind === 'walk check' ? { bound: best.boundCosine } : { hasCertificate: job.cosine <= cosineOf(truth) },
    );
  }
  expect(best.upperBound - truth).toSatisfy((gap) => gap >= 0 && gap < 0.1 + 0.06 * (truth - 140));
  expect([kinds.length < 14, kinds.filter((kind) => kind === 'walk check').length]).toEqual([true, 1]);
});

test('where walks say nothing, one search is all; and a certificate that fails its check steers no more', () => {
  const open = new WalkPlan(bestWith(150, 160));
  open.record(open.next(), { hasCertificate: false });
  expect(open.next()).toBeNull();
  const misled = new WalkPlan(bestWith(150, 160));
  misled.record(misled.next(), { hasCertificate: true });
  misled.record({ kind: 'walk check' }, {});
  expect(misled.likelyBound).toBeCloseTo(160);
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
  expect([best.upperBound < 154.5, plan.cornerLimit]).toEqual([true, null]);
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
    const schedule = new Schedule(best, 179, 180, 1, 2);
    const jobs = times(60, () => {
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

test('on a drawn input one of two threads starts on walks, and no target is over what they find', () => {
  const schedule = new Schedule(bestWith(138, 175), 179, 180, 1, 2);
  expect(new Schedule(bestWith(100, 175), 179, 180, 1, 1).next(Infinity, true).style).toBe('quick');
  for (let job; (job = schedule.next(Infinity, true)).kind === 'walk search';)
    schedule.record(job, { hasCertificate: job.cosine <= cosineOf(142) });
  expect(Math.max(...times(20, () => targetOf(schedule.next(Infinity, false))))).toBeLessThan(142.3);
});

test('on the way to Z0, bounds wait until an attempt gains nothing, and only the proving thread gets them', () => {
  const schedule = new Schedule(bestWith(155, 160), 159, 159, 1, 2);
  const jobs = [];
  do {
    jobs.push(schedule.next(500, true));
    expect(jobs.at(-1)).toMatchObject({ kind: 'attempt', steps: 500 });
    schedule.record(jobs.at(-1), { steps: 0 });
  } while (jobs.at(-1).guide === 'lean');
  expect([schedule.next(500, false).kind, schedule.next(500, true).kind]).toEqual(['attempt', 'proof']);
});

test('a kind of attempt that gains keeps its turns, and one that does not loses them but is not dropped', () => {
  const schedule = new Schedule(bestWith(155, 175), 1, 180, 1, 2);
  const isOnCurves = ({ guide, style }) => guide === 'curves' && style === 'fresh';
  const jobs = times(200, () => {
    const job = schedule.next(Infinity, false);
    schedule.record(job, { steps: 1, hasImproved: isOnCurves(job) });
    return job;
  }).slice(100);
  expect(jobs.filter(isOnCurves).length).toBeGreaterThan(40);
  expect(jobs.filter(({ style }) => style === 'polish').length).toSatisfy((count) => count > 0 && count < 10);
});

test.each(['curves', 'scattered'])(
  'where the %s estimate leaves fewer sharp turns, it gets most attempts and guides polishing, even with no gain',
  (fitting) => {
    const schedule = new Schedule(bestWith(155, 175), 1, 180, 1, 2);
    const jobs = times(200, () => {
      const job = schedule.next(Infinity, false);
      schedule.record(job, { steps: 1, sharpAtStart: job.guide === fitting ? 2 : 9 });
      return job;
    }).slice(100);
    expect(jobs.filter(({ style, guide }) => style === 'fresh' && guide === fitting).length).toBeGreaterThan(80);
    const polishGuides = jobs.filter(({ style }) => style === 'polish').map(({ guide }) => guide);
    expect(new Set(polishGuides)).toEqual(new Set([fitting, 'lengths']));
  },
);

test('clauses get far less work where walks have found an obstacle, unless the input is small', () => {
  const proofJobs = (n, hasCertificate) => {
    const schedule = new Schedule(bestWith(155, 175, n), 1, 180, 1, 2);
    const kinds = times(300, () => {
      const job = schedule.next(Infinity, true);
      schedule.record(job, {
        steps: 1e4,
        work: job.work,
        bound: job.kind === 'proof' ? undefined : -1,
        hasCertificate: hasCertificate && job.cosine < -0.98,
      });
      return job.kind;
    });
    return kinds.filter((kind) => kind === 'proof').length / kinds.filter((kind) => kind === 'attempt').length;
  };
  expect(proofJobs(1000, true) / proofJobs(1000, false)).toSatisfy((share) => share > 0 && share < 0.5);
  expect(proofJobs(50, true) / proofJobs(50, false)).toBeGreaterThan(0.8);
});

test('however much work clauses are owed, walks get their try at the best route once an attempt has gained nothing', () => {
  const best = bestWith(150, 150.01);
  const schedule = new Schedule(best, 179, 180, 1, 2);
  times(5, () => schedule.record(schedule.next(Infinity, false), { steps: 1e6 }));
  expect(schedule.next(Infinity, true)).toEqual({ kind: 'walk search', cosine: best.cosine });
});

test('no plan asks again for a job whose answer it has had, whatever the answers are', () => {
  const angle = fc.noBias(fc.integer({ min: 60e6, max: 179e6 })).map((millionths) => millionths / 1e6);
  fc.assert(
    fc.property(fc.array(angle, { minLength: 4, maxLength: 4 }), fc.boolean(), (angles, isCheckPassed) => {
      const [z, ...higher] = angles.toSorted((a, b) => a - b);
      const [walksReach, proofsReach] = angles.map((one, at) => (at === 0 && !isCheckPassed ? 180 : one));
      const best = bestWith(z, higher.at(-1));
      const schedule = new Schedule(best, 179, 180, 1, 2);
      const answered = new Set();
      let found;
      for (let count = 0; count < 150 && best.upperBound > best.z; count++) {
        const job = schedule.next(Infinity, true);
        const outcome = { steps: 1e5, work: job.work };
        if (job.kind === 'walk search' && job.cosine <= cosineOf(walksReach)) {
          outcome.hasCertificate = true;
          found = job.cosine;
        }
        if (job.kind === 'walk check' && isCheckPassed) outcome.bound = found;
        if (job.kind === 'proof' && job.cosine <= cosineOf(proofsReach)) outcome.bound = job.cosine;
        else if (job.kind === 'proof') outcome.isHopeless = true;
        if (outcome.bound > best.boundCosine) best.prove(outcome.bound);
        schedule.record(job, outcome);
        if (job.kind === 'attempt') continue;
        const question = `${job.kind} ${job.cosine ?? found} ${job.corners}`;
        expect(answered).not.toContain(question);
        answered.add(question);
      }
    }),
    { numRuns: 150 },
  );
});

test('a Z0 that may be within reach gets lean attempts first, and full ones if those fail', () => {
  const firstJobs = (goal) => {
    const schedule = new Schedule(bestWith(20, 160), goal, goal, 1, 2);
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
  const schedule = new Schedule(best, 179, 180, 1, 2);
  const guides = times(5, () => {
    const job = schedule.next(Infinity, false);
    if (targetOf(job) < 158) best.z = targetOf(job);
    schedule.record(job, { steps: 1 });
    return job.guide;
  });
  expect(guides.map((guide) => guide === 'lean')).toEqual([true, true, true, false, false]);
});

// Replays a written proof against the points, from its sentences alone. It shares no code with the prover.
import assert from 'node:assert/strict';

const numbersIn = (text) => (text.match(/\d+/g) ?? []).map(Number);
/** A claim is "a-b" for an edge, "a-a" for an end, or either with "not " before it. */
const claim = (a, b) => `${Math.min(a, b)}-${Math.max(a, b)}`;
const not = (one) => (one.startsWith('not ') ? one.slice(4) : `not ${one}`);

function readClaim(text) {
  const [a, b = a] = numbersIn(text);
  assert.match(text, /^\d+ is (not )?(an end|joined to \d+)$/);
  return text.includes(' not ') ? not(claim(a, b)) : claim(a, b);
}

/** Throws at the first sentence that is untrue or does not follow. Returns whether the proof was whole. */
export function replayProof(text, points) {
  const all = points.map((_, at) => at + 1);
  const limit = Number(/wide if it is over ([\d.]+)°/.exec(text)[1]);
  const angle = (a, v, b) => {
    const [p, q] = [a, b].map((k) => ({ x: points[k - 1].x - points[v - 1].x, y: points[k - 1].y - points[v - 1].y }));
    return (Math.atan2(Math.abs(p.x * q.y - p.y * q.x), p.x * q.x + p.y * q.y) * 180) / Math.PI;
  };
  // Near 0° and 180° the grader's arc cosine is this far from the true angle.
  const isWide = (a, v, b) => a !== v && b !== v && angle(a, v, b) > limit + (Math.abs(limit - 90) > 89 ? 1e-5 : 1e-9);
  const neighbours = (v, known) => all.filter((w) => known.has(claim(v, w)));

  function isFalse(one, known) {
    if (known.has(not(one))) return true;
    if (one.startsWith('not ') || known.has(one)) return false;
    const [a, b] = numbersIn(one);
    if (a === b && all.filter((v) => known.has(claim(v, v))).length === 2) return true;
    const clashesAt = (v, w) => {
      const held = neighbours(v, known);
      return held.length === 2 || (w !== v && held.some((u) => u !== v && !isWide(u, v, w)));
    };
    return clashesAt(a, b) || clashesAt(b, a);
  }

  function clauseOf(premise, known) {
    const [v, ...rest] = numbersIn(premise);
    if (premise.startsWith('We supposed')) {
      // A supposition that clashes with what is known is itself the contradiction.
      const supposed = readClaim(premise.replace('We supposed that ', ''));
      assert.ok(known.delete(supposed), premise);
      return [supposed];
    }
    if (premise.startsWith('Some edge')) {
      const set = [v, ...rest];
      assert.ok(set.length < all.length, premise);
      return set.flatMap((a) => all.filter((b) => !set.includes(b)).map((b) => claim(a, b)));
    }
    const [from, ...needed] = premise.startsWith('At ') ? rest : [null, ...rest];
    for (const a of from ? [from] : all) {
      for (const b of all.filter((k) => isWide(a, v, k)))
        assert.ok(needed.includes(b) || (!from && needed.includes(a)), premise);
    }
    return [claim(v, v), ...needed.map((w) => claim(v, w)), ...(from ? [not(claim(v, from))] : [])];
  }

  /** Returns whether the sentence ends in a contradiction. */
  function follow(sentence, known) {
    const [step, second] = sentence.replace(/\.$/, '').split('. The same goes for ');
    for (const [, a, v, b, said] of step.matchAll(/the angle (\d+)-(\d+)-(\d+) is only ([\d.]+)°/gi)) {
      assert.ok(angle(+a, +v, +b) <= +said + 1e-5 && +said <= limit, step);
    }
    const [argument, outcome] = step.split(', so ');
    const conclusion = outcome && !outcome.endsWith('third end') ? readClaim(outcome) : null;
    const denying = new Set(conclusion ? [...known, not(conclusion)] : known);
    for (const one of clauseOf(argument.split('. ')[0], denying))
      assert.ok(isFalse(one, denying), `${one} in: ${step}`);
    if (conclusion) known.add(conclusion);
    if (second) follow(`No two checkpoints make a wide angle at ${second}, so ${second} is an end.`, known);
    return conclusion === null;
  }

  const known = new Set();
  let isOver = false;
  for (const [, body] of text.matchAll(/^\d+\. (.*(?:\n .*)*)/gm)) {
    const [first, ...lines] = body.split('\n').map((line) => line.replace(/^ *(- )?/, ''));
    if (lines.length === 0) {
      isOver = follow(first, known);
      continue;
    }
    const supposed = readClaim(/^Suppose that (.*)\.$/.exec(first)[1]);
    assert.equal(readClaim(/^That is impossible. So (.*)\.$/.exec(lines.pop())[1]), not(supposed));
    const within = new Set([...known, supposed]);
    assert.ok(lines.map((line) => follow(line, within)).at(-1), first);
    known.add(not(supposed));
  }
  assert.equal(isOver, /^That is impossible. So there is no such route/m.test(text));
  return isOver;
}

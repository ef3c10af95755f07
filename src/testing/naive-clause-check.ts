// A slow and simple version of the check in clause-certificate.ts, for the tests to compare that with. It writes out
// every clash, and takes only well-formed lines.
import { cosineOfRoute } from './brute-force.js';

const pairsOf = (items) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]));
const triplesOf = (items) => items.flatMap((a, at) => pairsOf(items.slice(at + 1)).map((pair) => [a, ...pair]));

export function naivelyRefutesByClauses(points, limit, lines) {
  const all = [...points.keys()];
  const joined = (v, w) => 1 + Math.min(v, w) * all.length + Math.max(v, w);
  const othersOf = (v) => all.filter((w) => w !== v);
  const isWide = (v, [a, b]) => cosineOfRoute(points, [a + 1, v + 1, b + 1]) < limit;
  const widePairsAt = (v) => pairsOf(othersOf(v)).filter((pair) => isWide(v, pair));
  const clashesAt = (v) => [...triplesOf(all), ...pairsOf(othersOf(v)).filter((pair) => !isWide(v, pair))];
  const clashes = [
    ...triplesOf(all.map((v) => joined(v, v))),
    ...all.flatMap((v) => clashesAt(v).map((others) => others.map((w) => joined(v, w)))),
  ];

  function follows(literals, premises) {
    const known = new Set();
    const completesClash = (literal) =>
      clashes.some((clash) => clash.includes(literal) && clash.every((one) => one === literal || known.has(one)));
    const isFalse = (literal) => known.has(-literal) || completesClash(literal);
    for (const clause of [...literals.map((literal) => [-literal]), ...premises]) {
      const possible = clause.filter((literal) => !isFalse(literal));
      if (possible.length === 0) return true;
      if (possible.length === 1) known.add(possible[0]);
    }
    return false;
  }

  function exitClause(members) {
    const outside = all.filter((u) => members.every(({ v }) => v !== u));
    const isBusyInside = ({ busyWith }) => !busyWith?.some((u) => outside.includes(u));
    if (members.length === 0 || outside.length === 0 || !members.every(isBusyInside)) return null;
    const literalsOf = ({ v, busyWith }) => busyWith?.map((u) => -joined(v, u)) ?? outside.map((u) => joined(v, u));
    return members.flatMap(literalsOf);
  }

  function clauseOf({ kind, v, w, needed, members, literals, premises }, earlier) {
    if (kind === 'exit') return exitClause(members);
    if (kind === 'partner') {
      const partners = othersOf(v).filter((u) => u !== w && isWide(v, [w, u]));
      return [-joined(v, w), ...[v, ...partners].map((u) => joined(v, u))];
    }
    if (kind === 'needs') {
      const isNeeded = widePairsAt(v).every((pair) => pair.some((u) => needed.includes(u)));
      return isNeeded ? [v, ...needed].map((u) => joined(v, u)) : null;
    }
    const reasons = premises.map((line) => earlier[line]);
    return follows(literals, reasons) ? literals : null;
  }

  const clauses = [];
  for (const line of lines) {
    const clause = clauseOf(line, clauses);
    if (clause === null) return false;
    clauses.push([...new Set(clause)]);
  }
  return clauses.at(-1).length === 0;
}

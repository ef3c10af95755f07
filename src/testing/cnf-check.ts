// Checks a proof's .cnf file against the comments in that file. It shares no code with the solver or the grader.

/** Each clause has its name, and its literals as { isTrue, v, w } with checkpoints from 1. An end has v = w. */
export function readCnf(text) {
  const rows = text.split('\n').map((line) => line.split(' '));
  const comments = (word) => rows.filter(([c, first]) => c === 'c' && first === word).map((row) => row.slice(2));
  const variables = new Map(comments('variable').map(([id, , v, w = v]) => [Number(id), { v: +v, w: +w }]));
  const bodies = rows.filter(([first]) => /^-?\d/.test(first)).map((row) => row.slice(0, -1).map(Number));
  const clauses = comments('clause').map(([, kind, ...about], index) => ({
    kind,
    about: about.map(Number),
    literals: bodies[index].map((literal) => ({ isTrue: literal > 0, ...variables.get(Math.abs(literal)) })),
  }));
  const header = rows.find(([first]) => first === 'p').join(' ');
  if (header !== `p cnf ${variables.size} ${bodies.length}` || clauses.length !== bodies.length) {
    throw new Error(`the header, ${header}, does not count the variables and the named clauses`);
  }
  return { limit: Number(comments('limit')[0][0]), clauses };
}

/** The clauses that are not what their names say, on these points. */
export function falseClausesIn({ limit, clauses }, points) {
  const all = points.map((_, index) => index + 1);
  const isWide = (a, v, b) => {
    const [ux, uy, wx, wy] = [a, b].flatMap((end) =>
      ['x', 'y'].map((axis) => points[end - 1][axis] - points[v - 1][axis]),
    );
    return (
      Math.max(-1, Math.min(1, (ux * wx + uy * wy) / Math.sqrt((ux * ux + uy * uy) * (wx * wx + wy * wy)))) < limit
    );
  };
  return clauses.filter(({ kind, about, literals }) => {
    const has = (isTrue, a, b) =>
      literals.some((one) => one.isTrue === isTrue && ((one.v === a && one.w === b) || (one.v === b && one.w === a)));
    const [v, w, last] = about;
    const inside = (u) => about.includes(u);
    const checks = {
      needs() {
        const others = all.filter((u) => !has(true, v, u));
        return has(true, v, v) && others.every((a) => others.every((b) => !isWide(a, v, b)));
      },
      partner: () =>
        v !== w && has(false, v, w) && has(true, v, v) && all.every((u) => has(true, v, u) || !isWide(w, v, u)),
      exit: () =>
        !all.every(inside) &&
        about.every(
          (member) =>
            about.filter((u) => has(false, member, u)).length >= 2 ||
            all.every((u) => inside(u) || has(true, member, u)),
        ),
      sharp: () => new Set(about).size === 3 && !isWide(v, w, last) && has(false, v, w) && has(false, w, last),
      degree: () => all.filter((u) => has(false, v, u)).length === 3,
      ends: () => all.filter((u) => has(false, u, u)).length === 3,
    };
    return !checks[kind]();
  });
}

/** The clauses that a route of checkpoints does not satisfy. */
export function clausesBrokenBy(route, { clauses }) {
  const holds = ({ v, w }) =>
    v === w ? [route[0], route.at(-1)].includes(v) : Math.abs(route.indexOf(v) - route.indexOf(w)) === 1;
  return clauses.filter(({ literals }) => literals.every((literal) => holds(literal) !== literal.isTrue));
}

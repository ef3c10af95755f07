import { expect, test } from 'vitest';
import { statement } from '../../solve/proof/clause-certificate.js';
import { clashClause, factClause, renderCnf } from './cnf.js';

test('the comments name each variable and each clause, by the numbers that the formula uses', () => {
  const end = statement(4, 2, 2);
  const edge = statement(4, 0, 2);
  const clauses = [
    factClause({ kind: 'needs', v: 2 }, [end, edge]),
    factClause({ kind: 'partner', v: 2, w: 0 }, [-edge, end]),
    clashClause({ kind: 'three ends', literal: end, because: [] }),
  ];
  const [legend, formula] = renderCnf(4, -0.5, clauses).split('c limit');
  expect(legend).toMatch(/^c Each clause is true of every route.*\n(c( .+)?\n)+$/);
  expect(formula.split('\n')).toEqual([
    ' -0.5',
    'c variable 1 end 3',
    'c variable 2 edge 1 3',
    'c clause 1 needs 3',
    'c clause 2 partner 3 1',
    'c clause 3 ends',
    'p cnf 2 3',
    '1 2 0',
    '-2 1 0',
    '-1 0',
    '',
  ]);
});

// Decides which matches the coach should check, and why.
import { groupBy } from '../../../common/group-by.js';
import { listed, quote } from '../../../common/text.js';
import type { Assignment } from './assign-paths.js';
import { cellOf, mostly } from './cells.js';
import { SHORT_NUMBERS, studentsOf, type Matcher } from './matcher.js';
import { isLongNumber, isNumber } from './words.js';

/** The words of the file name, other than numbers, that the match does not cover. `rest` is the uncovered part. */
function leftoversOf({ name, positions, student }: Assignment) {
  return name.words.flatMap(({ spelled, folded, start }) => {
    const uncovered = folded.split('').filter((_, at) => !positions.has(start + at));
    return isNumber(folded) || uncovered.length === 0 ? [] : { spelled, rest: uncovered.join(''), student };
  });
}

/** Adds the reason for doubt to each assignment. The reason is null if the match is certain. */
export function withDoubts<Path extends Assignment['path']>(
  assignments: readonly Assignment<Path>[],
  matcher: Matcher,
) {
  const byName = assignments.filter(({ key }) => key.kind === 'name');
  const usesOf = groupBy(byName.flatMap(leftoversOf), ({ rest }) => rest);
  const hasOwnId = ({ name, student }: Assignment) =>
    matcher.matches(name.original).some((match) => match.key.kind === 'id' && match.student === student);
  const namesHaveIds = mostly(byName, hasOwnId);
  const doubtOf = (assignment: Assignment): string | null => {
    const { student, name, key, strength, partners, positions, rival } = assignment;
    if (partners.length > 0) return `it also names ${listed(partners.map(({ label }) => label))}`;
    if (rival) return `it could also be short for ${rival.label}`;
    if (positions.has(SHORT_NUMBERS) && positions.size === 1) return 'only a short number matches';
    if (strength === 'guess') return 'only part of the name matches';
    if (strength === 'other key') {
      const titles = key.columns.map((column) => cellOf(matcher.roster.header, column) || column + 1);
      return `it matches the column ${titles.join(' + ')}, but most file names use another column`;
    }
    if (key.kind === 'id') {
      // A time of day or a typing error can be another student's id.
      const named = studentsOf(matcher.matches(name.original).filter((match) => match.key.kind === 'name'));
      return named.length === 0 || named.includes(student) ? null : `the id matches, but it names ${named[0].label}`;
    }
    // This is how a namesake who is not on the roster appears in a course system's download.
    const hasLongNumber = name.words.some(({ folded }) => isLongNumber(folded));
    if (namesHaveIds && hasLongNumber && !hasOwnId(assignment)) return 'the name matches, but the id does not';
    const unexplained = leftoversOf(assignment)
      .filter(({ rest }) => !student.words.includes(rest) && usesOf.get(rest)?.every((use) => use.student === student))
      .map(({ spelled }) => quote(spelled));
    return unexplained.length === 0 ? null : `the student's row in the roster lacks ${listed(unexplained)}`;
  };
  return assignments.map((assignment) => ({ ...assignment, doubt: doubtOf(assignment) }));
}

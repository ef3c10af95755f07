import { counted, folderInWords, listed } from '../../common/text.js';
import type { Diagnostic } from '../../format/diagnostic.js';
import { always, forPoints, located, noteMaker, quiet, type Note } from '../../format/note.js';
import type { CaseScore, GradedCase } from '../../grade/result.js';

/** If `isMean` is true, the inputs have no scoring table, and the totals are mean percentages. */
export type Totals = { totals: readonly number[]; isMean: boolean };
export type Cases = { cases: readonly Pick<CaseScore, 'name' | 'subtask'>[]; isMean: boolean };
type Stakes = { points: number };
/** The better results that the files which were left out would give. */
type Gain = { cases: readonly GradedCase[]; isMean: boolean } & Stakes;
type Suggestion = Pick<Note, 'command'>;

const FOR_JUDGE = {
  advice: 'To make a new zip for the judge:',
  adviceWithoutShell: "Make a new zip with only the outputs at its top level, under the judge's names",
};

export function totalsOf({ totals, isMean }: Totals): string[] {
  return totals.map((total) => (isMean ? `${total} %` : String(total)));
}

export function casesOf({ cases, isMean }: Cases): string {
  if (isMean || cases.some(({ subtask }) => subtask === null)) return listed(cases.map(({ name }) => name));
  return `subtask${cases.length > 1 ? 's' : ''} ${listed(cases.map(({ subtask }) => String(subtask)))}`;
}

function gainOf(note: Cases & Stakes): string {
  const unit = note.isMean ? 'more percentage point' : 'more point';
  return `${casesOf(note)}, worth ${counted(Number(note.points.toFixed(4)), unit)}`;
}

/** The notes about the outputs that were chosen or passed over, and about what a judge would refuse. */
export const choiceNote = noteMaker({
  'better routes': forPoints<Gain & Suggestion>(
    (note) => `${note.names} ${note.pick('has', 'have')} better routes for ${gainOf(note)}`,
    { advice: 'To use them:', adviceWithoutShell: 'To use them, give them to the page without the other files' },
  ),
  misnamed: forPoints<Gain & Suggestion>(
    (note) => `the names look mixed up: ${note.names} ${note.pick('fits', 'fit')} ${gainOf(note)}`,
    { advice: 'To pack them under the right names:' },
  ),
  unsearched: forPoints<Diagnostic & Stakes>((note) => `could not search ${located(note)}`),
  strays: forPoints<Stakes>(({ names }) => `left out ${names}: neither the file name nor the route matches any input`),
  rivals: forPoints<Stakes & Suggestion>(({ names }) => `the total mixes the routes of ${names}`, {
    advice: 'If these are different people:',
  }),
  broken: quiet<Diagnostic>((note) => `passed over ${located(note)}`),
  totals: quiet<Totals>((note) => {
    const scores = totalsOf(note).map((total, at) => `${folderInWords(note.files[at])} scores ${total}`);
    return `on its own, ${listed(scores)}`;
  }),
  'left out': quiet(({ names }) => `left out ${names}, since only one submission counts`),
  reference: quiet(({ names }) => `left out ${names}, since a folder "reference" is for the solver's routes`),
  names: always<Suggestion>(
    ({ names }) => `a judge that asks for output_01.txt and so on would not take ${names}`,
    FOR_JUDGE,
  ),
  folders: always<Suggestion>(
    ({ names }) => `LibreOJ would not find ${names}, since it looks only at the top level of the zip`,
    FOR_JUDGE,
  ),
  'stray entries': always<Suggestion>(
    ({ names }) => `CMS and UOJ would refuse the whole zip, because it contains ${names}`,
    FOR_JUDGE,
  ),
  'leading bytes': always<Suggestion>(
    ({ names }) => `LibreOJ would not open ${names}, since there are extra bytes before the start of the zip`,
    FOR_JUDGE,
  ),
  large: always<Suggestion>(
    ({ names }) => `CMS by default refuses a file of over 100,000 bytes, such as ${names}`,
    FOR_JUDGE,
  ),
});

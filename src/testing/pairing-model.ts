// The rules of docs/formats.md, "Which file is graded", for the inputs input_01.txt to input_06.txt.
// It is written from those rules, as naively as they allow, and shares no code with the product.
// A file is { folder, name, kind }. The kind "junk" is nothing like a route, and "broken" is one with a mistake.

const CASES = [1, 2, 3, 4, 5, 6];
const isUsual = ({ name }) => /^output_0[1-6]\.txt$/.test(name);
const depthOf = (folder) => (folder === '' ? 0 : folder.split('/').length);
const parentOf = (folder) => folder.split('/').slice(0, -1).join('/');

export const isValidRoute = ({ kind }) => kind !== 'junk' && kind !== 'broken';

/** Rules 1 and 2: { spelt } or { number }, or null. */
function readName(file) {
  if (!isUsual(file) && file.kind === 'junk') return null;
  const spelt = CASES.filter((id) => file.name.includes(`output_0${id}`) || file.name.includes(`input_0${id}`));
  if (spelt.length > 0) return spelt.length === 1 ? { spelt: spelt[0] } : null;
  const numbers = file.name.match(/\d+/g) ?? [];
  return numbers.length === 1 ? { number: Number(numbers[0]) } : null;
}

/** The outputs among files that share a numbering, each with its `id`. */
function withCases(files) {
  const shift = files.some((file) => readName(file)?.number === 0) ? 1 : 0;
  return files.filter(readName).map((file) => ({ ...file, id: readName(file).spelt ?? readName(file).number + shift }));
}

function gradedAmong(outputs, id) {
  const named = outputs.filter((output) => output.id === id);
  return named.find(isUsual) ?? (named.length === 1 ? named[0] : undefined);
}

/** Rule 3. Each submission has its folder, its outputs, and for each case the graded file or undefined. */
export function submissionsOf(files) {
  const inTasks = files.filter(({ folder }) => /task\d$/.test(folder));
  const families = new Map();
  for (const parent of new Set(inTasks.map(({ folder }) => parentOf(folder)))) {
    const siblings = inTasks.filter(({ folder }) => parentOf(folder) === parent);
    const outputs = withCases(siblings);
    const isFamily =
      new Set(outputs.map(({ folder }) => folder)).size > 1 &&
      outputs.every(({ folder, id }) => folder.endsWith(`task${id}`));
    if (isFamily) families.set(parent, outputs);
  }
  const absorbed = new Set([...families.values()].flat().map(({ folder }) => folder));
  const folders = new Set([...files.map(({ folder }) => folder), ...families.keys()]);
  return [...folders]
    .filter((folder) => !absorbed.has(folder))
    .map((folder) => {
      const own = withCases(files.filter((file) => file.folder === folder));
      const adopted = families.get(folder) ?? [];
      const graded = CASES.map((id) => gradedAmong(own, id) ?? gradedAmong(adopted, id));
      return { folder, outputs: [...own, ...adopted], graded };
    })
    .filter(({ outputs }) => outputs.length > 0);
}

/** Rule 4: for each case, the graded file or undefined. */
export function answersOf(files) {
  const submissions = submissionsOf(files);
  const holders = (id) => submissions.filter(({ outputs }) => outputs.some((output) => output.id === id));
  if (CASES.every((id) => holders(id).length < 2)) return CASES.map((id) => holders(id)[0]?.graded[id - 1]);
  const sortKey = ({ folder, graded }) =>
    [
      folder === '' ? 0 : 1,
      CASES.length - graded.filter((file) => file && isValidRoute(file)).length,
      depthOf(folder),
      folder.endsWith('.zip') ? 1 : 0,
      folder,
    ].join(' ');
  return submissions.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))[0].graded;
}

/** Rule 6: for each case, the file that a writer compares with, and the path at which it stores a better route. */
export function writersFilesOf(files) {
  const top = submissionsOf(files).find(({ folder }) => folder === '');
  return CASES.map((id) => {
    const held = top?.graded[id - 1];
    const isStyle = held && /^(out\d\.txt|0\d\.out)$/.test(held.name) && isValidRoute(held);
    return { held, path: held && (isUsual(held) || isStyle) ? held.path : `output_0${id}.txt` };
  });
}

// Which file names are inputs and outputs, and which belong together. Letter case never matters.

const INPUT_PREFIX = /^input(?![a-z])(?=[^.]*(\.txt)?$)/i;
const INPUT_SUFFIX = /\.in(?=(\.txt)?$)/i;

/** Build tools use the ending .in too. */
const BUILD_TEMPLATE = /^(makefile|manifest|configure|requirements|.*\.(h|cmake|pc))\.in$/i;

/** What an editor or a spreadsheet makes of an output that is not saved as plain text. */
const SAVED_AS_DOCUMENT = /\.(rtf|docx?|odt|xlsx?|csv)$/i;

const WORD_OUT = /output|(?<![a-z])out(?![a-z])/i;

/** A name such as input_01_output.txt is not an input's. */
export function isInputName(name: string): boolean {
  if (INPUT_SUFFIX.test(name)) return !BUILD_TEMPLATE.test(name);
  return INPUT_PREFIX.test(name) && !WORD_OUT.test(name);
}

/**
 * Whether a file of this name is meant as an output, even if it is empty. a.out is not, since compilers give that name
 * to a program.
 */
export function saysOutput(name: string): boolean {
  return WORD_OUT.test(name) && (isTextName(name) || SAVED_AS_DOCUMENT.test(name)) && name !== 'a.out';
}

/** Gives task1_input.txt for task1/input.txt, so that the files for inputs of several folders can lie in one. */
export function flattened(inputName: string): string {
  return inputName.replaceAll('/', '_');
}

export function isOutputName(name: string): boolean {
  return /^output(?![a-z])|\.out(\.txt)?$/i.test(name);
}

/** Whether the name is that of a text file, and does not say if it is an input or an output. */
export function isPlainTextName(name: string): boolean {
  return /\.txt$|^[^.]*$/i.test(name) && !isInputName(name) && !isOutputName(name);
}

/** input_01.txt → output_01.txt, x.in → x.out, and any other x.txt → x.out. */
export function outputNameFor(inputName: string): string {
  const folders = inputName.slice(0, inputName.lastIndexOf('/') + 1);
  if (folders !== '') return flattened(folders) + outputNameFor(inputName.slice(folders.length));
  if (INPUT_SUFFIX.test(inputName)) return inputName.replace(INPUT_SUFFIX, '.out');
  if (INPUT_PREFIX.test(inputName)) return inputName.toLowerCase().replace(INPUT_PREFIX, 'output');
  return `${inputName.replace(/\.txt$/i, '')}.out`;
}

/**
 * The name that a judge wants. It is the usual name, but an input that is only numbered, such as 01.txt or 01.in, gets
 * the contest's output_01.txt.
 */
export function submissionNameFor(inputName: string): string {
  const number = /^(\d+)\.(in|txt)$/i.exec(inputName)?.[1];
  return number === undefined ? outputNameFor(inputName) : `output_${number}.txt`;
}

/** Every output name that pairs with the input, the usual one first. */
export function outputNamesFor(inputName: string): string[] {
  return [...new Set([outputNameFor(inputName), submissionNameFor(inputName)])];
}

export function isSamplePath(path: string): boolean {
  return /sample|example/i.test(path);
}

/**
 * A key for comparing names. It ignores letter case, and how accents are encoded, since macOS stores them as separate
 * characters.
 */
export function nameKey(name: string): string {
  return name.toLowerCase().normalize();
}

/** The last number in the name, or NaN when there is none. */
export function lastNumberIn(name: string): number {
  return Number(name.match(/\d+/g)?.at(-1));
}

/** Whether the name is that of an output or of any plain text, and not of a program, a picture or a log. */
export function isTextName(name: string): boolean {
  return /^[^.]*$|\.(txt|out|output|ans|a|res|\d+)$/i.test(name);
}

/** A key that is the same for the names of a series, such as 0001.txt and 12.txt, or case_a.txt and case_b.txt. */
export function seriesOf(name: string): string {
  return nameKey(name).replace(/\d+|(?<![a-z])[a-z](?![a-z])/g, '#');
}

/** input_01.txt → input_01.proof.svg. No command takes such a file for an input. */
export function proofNameFor(inputName: string, ending: string): string {
  return `${flattened(inputName).replace(/(?<=.)(\.in)?\.(txt|in)$/i, '')}.proof.${ending}`;
}

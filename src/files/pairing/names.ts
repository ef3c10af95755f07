// Classifies file names as inputs or outputs, and derives one from the other. All matching ignores letter case.

const INPUT_PREFIX = /^input(?![a-z])(?=[^.]*(\.txt)?$)/i;
const INPUT_SUFFIX = /\.in(?=(\.txt)?$)/i;

/** Matches build-tool templates such as Makefile.in, which end in .in but are not inputs. */
const BUILD_TEMPLATE = /^(makefile|manifest|configure|requirements|.*\.(h|cmake|pc))\.in$/i;

/** Matches the extensions that an output gets when a word processor or spreadsheet saves it in its own format. */
const SAVED_AS_DOCUMENT = /\.(rtf|docx?|odt|xlsx?|csv)$/i;

const WORD_OUT = /output|(?<![a-z])out(?![a-z])/i;

/** Whether the name is like input_01.txt or x.in. A name that also says "output" (input_01_output.txt) is not. */
export function isInputName(name: string): boolean {
  if (INPUT_SUFFIX.test(name)) return !BUILD_TEMPLATE.test(name);
  return INPUT_PREFIX.test(name) && !WORD_OUT.test(name);
}

/** Whether the name marks the file as an output, even if it is empty. a.out is excluded, as compilers create it. */
export function saysOutput(name: string): boolean {
  return WORD_OUT.test(name) && (isTextName(name) || SAVED_AS_DOCUMENT.test(name)) && name !== 'a.out';
}

/** Turns task1/input.txt into task1_input.txt, so that files for inputs from several folders can share one folder. */
export function flattened(inputName: string): string {
  return inputName.replaceAll('/', '_');
}

export function isOutputName(name: string): boolean {
  return /^output(?![a-z])|\.out(\.txt)?$/i.test(name);
}

/** Whether the name ends in .txt or has no extension, and marks the file as neither an input nor an output. */
export function isPlainTextName(name: string): boolean {
  return /\.txt$|^[^.]*$/i.test(name) && !isInputName(name) && !isOutputName(name);
}

/** Returns an input's output name: output_01.txt for input_01.txt, and x.out for x.in or any other x.txt. */
export function outputNameFor(inputName: string): string {
  const folders = inputName.slice(0, inputName.lastIndexOf('/') + 1);
  if (folders !== '') return flattened(folders) + outputNameFor(inputName.slice(folders.length));
  if (INPUT_SUFFIX.test(inputName)) return inputName.replace(INPUT_SUFFIX, '.out');
  if (INPUT_PREFIX.test(inputName)) return inputName.toLowerCase().replace(INPUT_PREFIX, 'output');
  return `${inputName.replace(/\.txt$/i, '')}.out`;
}

/** Like `outputNameFor`, but a purely numeric name such as 01.in gives output_01.txt, as the contest expects. */
export function submissionNameFor(inputName: string): string {
  const number = /^(\d+)\.(in|txt)$/i.exec(inputName)?.[1];
  return number === undefined ? outputNameFor(inputName) : `output_${number}.txt`;
}

/** Returns every usual output name for the input, the preferred one first. */
export function outputNamesFor(inputName: string): string[] {
  return [...new Set([outputNameFor(inputName), submissionNameFor(inputName)])];
}

export function isSamplePath(path: string): boolean {
  return /sample|example/i.test(path);
}

/** Returns a key for comparing names that ignores letter case and Unicode normalisation, which differs on macOS. */
export function nameKey(name: string): string {
  return name.toLowerCase().normalize();
}

/** The last number in the name, or NaN when there is none. */
export function lastNumberIn(name: string): number {
  return Number(name.match(/\d+/g)?.at(-1));
}

/** Whether the name's extension suggests an output or plain text, rather than a program, a picture or a log. */
export function isTextName(name: string): boolean {
  return /^[^.]*$|\.(txt|out|output|ans|a|res|\d+)$/i.test(name);
}

/** Replaces numbers and single letters by #, so that 0001.txt and 12.txt, or a.in and b.in, give the same key. */
export function namePatternOf(name: string): string {
  return nameKey(name).replace(/\d+|(?<![a-z])[a-z](?![a-z])/g, '#');
}

/** Returns a proof's file name, such as input_01.proof.svg for input_01.txt. It is never mistaken for an input. */
export function proofNameFor(inputName: string, ending: string): string {
  return `${flattened(inputName).replace(/(?<=.)(\.in)?\.(txt|in)$/i, '')}.proof.${ending}`;
}

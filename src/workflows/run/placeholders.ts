export interface Placeholders {
  SEED: string;
  CASE: string;
  INPUT: string;
  OUTPUT: string;
}

/** After a `$` it is the shell's own variable. */
const PLACEHOLDER = /(?<!\$)\{(SEED|CASE|INPUT|OUTPUT)\}/g;

export function fillIn(args: readonly string[], values: Placeholders): string[] {
  return args.map((argument) => argument.replace(PLACEHOLDER, (_, name: keyof Placeholders) => values[name]));
}

export function mentions(args: readonly string[], name: keyof Placeholders): boolean {
  return args.some((argument) => argument.match(PLACEHOLDER)?.includes(`{${name}}`));
}

/** An input's name without its ending, and with nothing that a shell line or an option parser would act on. */
export function caseWordFor(inputName: string): string {
  return inputName.replace(/(?<=.)(\.in)?\.(txt|in)$/i, '').replace(/^-|[^\p{L}\p{M}\p{N}._-]/gu, '_');
}

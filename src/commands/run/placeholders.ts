// The words in a program's arguments that `run` fills in.

const NAMES = ['SEED', 'CASE', 'NUMBER', 'INPUT', 'OUTPUT', 'BEST'] as const;
export type Placeholders = Record<(typeof NAMES)[number], string>;

/** After a `$`, as in ${SEED}, the word is a shell's variable, and is left alone. */
const PLACEHOLDER = new RegExp(`(?<!\\$)\\{(${NAMES.join('|')})\\}`, 'g');

export function fillIn(args: readonly string[], values: Placeholders): string[] {
  return args.map((argument) => argument.replace(PLACEHOLDER, (_, name: keyof Placeholders) => values[name]));
}

export function mentions(args: readonly string[], name: keyof Placeholders): boolean {
  return args.some((argument) => argument.match(PLACEHOLDER)?.includes(`{${name}}`));
}

/** Words such as {seed}. They are not filled in, since they may be the program's own, as in a Python f-string. */
export function miscasedIn(args: readonly string[]): string[] {
  const found = new Set(args.flatMap((argument) => argument.match(new RegExp(PLACEHOLDER, 'gi')) ?? []));
  return [...found].filter((word) => word !== word.toUpperCase());
}

// Where a user's program starts on the command line of `run`, with or without the -- that PowerShell drops.

type Options = Readonly<Record<string, { requiresArg?: boolean; alias?: string; describe: string }>>;

/** Puts -- before the first word after INPUTS that is neither an option nor its value. */
export function markProgram(words: readonly string[], options: Options): string[] {
  // yargs takes --timeLimit for --time-limit.
  const plain = (flag: string) => flag.replaceAll('-', '').toLowerCase();
  const withValue = Object.entries(options).flatMap(([name, { requiresArg, alias = name }]) =>
    requiresArg ? [name, alias].map(plain) : [],
  );
  let hasInputs = false;
  for (let at = 0; at < words.length && words[at] !== '--'; at++) {
    if (/^-./.test(words[at])) {
      if (withValue.includes(plain(words[at])) || /^(true|false)$/.test(words[at + 1])) at++;
    } else if (hasInputs) return words.toSpliced(at, 0, '--');
    else hasInputs = true;
  }
  return [...words];
}

/** Finds options of `run` among the program's arguments, except those whose value is a placeholder. */
export function lateOptionsIn(args: readonly string[], options: Options): string[] {
  return args.filter((word, at) => {
    const [flag, value = args[at + 1] ?? ''] = word.split('=');
    return flag.startsWith('--') && Object.hasOwn(options, flag.slice(2)) && !/\{[A-Z]+\}/.test(value);
  });
}

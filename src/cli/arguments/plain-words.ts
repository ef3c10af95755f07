// yargs drops a lone "-" among the positional arguments, and takes a last "help" for --help. To get such words past it,
// we put a NUL before them, which no real argument can have, and remove it after parsing.
const DISGUISE = '\0';

/** `words` are the arguments that yargs must pass on as they are. */
export function disguiseWords(args: readonly string[], words: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((word, index) => (words.includes(word) && index < end ? DISGUISE + word : word));
}

export function undisguised<T>(value: T): T {
  if (Array.isArray(value)) return value.map(undisguised) as T;
  return typeof value === 'string' ? (value.replaceAll(DISGUISE, '') as T) : value;
}

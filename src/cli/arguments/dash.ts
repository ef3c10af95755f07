// yargs drops a lone "-" among positional arguments, so it travels under a name that no argument can have.
const DISGUISE = '\0';

export function hideDashes(words: readonly string[]): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  return words.map((word, index) => (word === '-' && index < end ? DISGUISE : word));
}

export function showDashes<T>(value: T): T {
  if (Array.isArray(value)) return value.map(showDashes) as T;
  return typeof value === 'string' ? (value.replaceAll(DISGUISE, '-') as T) : value;
}

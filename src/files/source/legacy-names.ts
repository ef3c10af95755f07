// File names that are not UTF-8, as Windows writes them into zips: in the code page of its language, unmarked.

/** Each with the text that shows it to be the wrong guess. Most bytes decode in several of them. */
const CODE_PAGES: readonly (readonly [encoding: string, unlikely: RegExp])[] = [
  ['shift_jis', /[\ue000-\uf8ff\uff61-\uff9f]/],
  ['euc-kr', /[^\0-\x7f\uac00-\ud7a3]/],
  ['gbk', /[\ue000-\uf8ff]/],
  ['big5', /[\ue000-\uf8ff]/],
  ['shift_jis', /[\ue000-\uf8ff]/],
];
const UTF_8 = new TextDecoder('utf-8');
const BACKSLASH = 0x5c;

function decodeAll(encoding: string, names: readonly Uint8Array[]): string[] | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    return names.map((name) => decoder.decode(name));
  } catch {
    return null;
  }
}

/** Distinct names stay distinct, and the bytes can be told. */
function escaped(name: Uint8Array): string {
  return Array.from(name, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : `%${byte.toString(16)}`)).join('');
}

function decodeLegacy(names: readonly Uint8Array[]): string[] {
  // In a one-byte code page, a guess at a two-byte one could swallow the separator before an output's name.
  const keepsSeparator = (text: string, name: Uint8Array) =>
    !name.includes(BACKSLASH) || !/\\out[^\\/]*$/i.test(escaped(name)) || /\\out[^\\/]*$/i.test(text);
  for (const [encoding, unlikely] of CODE_PAGES) {
    const texts = decodeAll(encoding, names);
    if (texts?.every((text, index) => !unlikely.test(text) && keepsSeparator(text, names[index]))) return texts;
  }
  return names.map(escaped);
}

/** The names of one zip or folder, which share a code page. */
export function decodeNames(entries: readonly { name: Uint8Array }[]): string[] {
  const texts = entries.map(({ name }) => UTF_8.decode(name));
  const legacy = [...texts.keys()].filter((index) => texts[index].includes('\ufffd'));
  if (legacy.length === 0) return texts;
  decodeLegacy(legacy.map((index) => entries[index].name)).forEach((text, at) => (texts[legacy[at]] = text));
  return texts;
}

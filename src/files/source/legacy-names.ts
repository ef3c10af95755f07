// Decodes file names that are not UTF-8. Windows writes them into zips in its local code page, without saying which.
// Most bytes are valid in several code pages, so a code page is chosen only if every name decodes to plausible text.

interface CodePage {
  decode: (name: Uint8Array) => string;
  isPlausible(text: string, name: Uint8Array): boolean;
}

/** The letters of code page 850 from byte 0x80 on; 437 agrees where both have one. TextDecoder supports neither. */
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø?Ø??áíóúñÑ???????????????ÁÂÀ??????????????ãÃ????????ðÐÊËÈ?ÍÎÏ?????Ì?ÓßÔÒõÕ?þÞÚÛÙýÝ';
const UTF_8 = new TextDecoder('utf-8');

function byteByByte(name: Uint8Array, beyondAscii: (byte: number) => string): string {
  return Array.from(name, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : beyondAscii(byte))).join('');
}

function decodeDos(name: Uint8Array): string {
  return byteByByte(name, (byte) => (DOS_LETTERS[byte - 0x80] ?? '?').replace('?', '\ufffd'));
}

function decoderFor(encoding: string): CodePage['decode'] {
  return (name) => new TextDecoder(encoding).decode(name);
}

/** Returns the words that contain a non-ASCII character. */
function nonAsciiWords(text: string): string[] {
  return (text.match(/(?:[A-Za-z]|[^\0-\x7f])+/g) ?? []).filter((word) => /[^A-Za-z]/.test(word));
}

/** Whether the text looks like Western names: mostly ASCII letters, normally capitalised ("Müller", not "RenÚ"). */
function isWestern(text: string): boolean {
  return nonAsciiWords(text).every(
    (word) =>
      /^\p{Script=Latin}+$/u.test(word) &&
      /^(\p{Lu}+|\p{Lu}?\p{Ll}+([A-Z]\p{Ll}+)*)$/u.test(word) &&
      2 * word.replace(/[A-Za-z]/g, '').length < word.length,
  );
}

/**
 * Whether all non-ASCII words match `script`. A lone non-ASCII character among Latin letters fails, because a Western
 * accented letter and the next byte decode to that in a two-byte code page.
 */
function isInScript(text: string, script: RegExp): boolean {
  const isStranded = (word: string) => word.length > 1 && word.replace(/[A-Za-z]/g, '').length === 1;
  return nonAsciiWords(text).every((word) => script.test(word.replace(/[A-Za-z]/g, '')) && !isStranded(word));
}

/** Chinese bytes often decode as Korean too, but to rare syllables, so two thirds of the syllables must be common. */
function isKorean(text: string): boolean {
  const syllables = text.match(/[가-힣]/g) ?? [];
  const isCommon = (syllable: string) => /^[ᄀᄂᄃᄅ-ᄇᄉᄋᄌᄎ-ᄒ][^ᅤᅫᅰ][ᆨᆫᆯᆷᆸᆺᆼ]?$/u.test(syllable.normalize('NFD'));
  return isInScript(text, /^[가-힣]+$/) && 3 * syllables.filter(isCommon).length >= 2 * syllables.length;
}

const HAN = /^[\u3000-\u3011\u4e00-\u9fff\uff01-\uff5e]+$/;
const JAPANESE = /^[\u3000-\u3011\u3041-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/;
const WITH_HALF_WIDTH = new RegExp(`${JAPANESE.source}|^[\\uff66-\\uff9f]+$`);
/** Matches a %-escaped name whose GBK characters are all common ones (GB 2312), which have two bytes over 0x9f. */
const COMMON_GBK = /^(?:[^%]|%(?:a[13]|[b-f].)%[a-f].)*$/;

/** Writes non-ASCII bytes as %xx. This is the fallback if no code page fits, and it keeps distinct names distinct. */
function escaped(name: Uint8Array): string {
  return byteByByte(name, (byte) => `%${byte.toString(16)}`);
}

const CODE_PAGES: readonly CodePage[] = [
  { decode: decodeDos, isPlausible: isWestern },
  { decode: decoderFor('windows-1252'), isPlausible: isWestern },
  { decode: decoderFor('shift_jis'), isPlausible: (text) => isInScript(text, JAPANESE) },
  { decode: decoderFor('euc-kr'), isPlausible: isKorean },
  { decode: decoderFor('gbk'), isPlausible: (text, name) => isInScript(text, HAN) && COMMON_GBK.test(escaped(name)) },
  { decode: decoderFor('ibm866'), isPlausible: (text) => isInScript(text, /^[А-ЯЁ]?[а-яё]+$/) },
  { decode: decoderFor('big5'), isPlausible: (text) => isInScript(text, HAN) },
  {
    decode: decoderFor('shift_jis'),
    isPlausible: (text) => /[\uff66-\uff9f]{3}/.test(text) && isInScript(text, WITH_HALF_WIDTH),
  },
  { decode: decoderFor('windows-1251'), isPlausible: (text) => isInScript(text, /^[А-ЯЁ]?[а-яё]+$/) },
];

function decodeLegacy(names: readonly Uint8Array[], otherwise = escaped): string[] {
  // A wrong two-byte code page could consume the backslash before "out…" as a trail byte, so such a guess is rejected.
  const keepsSeparator = (text: string, name: Uint8Array) =>
    !/\\out[^\\/]*$/i.test(escaped(name)) || /\\out[^\\/]*$/i.test(text);
  const fitting = CODE_PAGES.find((page) =>
    names.every((name) => {
      const text = page.decode(name);
      return page.isPlausible(text, name) && keepsSeparator(text, name);
    }),
  );
  return names.map((name) => fitting?.decode(name) ?? otherwise(name));
}

/** Decodes the names of one zip or folder together, since they share a code page. */
export function decodeNames(entries: readonly { name: Uint8Array }[]): string[] {
  const texts = entries.map(({ name }) => UTF_8.decode(name));
  const legacy = [...texts.keys()].filter((index) => texts[index].includes('\ufffd'));
  if (legacy.length === 0) return texts;
  const decoded = decodeLegacy(legacy.map((index) => entries[index].name));
  for (const [at, index] of legacy.entries()) texts[index] = decoded[at];
  return texts;
}

/** Returns the possible decodings of a list of people's names in legacy code pages, the most plausible first. */
export function legacyReadingsOf(text: Uint8Array): string[] {
  const decoders = [...CODE_PAGES.map(({ decode }) => decode), ...['windows-1250', 'windows-1254'].map(decoderFor)];
  const others = decoders.map((decode) => decode(text)).filter((reading) => !reading.includes('\ufffd'));
  return [...new Set([...decodeLegacy([text], decoderFor('windows-1252')), ...others])];
}

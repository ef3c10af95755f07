// Decodes a file's bytes to text, and rejects files that are not plain text.
import { refuse, type Parsed } from './diagnostic.js';

export type FileData = string | Uint8Array;

/** The size limit of an input or output: over 25 times the largest canonical input, even in UTF-16. */
export const MAX_FILE_BYTES = 1024 * 1024;
export const TOO_LARGE = 'the file is over the size limit of 1 MiB';

const SAVE_AS_TEXT = 'save it as plain text (UTF-8)';
const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a zip archive or an Excel or Word file'],
  ['\xd0\xcf\x11\xe0', 'an Excel or Word file'],
  ['{\\rtf', 'a rich-text (RTF) file'],
  ['%PDF-', 'a PDF file'],
  ['\xff\xfe\x00\x00', 'UTF-32 text'],
  ['\x00\x00\xfe\xff', 'UTF-32 text'],
];

const ARCHIVES: readonly (readonly [mark: RegExp, what: string])[] = [
  // eslint-disable-next-line no-control-regex
  [/^\x1f\x8b/, 'a gzip (.gz or .tar.gz)'],
  [/^7z\xbc\xaf/, 'a 7-Zip (.7z)'],
  [/^Rar!/, 'a RAR (.rar)'],
  [/^\xfd7zXZ/, 'an xz (.xz)'],
  [/^BZh\d1AY/, 'a bzip2 (.bz2)'],
  [/^\(\xb5\/\xfd/, 'a Zstandard (.zst)'],
  [/^[^]{257}ustar/, 'a tar (.tar)'],
];
const UTF_8 = new TextDecoder('utf-8', { ignoreBOM: true });
const UTF_16 = new TextDecoder('utf-16le', { ignoreBOM: true });

export function toBytes(data: FileData): Uint8Array {
  return typeof data === 'string' ? new TextEncoder().encode(data) : data;
}

/** Returns the first `length` bytes as a string with one character per byte. */
function startOf(bytes: Uint8Array, length: number): string {
  // Reflect.apply is faster than spreading the bytes, which matters when thousands of files are read.
  return Reflect.apply(String.fromCharCode, null, bytes.subarray(0, length)) as string;
}

/** Returns an error message if the bytes are a non-zip archive or a Git LFS pointer, and otherwise null. */
export function describeContainerFormat(bytes: Uint8Array): string | null {
  const start = startOf(bytes, 262);
  if (start.startsWith('version https://git-lfs')) return 'this is a Git LFS pointer; "git lfs pull" fetches the file';
  const what = ARCHIVES.find(([mark]) => mark.test(start))?.[1];
  return what === undefined ? null : `this is ${what} archive; unpack it first`;
}

function utf16Order(start: string): 'little' | 'big' | null {
  // UTF-16 is recognised by its byte-order mark, or else by ASCII characters that alternate with zero bytes.
  if (/^\xff\xfe|^([\t\n\r -~]\0){3,}$/.test(start)) return 'little';
  if (/^\xfe\xff|^(\0[\t\n\r -~]){3,}$/.test(start)) return 'big';
  return null;
}

function withPairsSwapped(bytes: Uint8Array): Uint8Array {
  return bytes.map((_, at) => bytes[at ^ 1]);
}

// Text-mode streams on Windows turn a printed CRLF into CR CR LF, so that sequence counts as one line ending.
export const LINE_END = /\r?\r?\n|\r/;

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(LINE_END).length;
}

/**
 * Decodes a file and strips its byte-order mark. A byte-order mark or UTF-16 produces a warning. If decoding fails,
 * `mayBeCodePage` is set when the file may be text in a legacy code page.
 */
export function decode(data: FileData): Parsed<string> & { mayBeCodePage?: boolean } {
  if (data.length > MAX_FILE_BYTES) return refuse(null, TOO_LARGE);
  const bytes = toBytes(data);

  const start = startOf(bytes, 8);
  const signature = SIGNATURES.find(([magic]) => start.startsWith(magic));
  if (signature) return refuse(null, `this is ${signature[1]}; ${SAVE_AS_TEXT}`);
  const containerError = describeContainerFormat(bytes);
  if (containerError) return refuse(null, containerError);

  const order = utf16Order(start);
  if (order && bytes.length % 2 === 1) {
    return refuse(null, `this UTF-16 file is cut short or mixes encodings; ${SAVE_AS_TEXT}`);
  }
  const decoder = order ? UTF_16 : UTF_8;
  const text = decoder.decode(order === 'big' ? withPairsSwapped(bytes) : bytes);
  if (text.includes('\0')) {
    return refuse(lineAt(text, text.indexOf('\0')), 'found a NUL byte: this is a binary file, not plain text');
  }
  if (text.includes('\ufffd')) {
    const message = `found bytes that are not UTF-8: this is a binary file or another encoding; ${SAVE_AS_TEXT}`;
    return { ...refuse(lineAt(text, text.indexOf('\ufffd')), message), mayBeCodePage: order === null };
  }

  const hasBom = text.startsWith('\ufeff');
  const warnings = [];
  if (order) warnings.push({ line: null, message: "the file is UTF-16 (as PowerShell's > writes), not ASCII" });
  else if (hasBom) warnings.push({ line: 1, message: 'the file starts with a UTF-8 byte-order mark (BOM)' });
  return { ok: true, value: hasBom ? text.slice(1) : text, warnings };
}

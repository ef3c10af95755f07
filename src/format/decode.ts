// Bytes to text, and the files that are not text at all.
import { refuse, type Parsed } from './diagnostic.js';

/** A file's text or its bytes. */
export type FileData = string | Uint8Array;

/** Over 25 times the largest canonical input in UTF-16. */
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

/** @internal Keeps Node's types out of the library's declarations. */
export function toBuffer(data: FileData): Buffer {
  return typeof data === 'string' ? Buffer.from(data) : Buffer.from(data.buffer, data.byteOffset, data.length);
}

function utf16Order(bytes: Buffer): 'little' | 'big' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  // Without a mark, ASCII in UTF-16 has a zero in every other byte.
  const start = bytes.toString('latin1', 0, 8);
  if (/^([\t\n\r -~]\0){3,}$/.test(start)) return 'little';
  if (/^(\0[\t\n\r -~]){3,}$/.test(start)) return 'big';
  return null;
}

// Text-mode streams on Windows turn a printed CRLF into CR CR LF: still one line end.
export const LINE_END = /\r?\r?\n|\r/;

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(LINE_END).length;
}

/** The text without its byte-order mark. The warnings name an encoding that is not plain ASCII or UTF-8. */
export function decode(data: FileData): Parsed<string> {
  if (data.length > MAX_FILE_BYTES) return refuse(null, TOO_LARGE);
  const bytes = toBuffer(data);

  const start = bytes.toString('latin1', 0, 8);
  const signature = SIGNATURES.find(([magic]) => start.startsWith(magic));
  if (signature) return refuse(null, `this is ${signature[1]}; ${SAVE_AS_TEXT}`);

  const order = utf16Order(bytes);
  if (order && bytes.length % 2 === 1) {
    return refuse(null, `this UTF-16 file is cut short or mixes encodings; ${SAVE_AS_TEXT}`);
  }
  const text = (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString(order ? 'utf16le' : 'utf8');
  if (text.includes('\0')) {
    return refuse(lineAt(text, text.indexOf('\0')), 'found a NUL byte: this is a binary file, not plain text');
  }
  if (text.includes('\ufffd')) {
    const message = `found bytes that are not UTF-8: this is a binary file or another encoding; ${SAVE_AS_TEXT}`;
    return refuse(lineAt(text, text.indexOf('\ufffd')), message);
  }

  const hasMark = text.startsWith('\ufeff');
  const warnings = [];
  if (order) warnings.push({ line: null, message: "the file is UTF-16 (as PowerShell's > writes), not ASCII" });
  else if (hasMark) warnings.push({ line: 1, message: 'the file starts with a UTF-8 byte-order mark (BOM)' });
  return { ok: true, value: hasMark ? text.slice(1) : text, warnings };
}

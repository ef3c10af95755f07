// Whether a file is a report that we wrote earlier, and so may be replaced without a copy. In doubt the answer is no.
import { renderJson } from './json.js';

/**
 * The test fails once a spreadsheet program has saved the file, since that changes the quotes, the line ends or the
 * columns.
 */
export function isSameKindOfCsv(earlier: string, fresh: string): boolean {
  const [header, ...rows] = earlier.split('\r\n');
  const isOurRow = (row: string) => /^(\d+,)?"[^\n]*$/.test(row);
  return header === fresh.split('\r\n')[0] && rows.pop() === '' && rows.every(isOurRow);
}

export function isSameKindOfJson(earlier: string, fresh: string): boolean {
  const keysOf = (text: string) => Object.keys(JSON.parse(text) as object).join();
  try {
    return keysOf(earlier) === keysOf(fresh) && renderJson(JSON.parse(earlier)) === earlier;
  } catch {
    return false;
  }
}

export function isOurPage(text: string): boolean {
  return text.startsWith('<!doctype html>\n') && text.includes('<title>Aerobatics</title>\n<style id="drawing">');
}

export function isOurPicture(text: string): boolean {
  return (
    text.startsWith('<svg xmlns="http://www.w3.org/2000/svg" width=') && text.includes('</style>\n<rect class="paper"')
  );
}

// Recognizes a report that we wrote earlier, which may be replaced without a backup copy. If in doubt, these functions
// return false.
import { renderJson } from './json.js';

/**
 * Returns false once a spreadsheet program has saved the file, because saving changes its quotes, line ends or columns.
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

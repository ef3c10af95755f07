/** Unicode does not split these letters into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ß: 'ss', æ: 'ae', ı: 'i' };
const KATAKANA_OVER_HIRAGANA = 0x60;

/** Removes case, character width and accents, and turns katakana into hiragana, so that names can be compared. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replace(/[øłđßæı]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OVER_HIRAGANA));
}

// Text is measured without a browser, as columns of a monospace font.

export const fontFamily = "Menlo, 'DejaVu Sans Mono', Consolas, 'Liberation Mono', monospace";
export const normalSize = 13;
export const smallSize = 11;

/** Where a worksheet leaves something out. */
export const blankText = '______';

/** The advance of the widest of those fonts, in ems. */
const columnWidth = 0.605;

const plain = /^[ -~]*$/;
const harmless = /^[\w :.,()\n-]*$/;
const inEveryFont = /^[ -~\u00a0-\u00ff…λ→]*$/;
const wide =
  /[\p{Extended_Pictographic}\p{Regional_Indicator}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;
/** What XML cannot hold, and the marks that would reorder the text around them. */
const unprintable = /[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu;
/**
 * What a reader takes for one character: a flag, or a character with its accents, skin tones, Hangul
 * vowels and joined emoji. `Intl.Segmenter` is not in every browser, and differs between them.
 */
const grapheme =
  /(?:\p{Regional_Indicator}{2}|.)(?:[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u1160-\u11ff]|\u200d\p{Extended_Pictographic}?)*/gsu;

export const charactersOf = (text: string): string[] => text.match(grapheme) ?? [];

export const columnsOfCharacter = (character: string): number => (wide.test(character) ? 2 : 1);

export function columnsOf(text: string): number {
  if (inEveryFont.test(text)) return text.length;
  return charactersOf(text).reduce((sum, character) => sum + columnsOfCharacter(character), 0);
}

export const widthOf = (text: string, size = normalSize): number =>
  columnsOf(text) * columnWidth * size;

/** Whether the text may come from a fallback font, whose widths cannot be known. */
export const needsFitting = (text: string): boolean => !inEveryFont.test(text);

/** One line of at most `columns` columns, ending in an ellipsis if anything was left out. */
export function cut(whole: string, columns: number): string {
  if (whole.length <= columns && plain.test(whole)) return whole;
  const text = whole.replace(/\s*[\n\r\t]\s*/g, ' ').replace(unprintable, '\ufffd');
  if (columnsOf(text) <= columns) return text;
  if (plain.test(text)) return `${text.slice(0, columns - 1)}…`;
  let [kept, used] = ['', 1];
  for (const character of charactersOf(text)) {
    used += columnsOfCharacter(character);
    if (used > columns) break;
    kept += character;
  }
  return `${kept}…`;
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  if (harmless.test(text)) return text;
  return text
    .replace(/[&<>"]/g, (character) => entities[character] ?? character)
    .replace(unprintable, (character) => ('\n\t'.includes(character) ? character : '\ufffd'));
}

/** The first call of `toLocaleString` would hold up the page's start. */
export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${withCommas(count)} ${count === 1 ? noun : plural}`;

/** `a`, `a and b`, `a, b and c`. */
export const listed = (words: string[]): string =>
  words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;

/** Its code point. */
export const SPACE = 32

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|.\ufe0f/u
/** Controls, and whatever else has no width of its own or would move the text around it. */
const UNPRINTABLE = /^[\p{Cc}\p{Cf}\p{Cs}\p{M}\p{Zl}\p{Zp}]/u

/** Whether a character takes two cells, as East Asian scripts and emoji do. */
export const isWide = (character: string): boolean => character.charCodeAt(0) > 0x10ff && WIDE.test(character)

/** A character that is safe in a cell: white space becomes a space, and anything else unprintable U+FFFD. */
export const printable = (character: string): string =>
  /^\s/.test(character) ? ' ' : UNPRINTABLE.test(character) ? '\ufffd' : character

let segmenter: Intl.Segmenter | undefined

/** Splits text into printable characters as a reader counts them, so that accents and joined emoji stay whole. */
export function splitCharacters(text: string): string[] {
  segmenter ??= Intl.Segmenter && new Intl.Segmenter()
  return (segmenter ? Array.from(segmenter.segment(text), (part) => part.segment) : [...text]).map(printable)
}

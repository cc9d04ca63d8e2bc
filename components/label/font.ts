import { createContext } from '../picture/create-context.ts'

export interface Font {
  /** A list that is valid in CSS. */
  family: string
  weight: string | number
  style: string
  /** The canvas's div, whose document has the fonts; `null` with no page. */
  element: HTMLElement | null
}

/** A label is laid out at this font size whatever its own, as browsers round and limit small ones. */
export const LAYOUT_SIZE = 32
export const DEFAULT_FAMILY = 'system-ui, sans-serif'

const NAMES = /(?:"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|[^,])+/g
const IDENTIFIERS = /^(?:(?:--|-?[a-z_\u0080-\uffff])[\w\-\u0080-\uffff]*(?:\s+|$))+$/i
const QUOTED = /^(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')$/
const KEYWORD = /^\s*(inherit|initial|unset|revert(-layer)?)\s*$/i

/** Whether only the page can say which fonts this is. */
export const dependsOnPage = (family: string): boolean => KEYWORD.test(family) || /var\(/i.test(family)

/** Quotes the names that need it, such as `Source Sans 3`. One of those would make a browser ignore the whole list. */
export function validFamily(family: string): string {
  if (dependsOnPage(family)) return family
  const names = (family.match(NAMES) ?? []).map((name) => name.trim()).filter(Boolean)
  const isValid = (name: string) => QUOTED.test(name) || (IDENTIFIERS.test(name) && !KEYWORD.test(name))
  return names.map((name) => (isValid(name) ? name : JSON.stringify(name))).join(', ') || DEFAULT_FAMILY
}

export const cssFont = ({ family, weight, style }: Font): string => `${style} ${weight} ${LAYOUT_SIZE}px ${family}`

/** A 2D context that writes in the font; `null` where there is none to be had. */
export function contextFor(font: Font, width = 1, height = 1): OffscreenCanvasRenderingContext2D | null {
  const context = createContext(width, height, font.element?.ownerDocument.defaultView ?? undefined)
  if (!context) return null
  // A context ignores a font that it cannot read, size and all, and keeps the one before.
  context.font = cssFont({ ...font, family: DEFAULT_FAMILY })
  context.font = cssFont(font)
  return context
}

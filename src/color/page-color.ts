import type { Color } from './color.ts'

const COMPUTED = /var\(|currentcolor|color-mix\(|light-dark\(|calc\(|\(\s*from\s/i
const SYSTEM =
  /^\s*((accentcolor|canvas|field|highlight|mark|selecteditem)(text)?|(active|button|gray|link|visited)text|button(border|face))\s*$/i

/** Whether only a browser can work this colour out. */
export const isPageColor = (color: Color): color is string =>
  typeof color === 'string' && (COMPUTED.test(color) || SYSTEM.test(color))

/** Whether text is an SVG file, as opposed to another format or an HTML page with an icon in it. */
export function isSvg(text: string): boolean {
  const prolog = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE\s+svg[^[>]*(?:\[[^\]]*\]\s*)?>)/iy
  let start = 0
  while (prolog.test(text)) start = prolog.lastIndex
  return /^\s*<(\w+:)?svg[\s>/]/.test(text.slice(start))
}

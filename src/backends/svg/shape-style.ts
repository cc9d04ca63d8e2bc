// Any rule of a page, such as `svg path { fill: currentColor }`, outranks an attribute. So in a page, an attribute
// that is also a CSS property is repeated as an inline style, and what has no attribute is held at its default.
import type { SvgElement } from '../../scene/picture.ts'

const important = (declarations: string[]) => declarations.map((declaration) => `${declaration}!important;`).join('')

/** The browser goes through these for every path in every frame, so they are only those that pages do set on paths. */
const FILLED = /* @__PURE__ */ important([
  'fill:inherit',
  'fill-opacity:inherit',
  'fill-rule:inherit',
  'stroke:inherit',
  'opacity:1',
  'transition-property:none',
])
const STROKE = /* @__PURE__ */ important([
  'stroke-width:inherit',
  'stroke-opacity:inherit',
  'stroke-linecap:inherit',
  'stroke-dasharray:none',
  'vector-effect:none',
])
const GROUP_OR_TEXT = /* @__PURE__ */ important([
  'filter:none',
  'transform:none',
  'transform-origin:0 0',
  'transform-box:view-box',
  'font:inherit',
  'text-anchor:inherit',
  'dominant-baseline:auto',
  'letter-spacing:normal',
  'word-spacing:normal',
  'text-transform:none',
  'text-decoration:none',
  'text-shadow:none',
])
const BOX = /* @__PURE__ */ important(['rx:0', 'ry:0', 'max-width:none', 'max-height:none'])
const STOP = /* @__PURE__ */ important(['stop-opacity:1', 'transition-property:none'])

/** What an element's inline style starts from. */
export function baseStyleOf({ tag, attributes }: SvgElement): string {
  if (tag === 'path') return attributes.stroke ? FILLED + STROKE : FILLED
  if (tag === 'stop') return STOP
  const style = FILLED + STROKE + GROUP_OR_TEXT
  if (tag === 'g' || tag === 'text') return style
  return tag === 'rect' || tag === 'image' || tag === 'svg' || tag === 'use' ? style + BOX : ''
}

const PROPERTY = /^(fill|stroke|stop-|font-|opacity|filter$|text-anchor|direction|overflow|shape-|image-)/
const LENGTH = /^(width|height|font-size)$/

/** An attribute's value as CSS writes it, if a page could override the attribute. */
export function asCss(name: string, value: string | number): string | undefined {
  if (name === 'd') return
  if (name === 'transform') return withCssUnits(String(value))
  if (LENGTH.test(name)) return typeof value === 'number' ? `${value}px` : value
  // An SVG file says this in the words of SVG 1.1, for which WebKit still smooths.
  if (value === 'optimizeSpeed') return 'pixelated'
  if (PROPERTY.test(name)) return String(value)
}

const UNITS: Record<string, string> = { translate: 'px', rotate: 'deg' }

function withCssUnits(transform: string): string {
  return transform.replace(/(\w+)\((.*?)\)/g, (_, name: string, numbers: string) => {
    return `${name}(${numbers.split(/[ ,]+/).map((number) => number + (UNITS[name] ?? ''))})`
  })
}

/** A tree for a server's HTML, where every byte counts: each shape holds on to its paint alone. */
export function withInlinePaint({ tag, attributes, children }: SvgElement): SvgElement {
  if (tag === 'path' || tag === 'rect' || tag === 'text') {
    const { fill = 'inherit', stroke = 'none', 'stroke-width': width, style } = attributes
    const paint = `fill:${fill};stroke:${stroke}${width ? `;stroke-width:${width}` : ''}`
    attributes = { ...attributes, style: style ? `${paint};${style}` : paint }
  }
  return { tag, attributes, children: children?.map((one) => (typeof one === 'string' ? one : withInlinePaint(one))) }
}

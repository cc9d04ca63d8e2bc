import type { XmlElement } from '@rgrove/parse-xml'
import type { Rgba } from '../../color/color.ts'
import { parseCssColor } from '../../color/parse-css-color.ts'
import { describeValue } from '../../errors/lambent-error.ts'
import { clamp } from '../../geometry/vector.ts'
import { readLength, type Attributes } from './basic-shapes.ts'

export type Warn = (message: string) => void

export const localName = (element: XmlElement): string => element.name.replace(/^svg:/, '')

export const childrenOf = (element: XmlElement): XmlElement[] =>
  element.children.filter((child): child is XmlElement => child.type === 'element')

export const readOpacity = (text: string | undefined): number => clamp(readLength(text, 1) ?? 1, 0, 1)

/** A file's ids and style sheets. Selectors may be one tag, class or id: all that drawing programs write. */
export class Styles {
  private readonly byId = new Map<string, XmlElement>()
  private readonly rules = new Map<string, { order: number; declarations: Attributes }[]>()
  private ruleCount = 0
  private readonly warn: Warn

  constructor(root: XmlElement, warn: Warn) {
    this.warn = warn
    this.collect(root)
  }

  /** An element's attributes, under its rules, under its `style`. */
  of(element: XmlElement): Attributes {
    const { id, class: classes = '', style = '' } = element.attributes
    const ranks = [['*'], [localName(element)], classes.split(/\s+/).map((name) => `.${name}`), [`#${id}`]]
    const rules = ranks.flatMap((rank) =>
      rank.flatMap((selector) => this.rules.get(selector) ?? []).sort((a, b) => a.order - b.order),
    )
    const layers = [element.attributes, ...rules.map((rule) => rule.declarations), readDeclarations(style)]
    return Object.fromEntries(layers.flatMap(Object.entries).filter(([, value]) => value !== 'inherit'))
  }

  /** What an element's `href` points at in this file. */
  linkOf({ attributes }: XmlElement): XmlElement | undefined {
    return this.byId.get((attributes.href ?? attributes['xlink:href'])?.replace(/^#/, ''))
  }

  /** The colour of a `fill` or `stroke`, or `undefined` for none. */
  paint(value: string, current = 'black'): Rgba | undefined {
    const text = value.trim()
    if (text === 'none') return undefined
    const id = /^url\(\s*['"]?#([^'")\s]*)/.exec(text)?.[1]
    const css = text.toLowerCase() === 'currentcolor' ? current : text
    const color = id ? this.meanOfGradient(id) : parseCssColor(css)
    if (!color) this.warn(`the paint ${describeValue(css)} is not understood, so it is drawn grey.`)
    return color ?? [0.5, 0.5, 0.5, 1]
  }

  private meanOfGradient(id: string): Rgba | undefined {
    const seen = new Set<XmlElement>()
    for (let gradient = this.byId.get(id); gradient && !seen.has(gradient); gradient = this.linkOf(gradient)) {
      seen.add(gradient)
      const stops = childrenOf(gradient).filter((child) => localName(child) === 'stop')
      if (!stops.length) continue
      this.warn('gradients are drawn in the mean colour of their stops.')
      const sum: [number, number, number, number] = [0, 0, 0, 0]
      for (const stop of stops.map((stop) => this.of(stop))) {
        const color = parseCssColor(stop['stop-color'] ?? '') ?? [0, 0, 0, 1]
        color.forEach(
          (channel, i) => (sum[i] += (channel * (i < 3 ? 1 : readOpacity(stop['stop-opacity']))) / stops.length),
        )
      }
      return sum
    }
  }

  private collect(element: XmlElement): void {
    const { id } = element.attributes
    if (id && !this.byId.has(id)) this.byId.set(id, element)
    if (localName(element) === 'style') this.addSheet(element.text)
    for (const child of childrenOf(element)) this.collect(child)
  }

  private addSheet(css: string): void {
    let depth = 0
    let selectors = ''
    const pieces = css.replace(/\/\*[^]*?(\*\/|$)/g, '').split(/([{}])/)
    pieces.forEach((piece, i) => {
      if (piece === '{' && depth++ === 0) selectors = pieces[i - 1].slice(pieces[i - 1].lastIndexOf(';') + 1).trim()
      if (piece !== '}' || --depth > 0 || selectors.startsWith('@')) return
      const rule = { order: this.ruleCount++, declarations: readDeclarations(pieces[i - 1]) }
      for (const selector of selectors.split(',').map((text) => text.trim())) {
        if (!/^(\*|[.#]?[\w-]+)$/.test(selector)) this.warn(`the selector ${describeValue(selector)} is skipped.`)
        else if (!this.rules.get(selector)?.push(rule)) this.rules.set(selector, [rule])
      }
    })
  }
}

function readDeclarations(css: string): Attributes {
  const entries = css.split(';').map((text) => text.split(':').map((part) => part.replace('!important', '').trim()))
  return Object.fromEntries(entries.filter((entry) => entry[1]))
}

import type { XmlElement } from '@rgrove/parse-xml'
import { describeValue } from '../../errors/lambent-error.ts'
import type { Attributes } from './basic-shapes.ts'
import { childrenOf, localName } from './parse-svg.ts'
import { applyVariables, NO_VARIABLES, type Variables } from './variables.ts'

export type Warn = (message: string) => void

interface Declaration {
  key: string
  value: string
  important?: boolean
}

const COMMENT = /\/\*[^]*?(\*\/|$)/g
const LENGTH = /^(stroke-width|width|height|[cr]?[xy][12]?|r)$/
/** Rules that change no shape in a still picture on a light screen. */
const IRRELEVANT = /^@(font-face|media\s*(print|\(\s*prefers-color-scheme\s*:\s*dark\s*\))$)/i

const INHERITED = /^(fill|stroke|(color|color-interpolation-filters|clip-rule|visibility|paint-order)$)/

/** The properties that an element's children take from it and from those around it. */
export const inherit = (outer: Attributes, own: Attributes): Attributes => ({
  ...outer,
  ...Object.fromEntries(Object.entries(own).filter(([key]) => INHERITED.test(key))),
})

/** The id in `url(#id)`, or `''`, and what follows it. */
export function readUrl(value: string): { id: string; rest: string } {
  const [link = value, id = ''] = /^url\(\s*['"]?#([^'")\s]*)[^)]*\)?/i.exec(value) ?? []
  return { id, rest: value.slice(link.length).trim() }
}

/** A file's ids and style sheets. Selectors may be one tag, class or id, or `:root`: all that drawing programs write. */
export class Styles {
  readonly byId = new Map<string, XmlElement>()
  private readonly rules = new Map<string, { order: number; declarations: Declaration[] }[]>()
  private ruleCount = 0

  constructor(
    private readonly root: XmlElement,
    private readonly warn: Warn,
  ) {
    this.collect(root)
  }

  /** An element's attributes, under its rules, under its `style`; and the variables that its children see. */
  of(element: XmlElement, outer: Variables) {
    const { style = '', ...attributes } = element.attributes
    const classes = (attributes.class ?? '').split(/\s+/).map((name) => `.${name}`)
    if (element === this.root) classes.push(':root')
    const rules = [['*'], [localName(element)], classes, [`#${attributes.id}`]].flatMap((rank) =>
      rank.flatMap((selector) => this.rules.get(selector) ?? []).sort((a, b) => a.order - b.order),
    )
    const all: Declaration[] = [
      ...Object.entries(attributes).map(([key, value]) => ({ key, value: value.trim() })),
      ...rules.flatMap((rule) => rule.declarations),
      ...readDeclarations(style.replace(COMMENT, '')),
    ]
    for (const { key, value } of all) {
      if (LENGTH.test(key) && /calc\(/i.test(value))
        this.warn(`${key} ${describeValue(value)} is ignored. Write a plain number.`)
    }
    const ranked = [...all, ...all.filter(({ important }) => important)]
    return applyVariables(Object.fromEntries(ranked.map(({ key, value }) => [key, value])), outer, this.warn)
  }

  /** The styles of a definition, such as a gradient or a mask. It inherits from where it stands, not from what uses it. */
  within(element: XmlElement): { own: Attributes; inherited: Attributes; variables: Variables } {
    const { parent } = element
    const outer = parent && 'attributes' in parent ? this.within(parent) : { inherited: {}, variables: NO_VARIABLES }
    const { own, variables } = this.of(element, outer.variables)
    return { own, variables, inherited: inherit(outer.inherited, own) }
  }

  /** What an element's `href` points at in this file. */
  linkOf({ attributes }: XmlElement): XmlElement | undefined {
    return this.byId.get((attributes.href ?? attributes['xlink:href'])?.replace(/^#/, ''))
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
    const pieces = css.replace(COMMENT, '').split(/([{}])/)
    pieces.forEach((piece, i) => {
      if (piece === '{' && depth++ === 0) selectors = pieces[i - 1].slice(pieces[i - 1].lastIndexOf(';') + 1).trim()
      if (piece !== '}' || --depth > 0 || IRRELEVANT.test(selectors)) return
      if (selectors.startsWith('@')) return this.warn(`the rules under ${describeValue(selectors)} are skipped.`)
      const rule = { order: this.ruleCount++, declarations: readDeclarations(pieces[i - 1]) }
      for (const selector of selectors.split(',').map((text) => text.trim())) {
        if (!/^(\*|:root|[.#]?[\w-]+)$/.test(selector)) this.warn(`the selector ${describeValue(selector)} is skipped.`)
        else if (!this.rules.get(selector)?.push(rule)) this.rules.set(selector, [rule])
      }
    })
  }
}

function readDeclarations(css: string): Declaration[] {
  return css.split(';').flatMap((text) => {
    const [name, ...rest] = text.split(':')
    const [value, priority] = rest.join(':').split(/!\s*(important)/i)
    const key = name.trim().startsWith('--') ? name.trim() : name.trim().toLowerCase()
    return value.trim() ? { key, value: value.trim(), important: Boolean(priority) } : []
  })
}

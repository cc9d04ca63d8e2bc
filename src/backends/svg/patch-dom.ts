import type { SvgElement } from '../../scene/picture.ts'
import { pin } from '../shield.ts'
import { asCss, baseStyleOf } from './shape-style.ts'

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'

const BLANK: SvgElement = { tag: '', attributes: {} }

/** Changes an element that shows `before` to show `after`, touching only what differs. It never parses markup. */
export function patchDom(element: SVGElement, before: SvgElement = BLANK, after: SvgElement): void {
  patchAttributes(element, before, after)
  const { children = [] } = after
  let node = element.firstChild
  for (let i = 0; i < children.length; i++) {
    const child = children[i]
    const old = before.children?.[i]
    const following: ChildNode | null = node?.nextSibling ?? null
    if (typeof child !== 'string' && typeof old === 'object' && old.tag === child.tag)
      patchDom(node as SVGElement, old, child)
    else if (child !== old) {
      const created = create(element.ownerDocument, child)
      if (node) node.replaceWith(created)
      else element.append(created)
    }
    node = following
  }
  for (let spare = (before.children?.length ?? 0) - children.length; spare > 0; spare--) element.lastChild?.remove()
}

function patchAttributes(element: SVGElement, { attributes: before }: SvgElement, after: SvgElement): void {
  const { attributes } = after
  // The outermost element has its style from the backend, and the same attributes in every frame.
  let restyle = before === BLANK.attributes ? !element.hasAttribute('style') : attributes.style !== before.style
  restyle ||= !attributes.stroke !== !before.stroke
  for (const name in before) {
    if (name in attributes) continue
    element.removeAttribute(name)
    restyle = true
  }
  // A strict Content Security Policy refuses the style attribute, but not this.
  if (restyle) element.style.cssText = baseStyleOf(after) + (attributes.style ?? '')
  for (const name in attributes) {
    const value = attributes[name]
    const changed = value !== before[name]
    if (name === 'style' || !(changed || restyle)) continue
    if (changed) element.setAttribute(name, String(value))
    const css = asCss(name, value)
    if (css) pin(element, name, css)
  }
}

function create(document: Document, child: SvgElement | string): Node {
  if (typeof child === 'string') return document.createTextNode(child)
  const element = document.createElementNS(SVG_NAMESPACE, child.tag)
  patchDom(element, BLANK, child)
  return element
}

import type { SvgElement } from '../../scene/picture.ts'

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'

const BLANK: SvgElement = { tag: '', attributes: {} }

/** Changes an element that shows `before` to show `after`, touching only what differs. It never parses markup. */
export function patchDom(element: SVGElement, before: SvgElement = BLANK, after: SvgElement): void {
  for (const name in before.attributes) if (!(name in after.attributes)) element.removeAttribute(name)
  for (const name in after.attributes) {
    const value = after.attributes[name]
    if (value === before.attributes[name]) continue
    // A strict Content Security Policy refuses the style attribute, but not this.
    if (name === 'style') element.style.cssText = String(value)
    else element.setAttribute(name, String(value))
  }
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

function create(document: Document, child: SvgElement | string): Node {
  if (typeof child === 'string') return document.createTextNode(child)
  const element = document.createElementNS(SVG_NAMESPACE, child.tag)
  patchDom(element, BLANK, child)
  return element
}

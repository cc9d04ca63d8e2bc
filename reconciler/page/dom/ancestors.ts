/** An element and all above it as the page is rendered: through slots, and out of shadow trees. */
export function ancestorsOf(element: Element): Node[] {
  const ancestors: Node[] = []
  for (let node: Node | null = element; node; node = parentOf(node)) ancestors.push(node)
  return ancestors
}

/** The document, and the shadow roots around an element, which keep their mutations and many events to themselves. */
export const rootsOf = (element: Element): Node[] => [element.ownerDocument, ...ancestorsOf(element).filter(hostOf)]

const parentOf = (node: Node) => (node as Element).assignedSlot ?? node.parentNode ?? hostOf(node)

// A link has a `host` too.
const hostOf = (node: Node) => (node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : null)

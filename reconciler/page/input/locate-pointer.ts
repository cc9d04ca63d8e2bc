import type { Viewport } from '../../viewport.ts'
import { ancestorsOf } from '../dom/ancestors.ts'
import { windowOf } from '../dom/window-of.ts'

/** Where an event is in a viewport, in the scene's CSS pixels from the top left, whatever the padding, zoom or 2D transform. */
export function locatePointer({ element }: Viewport, { clientX, clientY }: MouseEvent): [x: number, y: number] {
  if (!element) return [clientX, clientY]
  const { left, top, width, height } = element.getBoundingClientRect()
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = element
  const { paddingLeft, paddingTop } = windowOf(element).getComputedStyle(element)
  const [a, b, c, d] = linearTransformOf(element)
  // The box's centre is that of its bounds, and their size gives whatever scale no transform accounts for.
  const x = (clientX - left - width / 2) * ((Math.abs(a) * offsetWidth + Math.abs(c) * offsetHeight) / width || 1)
  const y = (clientY - top - height / 2) * ((Math.abs(b) * offsetWidth + Math.abs(d) * offsetHeight) / height || 1)
  const determinant = a * d - b * c
  // A box that is flattened to a line has no place under the pointer.
  if (!determinant) return [-1, -1]
  return [
    (d * x - c * y) / determinant + offsetWidth / 2 - clientLeft - (parseFloat(paddingLeft) || 0),
    (a * y - b * x) / determinant + offsetHeight / 2 - clientTop - (parseFloat(paddingTop) || 0),
  ]
}

/** How the transforms on and above an element turn, mirror and stretch it: `a` to `d` of a CSS `matrix()`. */
function linearTransformOf(element: Element): number[] {
  let total = [1, 0, 0, 1]
  for (const node of ancestorsOf(element)) {
    const css =
      node.nodeType === node.ELEMENT_NODE && transformList(windowOf(element).getComputedStyle(node as Element))
    // Simulated DOMs have no matrices.
    if (!css || typeof DOMMatrix === 'undefined') continue
    const { a, b, c, d } = new DOMMatrix(css)
    const [e, f, g, h] = total
    total = [a * e + c * f, b * e + d * f, a * g + c * h, b * g + d * h]
  }
  return total
}

/** The `rotate`, `scale` and `transform` properties as one list of functions, in the order that CSS applies them. */
function transformList({ display, rotate, scale, transform }: CSSStyleDeclaration): string {
  // CSS transforms neither of these.
  if (display === 'inline' || display === 'contents') return ''
  let list = ''
  if (rotate && rotate !== 'none') {
    // An angle, after nothing, the name of an axis, or a vector.
    const parts = rotate.split(' ')
    list += `rotate${parts.length > 2 ? '3d' : parts.length > 1 ? parts.shift() : ''}(${parts})`
  }
  if (scale && scale !== 'none') list += `scale(${scale.split(' ', 2)})`
  // A browser resolves it to a matrix for as long as the element is rendered.
  return transform?.startsWith('matrix') ? list + transform : list
}

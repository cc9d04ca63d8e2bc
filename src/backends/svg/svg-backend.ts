import type { SvgElement } from '../../scene/picture.ts'
import type { Backend } from '../backend.ts'
import { pinAll, shield } from '../shield.ts'
import { patchDom, SVG_NAMESPACE } from './patch-dom.ts'
import { SvgPen } from './svg-pen.ts'

/** Draws into an `<svg>`, with one path for all the faces of a colour that it can paint at once. */
export const svgBackend: Backend = {
  name: 'svg',
  create({ document }) {
    const element = shield(document.createElementNS(SVG_NAMESPACE, 'svg'))
    // Additive shapes blend with the scene behind them, not with the page.
    pinAll(element, { isolation: 'isolate', overflow: 'hidden', forcedColorAdjust: 'none' })
    // Ids are shared by the whole page, which may even hold a second copy of this module.
    const prefix = `lambent-${Math.random().toString(36).slice(2, 9)}-`
    const pen = new SvgPen((_, count) => prefix + count)
    let shown: SvgElement | undefined
    return {
      element,
      get ordering() {
        return pen.painter.order.method === 'depth' ? 'depth' : 'exact'
      },
      draw(frame) {
        const tree = withDefinitionsFirst(pen.draw(frame))
        patchDom(element, shown, tree)
        shown = tree
      },
      dispose() {
        shown = undefined
      },
    }
  },
}

/** WebKit can lose a shape whose clip path is patched in after it. They are always there, so that the shapes keep their place. */
function withDefinitionsFirst(tree: SvgElement): SvgElement {
  const [shapes, ...definitions] = tree.children ?? []
  return { ...tree, children: [{ tag: 'defs', attributes: {}, children: definitions }, shapes] }
}

import type { Frame } from '../../pipeline/frame.ts'
import { HAIRLINE } from '../../pipeline/order/relation.ts'
import { PaintOrder } from '../../pipeline/paint-order.ts'
import { FACE, LINE, UNEVEN, type Primitives } from '../../pipeline/primitives.ts'
import { OPAQUE } from '../../raster/pixel.ts'
import { Bleed } from './bleed.ts'
import type { Pen } from './pen.ts'

/** Paints primitives as paths: in order, without seams, and with as few paths as it can. */
export class PathPainter {
  readonly order = new PaintOrder()
  readonly bleed = new Bleed()

  paint(frame: Frame, primitives: Primitives, pen: Pen): void {
    const { sequence, pieces } = this.order.update(frame, primitives)
    const { at: order, length } = sequence.order
    const sheets = sequence.sheets.at
    // Chunky pixels are not antialiased, so they have no seams.
    this.bleed.begin(this.order, frame.pixelScale > 1 ? Infinity : frame.pixelRatio)
    for (let from = 0, to = 0; from < length; from = to) {
      const first = order[from]
      while (to < length && sheets[to] === sheets[from]) to++
      const { additive, picture } = pieces.itemOf(first).surface
      // A sheet that is one path can be faded as it is filled, and a picture fades itself.
      const single = picture !== null || (!(primitives.flags[first] & UNEVEN) && this.endOfPath(from, to) === to)
      if (sheets[from] === 0 || single) this.paintPaths(from, to, 0, pen)
      else {
        pen.openSheet()
        this.paintPaths(from, to, OPAQUE, pen)
        pen.closeSheet((primitives.color[first] >>> 24) / 255, additive)
      }
    }
  }

  /** `opaque` is or-ed into every colour. */
  private paintPaths(start: number, end: number, opaque: number, pen: Pen): void {
    const { bleed } = this
    const { pieces, sequence } = this.order
    const { kind, flags, color, radius, corners, start: cornerStart } = pieces.primitives
    const order = sequence.order.at
    for (let from = start, to: number; from < end; from = to) {
      to = this.endOfPath(from, end)
      const first = order[from]
      const { surface } = pieces.itemOf(first)
      const additive = surface.additive && !opaque
      if (flags[first] & UNEVEN && pen.varyingFace) {
        const count = bleed.outline(first)
        if (count > 0) pen.varyingFace(first, bleed.corners, count, opaque ? (color[first] >>> 24) / 255 : 1)
        continue
      }
      const stroked = kind[first] === LINE || (kind[first] !== FACE && surface.points === 'outlined')
      const paint = color[first] | opaque
      const together = paint >>> 24 < 255 || additive || pen.merges(stroked ? surface.strokeWidth : 0)
      for (let place = from; place < to; place++) {
        const at = cornerStart[order[place]] * 3
        if (kind[first] === FACE) {
          const count = bleed.outline(order[place])
          if (count > 0) pen.polygon(bleed.corners, count)
        } else if (kind[first] === LINE) pen.line(corners, at)
        else pen.circle(corners[at], corners[at + 1], radius[order[place]])
        if (together && place + 1 < to) continue
        if (stroked) pen.stroke(paint, additive, surface.strokeWidth)
        else pen.fill(paint, additive)
      }
    }
  }

  /** The place after the last primitive that can share a path with the one at `from`. */
  private endOfPath(from: number, end: number): number {
    const { pieces, sequence } = this.order
    const { kind, flags, color, radius, item } = pieces.primitives
    const order = sequence.order.at
    const first = order[from]
    const { surface } = pieces.itemOf(first)
    if (flags[first] & UNEVEN) return from + 1
    // One path covers each pixel once, but translucent lines and points must add up where they cross, if that can show.
    const addsUp = surface.additive || (color[first] >>> 24 < 255 && (kind[first] !== LINE || radius[first] > HAIRLINE))
    if (kind[first] !== FACE && addsUp) return from + 1
    let to = from + 1
    for (; to < end; to++) {
      const index = order[to]
      if (color[index] !== color[first] || kind[index] !== kind[first] || flags[index] & UNEVEN) break
      if (kind[index] === FACE || item[index] === item[first]) continue
      const other = pieces.itemOf(index).surface
      if (other.strokeWidth !== surface.strokeWidth || other.points !== surface.points || other.additive) break
    }
    return to
  }
}

import type { Frame } from '../pipeline/frame.ts'
import { PaintOrder } from '../pipeline/paint-order.ts'
import { Primitives } from '../pipeline/primitives.ts'

/** Puts what lets light through in back-to-front order, which a depth buffer cannot do. Faces that cross are split. */
export class TranslucentOrder {
  private readonly gathered = new Primitives()
  private readonly order = new PaintOrder()

  /** Appends copies of the primitives in `list` to `primitives`, in the order to draw them in. */
  append(frame: Frame, primitives: Primitives, list: Int32Array, count: number): void {
    const { gathered } = this
    let additive = true
    for (let i = 0; i < count && additive; i++) additive = frame.items[primitives.item[list[i]]].surface.additive
    gathered.count = 0
    // Light adds up to the same in any order.
    for (let i = 0; i < count; i++) copy(primitives, list[i], additive ? primitives : gathered)
    if (additive) return
    const { order } = this.order.update(frame, gathered).sequence
    for (let i = 0; i < order.length; i++) copy(gathered, order.at[i], primitives)
  }
}

function copy(from: Primitives, index: number, to: Primitives): void {
  const first = from.start[index] * 3
  const length = from.start[index + 1] * 3 - first
  const added = to.addLike(from, index, length / 3)
  for (let i = 0, at = to.start[added] * 3; i < length; i++) to.corners[at + i] = from.corners[first + i]
}

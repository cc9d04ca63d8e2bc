import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import type { CasterTriangles } from './caster-triangles.ts'
import type { Receiver } from './receiver.ts'

/** A box is its least u and v, its greatest u and v, and its greatest height. */
const BOX = 5
const LEAF_SIZE = 4

/** Boxes within boxes around the casters' triangles, to find those that may stand over a face. */
export class TriangleTree {
  private readonly order = new IntList()
  private triangleBoxes = new Float64Array(0)
  private boxes = new Float64Array(0)
  /** For each node: where its triangles start and end in `order`, and the next node that is not within it. */
  private readonly nodes = new IntList()

  build({ corners: p, count }: CasterTriangles): void {
    const boxes = (this.triangleBoxes = grow(this.triangleBoxes, count * BOX))
    const order = this.order.fill(count, 0)
    for (let triangle = 0, at = 0; triangle < count; triangle++, at += 9) {
      order[triangle] = triangle
      for (let axis = 0; axis < 3; axis++) {
        if (axis < 2) boxes[triangle * BOX + axis] = Math.min(p[at + axis], p[at + 3 + axis], p[at + 6 + axis])
        boxes[triangle * BOX + 2 + axis] = Math.max(p[at + axis], p[at + 3 + axis], p[at + 6 + axis])
      }
    }
    this.nodes.length = 0
    if (count > 0) this.addNode(0, count)
  }

  search(receiver: Receiver, found: IntList): void {
    const { at: nodes, length } = this.nodes
    const order = this.order.at
    found.length = 0
    for (let node = 0; node * 3 < length;) {
      const from = nodes[node * 3]
      const to = nodes[node * 3 + 1]
      if (!receiver.mayLieUnder(this.boxes, node * BOX)) node = nodes[node * 3 + 2]
      else {
        for (let i = from; i < to && to - from <= LEAF_SIZE; i++) {
          if (receiver.mayLieUnder(this.triangleBoxes, order[i] * BOX)) found.push(order[i])
        }
        node++
      }
    }
  }

  private addNode(from: number, to: number): void {
    const { nodes } = this
    const node = nodes.length / 3
    const at = node * BOX
    const boxes = (this.boxes = grow(this.boxes, at + BOX))
    nodes.push(from)
    nodes.push(to)
    nodes.push(0)
    if (to - from > LEAF_SIZE) {
      const middle = this.divide(from, to)
      this.addNode(from, middle)
      const second = nodes.length / 3
      this.addNode(middle, to)
      this.boxes.copyWithin(at, at + BOX, at + BOX * 2)
      enclose(this.boxes, at, this.boxes, second * BOX)
    } else {
      boxes.fill(Infinity, at, at + 2).fill(-Infinity, at + 2, at + BOX)
      for (let i = from; i < to; i++) enclose(boxes, at, this.triangleBoxes, this.order.at[i] * BOX)
    }
    nodes.at[node * 3 + 2] = nodes.length / 3
  }

  /** Sorts triangles to either side of their mean, along the axis on which they lie further apart. Returns the border. */
  private divide(from: number, to: number): number {
    const { triangleBoxes: boxes } = this
    const order = this.order.at
    let sumU = 0
    let sumV = 0
    let squares = 0
    for (let i = from; i < to; i++) {
      const u = boxes[order[i] * BOX] + boxes[order[i] * BOX + 2]
      const v = boxes[order[i] * BOX + 1] + boxes[order[i] * BOX + 3]
      sumU += u
      sumV += v
      squares += u * u - v * v
    }
    const axis = squares * (to - from) > sumU * sumU - sumV * sumV ? 0 : 1
    const mean = (axis ? sumV : sumU) / (to - from)
    let middle = from
    for (let i = from; i < to; i++) {
      const triangle = order[i]
      if (boxes[triangle * BOX + axis] + boxes[triangle * BOX + 2 + axis] >= mean) continue
      order[i] = order[middle]
      order[middle++] = triangle
    }
    return middle > from && middle < to ? middle : (from + to) >> 1
  }
}

function enclose(boxes: Float64Array, at: number, others: Float64Array, other: number): void {
  for (let i = 0; i < 2; i++) boxes[at + i] = Math.min(boxes[at + i], others[other + i])
  for (let i = 2; i < BOX; i++) boxes[at + i] = Math.max(boxes[at + i], others[other + i])
}

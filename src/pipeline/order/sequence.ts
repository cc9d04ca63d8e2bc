import { IntList } from '../../memory/int-list.ts'
import { KeyNumbering } from '../../memory/key-numbering.ts'
import { BACK, FACE, UNEVEN } from '../primitives.ts'
import type { OcclusionGraph } from './occlusion-graph.ts'
import type { Pieces } from './pieces.ts'

/**
 * The order of painting, built from waves of primitives that do not overlap. Within a wave, equal colours stand
 * together so that they can share a path. Translucent faces of one opacity in a wave form a "sheet": painted opaque and
 * then faded as one, they can overlap along their seams without doubling up.
 */
export class Sequence {
  /** Primitive indices, back to front. */
  readonly order = new IntList()
  /** For each place in `order` the number of its sheet, or 0 for what is opaque or not a face. */
  readonly sheets = new IntList()

  private pieces!: Pieces
  private sheetCount = 0
  private readonly numbering = new KeyNumbering()
  private readonly groups = new IntList()
  private readonly groupStarts = new IntList()
  private readonly grouped = new IntList()
  private readonly ready = new IntList()
  private readonly waiting = new IntList()
  private readonly blockedInSide = new IntList()

  reset(pieces: Pieces): void {
    this.pieces = pieces
    this.order.length = this.sheets.length = this.sheetCount = 0
  }

  /** Appends a primitive that may overlap any other. */
  addAlone(index: number): void {
    this.order.push(index)
    this.closeWave()
  }

  /** Makes one wave of what has been pushed to `order` since the last. */
  closeWave(): void {
    const { order, sheets } = this
    const from = sheets.length
    let translucent = false
    for (let i = from; i < order.length && !translucent; i++) translucent = this.sheetKey(order.at[i]) !== 0
    if (order.length - from > 2) {
      this.gather(from, false)
      if (translucent) this.gather(from, true)
    }
    for (let i = from, previous = 0; i < order.length; i++) {
      const key = translucent ? this.sheetKey(order.at[i]) : 0
      if (key !== previous) this.sheetCount++
      sheets.push(key && this.sheetCount)
      previous = key
    }
  }

  /** Kahn's algorithm, a wave at a time. Returns false if some of `list` wait for each other. */
  follow(graph: OcclusionGraph, list: IntList): boolean {
    const { order, ready, waiting } = this
    const blockers = graph.blockers.at
    const links = graph.links.at
    const blockedInSide = this.blockedInSide.fill(this.pieces.items.length * 2, 0)
    ready.length = waiting.length = 0
    for (let i = 0; i < list.length; i++) {
      const index = list.at[i]
      const isSheet = this.sheetKey(index) !== 0
      if (blockers[index] === 0) (isSheet ? waiting : ready).push(index)
      else if (isSheet) blockedInSide[this.sideOf(index)]++
    }
    while (ready.length + waiting.length > 0) {
      const from = order.length
      // Translucent faces wait as long as they can, and best until a whole side of their mesh can go in one sheet.
      if (ready.length === 0) this.releaseWaiting()
      for (let i = 0; i < ready.length; i++) order.push(ready.at[i])
      ready.length = 0
      for (let i = from; i < order.length; i++) {
        for (let link = graph.firstLink.at[order.at[i]]; link >= 0; link = links[link + 1]) {
          const index = links[link]
          if (--blockers[index] > 0) continue
          if (this.sheetKey(index) === 0) ready.push(index)
          else {
            waiting.push(index)
            blockedInSide[this.sideOf(index)]--
          }
        }
      }
      this.closeWave()
    }
    return order.length === list.length
  }

  private releaseWaiting(): void {
    const { ready, waiting } = this
    this.pieces.spend(waiting.length)
    for (let pass = 0; ready.length === 0; pass++) {
      let kept = 0
      for (let i = 0; i < waiting.length; i++) {
        const index = waiting.at[i]
        if (pass > 0 || this.blockedInSide.at[this.sideOf(index)] === 0) ready.push(index)
        else waiting.at[kept++] = index
      }
      waiting.length = kept
    }
  }

  private sideOf(index: number): number {
    const { item, flags } = this.pieces.primitives
    return item[index] * 2 + (flags[index] & BACK)
  }

  /** Equal for faces that can share a sheet; 0 for what needs none. */
  private sheetKey(index: number): number {
    const { kind, color } = this.pieces.primitives
    const { additive, picture } = this.pieces.itemOf(index).surface
    if (kind[index] !== FACE) return 0
    if (picture) return 1024 + index
    return (255 - (color[index] >>> 24)) | (additive ? 256 : 0)
  }

  /** A stable counting sort of the open wave: by sheet, or else by look. */
  private gather(from: number, bySheet: boolean): void {
    const { color, kind, flags, item } = this.pieces.primitives
    const { numbering, order } = this
    const count = order.length - from
    const groups = this.groups.fill(count, 0)
    const starts = this.groupStarts.fill(count + 1, 0)
    numbering.reset(count)
    for (let i = 0; i < count; i++) {
      const index = order.at[from + i]
      // Uneven faces share no path. They go mesh by mesh, so that where two meshes meet, one of them draws all of the border.
      const look = flags[index] & UNEVEN ? item[index] : color[index] ^ Math.imul(kind[index], 0x9e3779b1)
      groups[i] = numbering.numberOf(bySheet ? this.sheetKey(index) : look)
      starts[groups[i] + 1]++
    }
    for (let group = 1; group < numbering.size; group++) starts[group] += starts[group - 1]
    const grouped = this.grouped.fill(count, 0)
    for (let i = 0; i < count; i++) grouped[starts[groups[i]]++] = order.at[from + i]
    for (let i = 0; i < count; i++) order.at[from + i] = grouped[i]
  }
}

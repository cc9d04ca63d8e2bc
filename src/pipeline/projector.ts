import type { Region } from './clipper.ts'
import type { DrawItem } from './draw-item.ts'
import type { Frame } from './frame.ts'
import { ItemProjector } from './item-projector.ts'
import { Primitives } from './primitives.ts'

/** Where an item's primitives stood in the last projection, and what they were made from. */
interface Projected {
  pass: number
  version: number
  viewVersion: number
  lightsVersion: number
  from: number
  to: number
}

/** The CPU pipeline's first half: a frame to primitives. Keep one for each view, as it remembers unchanged meshes. */
export class Projector {
  /** How many meshes the last `project` had to compute anew. */
  recomputed = 0
  private readonly items = new ItemProjector()
  private readonly region: Region = { left: 0, top: 0, right: 0.5, bottom: 0.5 }
  private readonly records = new WeakMap<DrawItem, Projected>()
  private current = new Primitives()
  private previous = new Primitives()
  private pass = 0

  /** The result is valid until the next call. Others may append to it, but not change it. */
  project(frame: Frame): Primitives {
    const { previous: out, current: previous, region } = this
    const { items, view } = frame
    this.current = out
    this.previous = previous
    out.count = this.recomputed = 0
    region.right = frame.width
    region.bottom = frame.height
    this.pass++
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      let record = this.records.get(item)
      if (!record) {
        record = { pass: -1, version: 0, viewVersion: 0, lightsVersion: 0, from: 0, to: 0 }
        this.records.set(item, record)
      }
      const from = out.count
      const unchanged =
        record.pass === this.pass - 1 &&
        record.version === item.version &&
        record.viewVersion === view.version &&
        record.lightsVersion === item.lights.version
      if (unchanged) copyRange(previous, record, out, index)
      else {
        this.items.project(item, index, view, region, out)
        this.recomputed++
      }
      record.pass = this.pass
      record.version = item.version
      record.viewVersion = view.version
      record.lightsVersion = item.lights.version
      record.from = from
      record.to = out.count
    }
    return out
  }
}

function copyRange(source: Primitives, { from, to }: Projected, out: Primitives, item: number): void {
  let at = out.start[out.count] * 3
  for (let i = from; i < to; i++) {
    const index = out.addLike(source, i, source.start[i + 1] - source.start[i])
    out.item[index] = item
  }
  const { corners } = out
  for (let i = source.start[from] * 3, end = source.start[to] * 3; i < end; i++) corners[at++] = source.corners[i]
}

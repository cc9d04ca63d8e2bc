import { LambentError } from '../../errors/lambent-error.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import type { Coat, Group, Layer } from './layer.ts'
import { addTo, entryOf } from './map-entries.ts'
import { lookOfCoat, lookOfGroup, type Look } from './paint/look.ts'
import { controlPointsOf, flatten, isFilled } from './path-data.ts'
import type { Border } from './plane/borders.ts'
import { cropRing } from './plane/crop.ts'
import { cornersOf, extentOf, intersect, type Extent } from './plane/extent.ts'
import { overlay, type Windings } from './plane/overlay.ts'
import { GRID_STEPS } from './plane/snap-round.ts'
import { strokeRings } from './plane/stroke.ts'
import { apply, stretchOf } from './transform.ts'

interface Shape {
  coat: Coat
  rings: Vec2[][]
}

/** A file's layers as areas of the plane, which knows how any place in it looks. */
export class Drawing {
  /** Every coat, those of masks too, with its place in the painting order. */
  readonly order = new Map<Coat, number>()
  private readonly parents = new Map<Layer, Group>()
  private readonly looks = new Map<string, Look>()
  private readonly shapes: Shape[]

  /** `tolerance` is how far a side may stray from its curve, as a share of the size of what shows. */
  constructor(
    private readonly root: Group,
    tolerance: number,
  ) {
    this.index(root)
    const coats = [...this.order.keys()]
    if (!(extentOf(coats.flatMap(reachOf)).size <= 1e15)) {
      throw new LambentError('the SVG reaches beyond ±1e15. Check its transforms.')
    }
    const { size } = extentShown(root, reachOf)
    const rings = new Map(coats.map((coat) => [coat, ringsOf(coat, size, tolerance)]))
    // A clip path, or a sheet of colour that is cut by one, may be far larger than what shows. It would coarsen the grid.
    const shown = extentShown(root, (coat) => rings.get(coat)?.flat() ?? [])
    this.shapes = shown.size
      ? [...rings].map(([coat, whole]) => ({ coat, rings: whole.map((ring) => cropRing(ring, shown)) }))
      : []
  }

  /** The borders between painted places that `labelOf` tells apart, and around them all. */
  borders<Label>(labelOf: (look: Look) => Label): Border<Label>[] {
    return overlay(this.shapes, (windings) => {
      const look = this.lookAt(windings)
      return look && labelOf(look)
    })
  }

  private index(group: Group): void {
    for (const layer of group.layers) {
      if (this.parents.has(layer)) return
      this.parents.set(layer, group)
      if ('layers' in layer) this.index(layer)
      else this.order.set(layer, this.order.size)
    }
    for (const mask of group.masks ?? []) this.index(mask)
  }

  /** Works up from the few coats that cover a place, as a file may have thousands. */
  private lookAt(windings: Windings<Shape>): Look | undefined {
    const { order, parents, looks } = this
    const coats = [...windings].flatMap(([{ coat }, winding]) => (isFilled(winding, coat.evenOdd) ? coat : []))
    const covering = new Map<Group, Layer[]>()
    const cover = (layer: Layer) => {
      const parent = parents.get(layer)
      if (!parent) return
      if (!covering.has(parent)) cover(parent)
      addTo(covering, parent, layer)
    }
    coats.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0)).forEach(cover)

    const lookOf = (layer: Layer): Look | undefined => {
      if (!('layers' in layer)) return lookOfCoat(layer, `${order.get(layer)}`)
      const masks = (layer.masks ?? []).map(lookOf)
      if (!masks.every((mask) => !!mask)) return undefined
      return lookOfGroup(layer, covering.get(layer)?.flatMap((child) => lookOf(child) ?? []) ?? [], masks)
    }
    const look = lookOf(this.root)
    return look && entryOf(looks, look.key, () => look)
  }
}

function extentShown(layer: Layer, pointsOf: (coat: Coat) => Vec2[]): Extent {
  if (!('layers' in layer)) return extentOf(pointsOf(layer))
  const painted = extentOf(layer.layers.flatMap((child) => cornersOf(extentShown(child, pointsOf))))
  return (layer.masks ?? []).reduce((extent, mask) => intersect(extent, extentShown(mask, pointsOf)), painted)
}

/** Points whose box holds a coat, the width of its pen included. */
function reachOf({ subpaths, matrix, pen }: Coat): Vec2[] {
  const extent = extentOf(controlPointsOf(subpaths).map((point) => apply(matrix, point)))
  return cornersOf(extent, ((pen?.width ?? 0) / 2) * stretchOf(matrix))
}

/** A stroke is widened before the transform, which may stretch the pen. */
function ringsOf({ subpaths, matrix, pen }: Coat, size: number, tolerance: number): Vec2[][] {
  const stretch = stretchOf(matrix)
  const slack = (size * tolerance) / stretch
  if (!(slack > 0 && slack < Infinity) || (pen && pen.width * stretch < size / GRID_STEPS)) return []
  return subpaths
    .flatMap((subpath) => {
      const line = flatten(subpath, slack)
      return pen ? strokeRings(line, subpath.closed, pen, slack) : [line]
    })
    .map((ring) => ring.map((point) => apply(matrix, point)))
}

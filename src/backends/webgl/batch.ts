import type { DrawItem } from '../../pipeline/draw-item.ts'
import { drawsPoints, type Surface } from '../../scene/surface.ts'
import { EDGES, elementsOf, FACES, LINES, POINTS } from './elements.ts'
import type { Kits } from './kits/kits.ts'
import { Part } from './part.ts'
import { hasCreases } from './streams.ts'

/** Meshes that differ in nothing but their matrix and colours. */
export class Batch {
  /** One of its meshes in this frame, to read the shared geometry, surface, lights and layer from. */
  item: DrawItem
  readonly kits: Kits
  parts: Part[] = []
  /** Its meshes in this frame, and the number of the first among all instances. */
  count = 0
  first = 0
  /** The least distance that any of them reaches. */
  nearest = 0.5
  /** The radius of the largest. */
  radius = 0.5
  /** Set once it has no meshes left and is forgotten. */
  retired = false
  private creased: boolean | null = null

  constructor(item: DrawItem, kits: Kits) {
    this.item = item
    this.kits = kits
  }

  /** Follows edits of the geometry. One that drops its given normals changes what faces are drawn from. */
  refresh(): void {
    const creased = hasCreases(this.item.buffers)
    if (this.creased !== creased) this.parts = this.listParts()
    this.creased = creased
    for (let i = 0; i < this.parts.length; i++) this.parts[i].refresh()
  }

  private listParts(): Part[] {
    const { surface, buffers } = this.item
    const { topology } = buffers
    const parts: Part[] = []
    const add = (kind: number, count: number) => count && parts.push(new Part(this, kind, count))
    const stroked = surface.strokeWidth > 0
    if (surface.filled) add(FACES, topology.outlines.length)
    if (stroked && (surface.wireframe || (surface.filled && surface.stroke))) {
      add(EDGES, elementsOf(topology, EDGES).length / 4)
    }
    if (stroked) add(LINES, topology.lines.length / 2)
    if (drawsPoints(surface, buffers) && surface.pointSize > 0) add(POINTS, buffers.positions.length / 3)
    return parts
  }
}

/** Equal for items that can share a batch. */
export function batchKey(item: DrawItem): string {
  const { surface, buffers } = item
  const { shader } = surface
  return [
    idOf(buffers),
    idOf(item.lights),
    item.layer,
    item.mirrored,
    // A fragment function is run for each mesh on its own.
    idOf(shader?.fragment && !shader.glsl ? item : null),
    shader ? [idOf(surface), shader.glsl, idOf(shader.uniforms)] : styleKey(surface),
  ].join()
}

function styleKey(surface: Surface): string {
  const shared = { ...surface, ambient: 0, diffuse: 0, opacity: surface.opacity < 1 }
  return Object.values(shared)
    .map((value) => (typeof value === 'object' && !Array.isArray(value) ? idOf(value) : value))
    .join()
}

const ids = /* @__PURE__ */ new WeakMap<object, number>()
let lastId = 0

function idOf(thing: object | null): number | undefined {
  if (thing && !ids.has(thing)) ids.set(thing, ++lastId)
  return thing ? ids.get(thing) : 0
}

import type { GeometryBuffers } from '../../geometry/buffers.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import { drawsPoints, variesAcrossFaces, type Surface } from '../../scene/surface.ts'
import type { Program } from './device.ts'
import { EDGES, elementsOf, FACES, LINES, POINTS } from './elements.ts'
import type { Features } from './glsl.ts'

/** The faces, edges, lines or points of a batch: what one call draws. */
export interface Part {
  readonly batch: Batch
  readonly kind: number
  /** Triangles, segments or points in each mesh. */
  readonly count: number
  readonly features: Features
  /** Whether what is behind is known to show through. */
  translucent: boolean
  /** Whether it must be drawn back to front: also if a picture or shader decides its alpha. */
  blended: boolean
  /** By the number of lights, with all above `FEW_LIGHTS` as one: for ordinary faces, then for vast ones. */
  readonly programs: Program[]
}

/** Meshes that differ in nothing but their matrix and colours. */
export class Batch {
  /** One of its meshes in this frame, to read the shared geometry, surface, lights and layer from. */
  item: DrawItem
  readonly parts: Part[] = []
  /** Its meshes in this frame, and the number of the first among all instances. */
  count = 0
  first = 0
  /** The least distance that any of them reaches. */
  nearest = 0.5
  /** The radius of the largest. */
  radius = 0.5
  /** Set once it has no meshes left and is forgotten. */
  retired = false
  private colorsVersion = -1

  constructor(item: DrawItem) {
    const { surface, buffers } = (this.item = item)
    const { topology } = buffers
    const stroked = surface.strokeWidth > 0
    if (surface.filled) this.addPart(FACES, topology.outlines.length)
    if (stroked && (surface.wireframe || (surface.filled && surface.stroke))) {
      this.addPart(EDGES, elementsOf(topology, EDGES).length / 4)
    }
    if (stroked) this.addPart(LINES, topology.lines.length / 2)
    if (drawsPoints(surface, buffers) && surface.pointSize > 0) this.addPart(POINTS, buffers.positions.length / 3)
  }

  /** Works out again which parts blend, if the geometry's colours have been edited. */
  refresh(): void {
    const { surface, buffers } = this.item
    if (this.colorsVersion === buffers.colorsVersion) return
    this.colorsVersion = buffers.colorsVersion
    for (const part of this.parts) {
      const { features } = part
      const opacity = features.STROKED && surface.stroke ? surface.stroke[3] : surface.opacity
      part.translucent =
        surface.additive ||
        opacity < 1 ||
        (!features.STROKED && (hasAlpha(tintsOf(buffers, part.kind)) || hasAlpha(buffers.vertexColors)))
      part.blended = part.translucent || Boolean(features.PICTURE || features.CUSTOM || features.AT_CORNERS)
    }
  }

  private addPart(kind: number, count: number): void {
    if (!count) return
    const features = featuresOf(this.item, kind)
    this.parts.push({ batch: this, kind, count, features, programs: [], translucent: false, blended: false })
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
    // A fragment function is run for each mesh on its own.
    idOf(shader?.fragment && !shader.glsl ? item : null),
    shader ? [idOf(surface), shader.glsl, idOf(shader.uniforms)] : styleKey(surface),
  ].join()
}

function styleKey(surface: Surface): string {
  const { opacity, ramp, picture } = surface
  const shared = { ...surface, ambient: 0, diffuse: 0, opacity: opacity < 1, ramp: idOf(ramp), picture: idOf(picture) }
  return Object.values(shared).join()
}

const ids = /* @__PURE__ */ new WeakMap<object, number>()
let lastId = 0

function idOf(thing: object | null): number | undefined {
  if (thing && !ids.has(thing)) ids.set(thing, ++lastId)
  return thing ? ids.get(thing) : 0
}

/** The colours that elements of a kind look up by face or by line. */
export const tintsOf = (buffers: GeometryBuffers, kind: number): Float32Array | null =>
  kind === POINTS ? null : kind === LINES ? buffers.lineColors : buffers.faceColors

function hasAlpha(colors: Float32Array | null): boolean {
  for (let i = 3; colors && i < colors.length; i += 4) if (colors[i] < 1) return true
  return false
}

function featuresOf({ surface, buffers, varyings }: DrawItem, kind: number): Features {
  const { shader, shading } = surface
  const { faceStarts } = buffers.topology
  const faces = kind === FACES
  const custom = faces && shader?.glsl
  const atCorners = faces && !custom && shader?.fragment
  const perPixel = faces && !atCorners && (custom || variesAcrossFaces(surface, buffers))
  const picture = perPixel && surface.picture
  const lit = faces && !atCorners && !picture && shading !== 'unlit'
  const outlined = kind === EDGES && !surface.wireframe
  const stroked = kind === EDGES && surface.stroke
  return {
    FACES: faces,
    POINTS: kind === POINTS,
    RINGS: kind === POINTS && surface.points === 'outlined',
    OUTLINES: outlined,
    STROKED: stroked,
    POLYGONS: (faces || outlined) && faceStarts.some((start, face) => start !== face),
    TINTS: !stroked && tintsOf(buffers, kind),
    COLORS: !stroked && buffers.vertexColors,
    PER_PIXEL: perPixel,
    SMOOTH: perPixel && surface.smooth,
    PICTURE: picture,
    CUSTOM: custom,
    DATA: custom && varyings,
    AT_CORNERS: atCorners,
    UNLIT: !lit,
    PHONG: lit && shading === 'phong',
    HSL: lit && shading === 'hsl',
    RAMP: lit && surface.ramp,
  }
}

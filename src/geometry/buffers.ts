import type { ReadonlyBounds } from './bounds.ts'
import type { Topology } from './topology.ts'

/** RGBA in 0–1, four numbers for each face, vertex or line; `null` where the geometry has none. */
export interface GeometryColors {
  faceColors: Float32Array | null
  vertexColors: Float32Array | null
  lineColors: Float32Array | null
}

/** A colour such as `var(--x)` that must be written into a colour array whenever the theme changes. */
export interface PageColor {
  list: keyof GeometryColors
  index: number
  css: string
}

/** A shape's own way to lay an image on itself: it writes u and v for each corner of each triangle, and may skip faces. */
export type Unwrap = (corners: Float32Array, topology: Topology, positions: Float32Array) => void

/** The pose of a skinned geometry, as its bones tell it. */
export interface Pose {
  /** A box that holds the vertices, with some room to spare. */
  readonly bounds: ReadonlyBounds
}

/**
 * The arrays behind a `Geometry`. Equal shapes hold the same object until one is edited, so its identity
 * is the key for whatever is derived from it or uploaded, and the versions say when that is stale.
 */
export interface GeometryBuffers extends GeometryColors {
  readonly topology: Topology
  /** x, y, z for each vertex. */
  positions: Float32Array
  /** Given unit normals, one for each vertex. They describe the original shape, so an edit drops them. */
  normals: Float32Array | null
  /** Radians. Smooth shading keeps an edge sharp where its faces meet at more than this. */
  creaseAngle: number
  /** Given texture coordinates: u and v for each vertex. Backends take a `DrawItem`'s, which every geometry has. */
  uvs: Float32Array | null
  /** Without `uvs`, these two make texture coordinates once they are needed. The positions are those before any edit. */
  unwrap: Unwrap | null
  restPositions: Float32Array
  pageColors: readonly PageColor[]
  positionsVersion: number
  colorsVersion: number
  /** While it is set, `positions` and `normals` are worked out when they are read, so what can do without them should. */
  pose?: Pose
}

/** Buffers from arrays that are known to be valid. They are adopted, not copied. */
export function createBuffers(
  positions: Float32Array,
  topology: Topology,
  extras?: Partial<Omit<GeometryBuffers, 'positions' | 'topology'>>,
): GeometryBuffers {
  return {
    topology,
    positions,
    normals: extras?.normals ?? null,
    faceColors: extras?.faceColors ?? null,
    vertexColors: extras?.vertexColors ?? null,
    lineColors: extras?.lineColors ?? null,
    creaseAngle: extras?.creaseAngle ?? Math.PI,
    uvs: extras?.uvs ?? null,
    unwrap: extras?.unwrap ?? null,
    restPositions: extras?.restPositions ?? positions,
    pageColors: extras?.pageColors ?? [],
    positionsVersion: 0,
    colorsVersion: 0,
  }
}

/** Wraps a computation so that it runs once for each state of the positions, reusing its previous result's memory. */
/* @__NO_SIDE_EFFECTS__ */
export function derived<Value>(compute: (buffers: GeometryBuffers, previous?: Value) => Value) {
  const cache = new WeakMap<GeometryBuffers, { version: number; value: Value }>()
  return (buffers: GeometryBuffers): Value => {
    let entry = cache.get(buffers)
    if (!entry) cache.set(buffers, (entry = { version: buffers.positionsVersion, value: compute(buffers) }))
    else if (entry.version !== buffers.positionsVersion) {
      entry.value = compute(buffers, entry.value)
      entry.version = buffers.positionsVersion
    }
    return entry.value
  }
}

import { createBuffers, type GeometryBuffers } from '../geometry/buffers.ts'
import { faceOfTriangle, triangleTopology } from '../geometry/topology.ts'
import type { DrawItem } from '../pipeline/draw-item.ts'
import type { Texel, Texture } from '../scene/texture.ts'

/** About how many small triangles the patchy ones of a geometry are divided into, between them. */
const BUDGET = 8192
/** Each is divided at least this often along a side, or a leaf whose corners are all clear would vanish. */
const FEWEST_STEPS = 4
/** A texture that scrolls is a new one in every frame. */
const MOST_KEPT = 8

/** A geometry with its holes cut out. */
interface Cut {
  readonly map: Texture | null
  readonly cutoff: number
  readonly colorsVersion: number
  /** `null` if it has no holes. */
  readonly buffers: GeometryBuffers | null
  /** For each vertex, the triangle that it lies in and the weights of that one's second and third corners. */
  readonly sources: number[]
  positionsVersion: number
}

/** As much of a mesh as decides where its holes are. */
type Painted = Pick<DrawItem, 'buffers' | 'uvs'> & { surface: Pick<DrawItem['surface'], 'map' | 'alphaTest'> }

const cuts = /* @__PURE__ */ new WeakMap<GeometryBuffers, Cut[]>()

/**
 * What of a mesh blocks light: all but where its texture or its own colours are clear. Since holes become geometry, a leaf
 * casts the same shadow on every backend, and in SVG a polygon.
 */
export function solidPartOf(item: Painted): GeometryBuffers {
  const { buffers, surface } = item
  const map = surface.map?.image.opaque === false ? surface.map : null
  if (!map && !buffers.faceColors && !buffers.vertexColors) return buffers
  const cutoff = surface.alphaTest || 0.5
  const { colorsVersion } = buffers
  const known = cuts.get(buffers) ?? []
  let cut = known.find((one) => one.map === map && one.cutoff === cutoff && one.colorsVersion === colorsVersion)
  if (!cut) {
    const sources = map || isPartlyClear(buffers, cutoff) ? cutHoles(item, map, cutoff) : null
    const count = (sources?.length ?? 0) / 3
    const topology = triangleTopology(Uint32Array.from({ length: count }, (_, i) => i))
    const solid = sources && createBuffers(new Float32Array(count * 3), topology)
    cut = { map, cutoff, colorsVersion, buffers: solid, sources: sources ?? [], positionsVersion: -1 }
    cuts.set(buffers, [cut, ...known.slice(0, MOST_KEPT - 1)])
  }
  if (!cut.buffers) return buffers
  if (cut.positionsVersion !== buffers.positionsVersion) place(cut.buffers, cut.sources, buffers)
  cut.positionsVersion = buffers.positionsVersion
  return cut.buffers
}

function isPartlyClear({ faceColors, vertexColors }: GeometryBuffers, cutoff: number): boolean {
  let alpha = 1
  for (const colors of [faceColors, vertexColors]) {
    let least = 1
    for (let i = 3; colors && i < colors.length; i += 4) least = Math.min(least, colors[i])
    alpha *= least
  }
  return alpha < cutoff
}

function place(solid: GeometryBuffers, sources: number[], { positions, topology }: GeometryBuffers): void {
  const { triangles } = topology
  for (let i = 0; i < sources.length; i += 3) {
    const [second, third] = [sources[i + 1], sources[i + 2]]
    for (let axis = 0, first = sources[i] * 3; axis < 3; axis++) {
      solid.positions[i + axis] =
        positions[triangles[first] * 3 + axis] * (1 - second - third) +
        positions[triangles[first + 1] * 3 + axis] * second +
        positions[triangles[first + 2] * 3 + axis] * third
    }
  }
  solid.positionsVersion++
}

/** The weights of a triangle's second and third corners at a point, and by how much the alpha there passes the cutoff. */
type Look = [second: number, third: number, excess: number]

/** Lays a grid over each triangle, and follows the cutoff through its cells. Returns the `sources` of what is left. */
function cutHoles(item: Painted, map: Texture | null, cutoff: number): number[] {
  const { topology } = item.buffers
  const count = topology.triangles.length / 3
  const plain = map?.plainColorsOf(item.uvs as Float32Array, topology)
  const isPatchy = (triangle: number) => plain !== undefined && plain[faceOfTriangle(topology, triangle) * 4] < 0
  let patchy = 0
  for (let triangle = 0; triangle < count; triangle++) patchy += Number(isPatchy(triangle))
  const sources: number[] = []
  for (let triangle = 0; triangle < count; triangle++) {
    const steps = isPatchy(triangle) ? Math.max(FEWEST_STEPS, Math.floor(Math.sqrt(BUDGET / patchy))) : 1
    const rows = Array.from({ length: steps + 1 }, (_, row) =>
      Array.from({ length: steps + 1 - row }, (_, column): Look => {
        const [second, third] = [column / steps, row / steps]
        return [second, third, alphaAt(item, map, triangle, second, third) - cutoff]
      }),
    )
    const keep = (...cell: Look[]) => {
      const corners = solidCornersOf(cell)
      for (let k = 2; k < corners.length; k++) {
        for (const [second, third] of [corners[0], corners[k - 1], corners[k]]) sources.push(triangle, second, third)
      }
    }
    if (rows.every((row) => row.every((look) => look[2] >= 0))) keep(rows[0][0], rows[0][steps], rows[steps][0])
    else {
      for (let row = 0; row < steps; row++) {
        const [low, high] = [rows[row], rows[row + 1]]
        for (let k = 0; k < high.length; k++) {
          keep(low[k], low[k + 1], high[k])
          if (k > 0) keep(low[k], high[k], high[k - 1])
        }
      }
    }
  }
  return sources
}

function solidCornersOf(cell: Look[]): Look[] {
  const corners: Look[] = []
  cell.forEach((a, k) => {
    const b = cell[(k + 1) % 3]
    if (a[2] >= 0) corners.push(a)
    // This form is the same from either end, so neighbours get the very same point.
    const between = (axis: number) => (a[axis] * b[2] - b[axis] * a[2]) / (b[2] - a[2])
    if (a[2] >= 0 !== b[2] >= 0) corners.push([between(0), between(1), 0])
  })
  return corners
}

/** Looks stay this far inside a triangle, where a texture that repeats does not yet blend with its other side. */
const INSET = 1e-2

const texel: Texel = { u: 0, v: 0, uAcross: 0, vAcross: 0, uDown: 0, vDown: 0, color: new Float64Array(4) }

function alphaAt({ buffers, uvs }: Painted, map: Texture | null, triangle: number, second: number, third: number) {
  const { topology, faceColors, vertexColors } = buffers
  let alpha = vertexColors ? 0 : 1
  texel.u = texel.v = 0
  for (let k = 0, corner = triangle * 3; k < 3; k++, corner++) {
    const weight = (k === 0 ? 1 - second - third : k === 1 ? second : third) * (1 - INSET) + INSET / 3
    if (vertexColors) alpha += vertexColors[topology.triangles[corner] * 4 + 3] * weight
    texel.u += (uvs?.[corner * 2] ?? 0) * weight
    texel.v += (uvs?.[corner * 2 + 1] ?? 0) * weight
  }
  map?.read(texel)
  return alpha * (map ? texel.color[3] : 1) * (faceColors?.[faceOfTriangle(topology, triangle) * 4 + 3] ?? 1)
}

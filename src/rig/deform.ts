import { BONE_SIZE, type Bone, type Morph } from './skeleton.ts'

export interface Vertices {
  positions: Float32Array
  normals: Float32Array | null
}

/** What a morph target adds to each vertex. */
export interface MorphTarget {
  positions: Float32Array | null
  normals: Float32Array | null
}

/** The bones that pull on each vertex. */
export interface Influences {
  /** Vertex `v` has the entries of the other two lists from `starts[v]` up to `starts[v + 1]`. */
  starts: Uint32Array
  bones: Uint16Array
  /** A vertex's add up to 1. */
  weights: Float32Array
}

/** A part's vertices before any pose, and what moves them. */
export interface Binding extends Vertices {
  /** The parts of one skin share this list. */
  bones: readonly Bone[]
  /** Which of `bones` moves the part, if it is only one. */
  influences: Influences | number
  morph: Morph | null
  targets: MorphTarget[]
}

/** Poses vertices into `out`, with normals only if it has room for them. `weights` are the morph targets'. */
export function deform(out: Vertices, binding: Binding, palette: Float64Array, weights: Float64Array): void {
  const { positions, normals } = out
  positions.set(binding.positions)
  if (binding.normals) normals?.set(binding.normals)
  for (let index = 0; index < binding.targets.length; index++) {
    if (weights[index] === 0) continue
    const target = binding.targets[index]
    if (target.positions) addWeighted(positions, target.positions, weights, index)
    if (normals && target.normals) addWeighted(normals, target.normals, weights, index)
  }
  skin(positions, normals, binding.influences, palette)
}

function addWeighted(sums: Float32Array, offsets: Float32Array, weights: Float64Array, at: number): void {
  const weight = weights[at]
  for (let i = 0; i < sums.length; i++) sums[i] += offsets[i] * weight
}

/** Moves each vertex by the weighted sum of its bones. It runs for every vertex in every frame, hence a matrix in scalars. */
function skin(p: Float32Array, n: Float32Array | null, influences: Influences | number, palette: Float64Array): void {
  const only = typeof influences === 'number' ? influences : 0
  const blend = typeof influences === 'number' ? null : influences
  for (let vertex = 0, at = 0; at < p.length; vertex++, at += 3) {
    // The columns: a, b and c are the axes, and t is the translation.
    let ax = 0
    let ay = 0
    let az = 0
    let bx = 0
    let by = 0
    let bz = 0
    let cx = 0
    let cy = 0
    let cz = 0
    let tx = 0
    let ty = 0
    let tz = 0
    const end = blend ? blend.starts[vertex + 1] : 1
    for (let entry = blend ? blend.starts[vertex] : 0; entry < end; entry++) {
      const m = (blend ? blend.bones[entry] : only) * BONE_SIZE
      const weight = blend ? blend.weights[entry] : 1
      ax += palette[m] * weight
      ay += palette[m + 1] * weight
      az += palette[m + 2] * weight
      bx += palette[m + 3] * weight
      by += palette[m + 4] * weight
      bz += palette[m + 5] * weight
      cx += palette[m + 6] * weight
      cy += palette[m + 7] * weight
      cz += palette[m + 8] * weight
      tx += palette[m + 9] * weight
      ty += palette[m + 10] * weight
      tz += palette[m + 11] * weight
    }
    const x = p[at]
    const y = p[at + 1]
    const z = p[at + 2]
    p[at] = ax * x + bx * y + cx * z + tx
    p[at + 1] = ay * x + by * y + cy * z + ty
    p[at + 2] = az * x + bz * y + cz * z + tz
    if (!n) continue
    // A normal stays at right angles to a stretched surface if it goes by the axes' cross products: b × c, c × a, a × b.
    const ux = by * cz - bz * cy
    const uy = bz * cx - bx * cz
    const uz = bx * cy - by * cx
    const nx = ux * n[at] + (cy * az - cz * ay) * n[at + 1] + (ay * bz - az * by) * n[at + 2]
    const ny = uy * n[at] + (cz * ax - cx * az) * n[at + 1] + (az * bx - ax * bz) * n[at + 2]
    const nz = uz * n[at] + (cx * ay - cy * ax) * n[at + 1] + (ax * by - ay * bx) * n[at + 2]
    const scale = (ax * ux + ay * uy + az * uz < 0 ? -1 : 1) / (Math.sqrt(nx * nx + ny * ny + nz * nz) || 1)
    n[at] = nx * scale
    n[at + 1] = ny * scale
    n[at + 2] = nz * scale
  }
}

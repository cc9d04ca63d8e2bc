import { storeUnit } from '../../geometry/normals.ts'

/** Scales normals to unit length. Null if one has no direction, so that they get computed instead. */
export function toUnitNormals(normals: Float32Array): Float32Array | null {
  for (let at = 0; at < normals.length; at += 3) {
    storeUnit(normals, at, normals[at], normals[at + 1], normals[at + 2])
    if (!(Math.abs(normals[at]) + Math.abs(normals[at + 1]) + Math.abs(normals[at + 2]) > 0.5)) return null
  }
  return normals
}

/** Where no face has two normals that differ, flat shading gives the same picture, and far sooner on a CPU. */
export function normalsDiffer(normals: Float32Array, a: number, b: number): boolean {
  for (let axis = 0; axis < 3; axis++) if (Math.abs(normals[a * 3 + axis] - normals[b * 3 + axis]) > 1e-3) return true
  return false
}

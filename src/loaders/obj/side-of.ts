import type { GeometryBuffers } from '../../geometry/buffers.ts'
import type { Side } from '../../scene/surface.ts'

/**
 * OBJ does not say which side of a face shows, and its winding is often wrong. A closed surface that is wound
 * outwards needs only its front, which halves the drawing; anything else gets both sides.
 */
export function sideOf(surface: readonly GeometryBuffers[]): Side {
  let unmatched = 0
  let volume = 0
  for (const { positions, topology } of surface) {
    unmatched = (unmatched + edgeChecksum(positions, topology.triangles)) | 0
    volume += signedVolume(positions, topology.triangles)
  }
  return unmatched === 0 && volume > 0 ? 'front' : 'double'
}

/**
 * On a closed surface each edge is run once in each direction. An edge's term changes sign with its direction, so a
 * sum of zero shows that without matching edges up, or even vertices.
 */
function edgeChecksum(positions: Float32Array, triangles: Uint32Array): number {
  const bits = new Int32Array(positions.buffer, positions.byteOffset, positions.length)
  let sum = 0
  for (let i = 0; i < triangles.length; i += 3) {
    const a = hashAt(bits, triangles[i] * 3)
    const b = hashAt(bits, triangles[i + 1] * 3)
    const c = hashAt(bits, triangles[i + 2] * 3)
    // A third of (a − b)³ + (b − c)³ + (c − a)³.
    sum = (sum + Math.imul(Math.imul(a - b, b - c), c - a)) | 0
  }
  return sum
}

/** Six times the volume between the triangles and the plane x = 0. */
function signedVolume(p: Float32Array, triangles: Uint32Array): number {
  let volume = 0
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i] * 3
    const b = triangles[i + 1] * 3
    const c = triangles[i + 2] * 3
    const shadow = (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1])
    volume += (p[a] + p[b] + p[c]) * shadow
  }
  return volume
}

function hashAt(bits: Int32Array, at: number): number {
  // Round coordinates differ only in their high bits, so each step folds those down.
  let hash = Math.imul(bits[at] ^ (bits[at] >>> 19), 0x2c1b3c6d) ^ bits[at + 1]
  hash = Math.imul(hash ^ (hash >>> 17), 0x297a2d39) ^ bits[at + 2]
  hash = Math.imul(hash ^ (hash >>> 18), 0x2c1b3c6d)
  return hash ^ (hash >>> 15)
}

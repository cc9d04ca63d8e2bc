import type { GeometryBuffers } from '../../geometry/buffers.ts'

/** Which triangles of a geometry meet, whether they share vertices or only repeat them. */
export interface Twins {
  /** For each side of each triangle, the side that runs the other way between the same two points, or -1. */
  readonly sides: Int32Array
  /** Whether every side has one, so that the faces on the sun's side hide all the others. */
  readonly closed: boolean
  /** For each vertex, the first at its place. */
  readonly firsts: Int32Array
}

const known = /* @__PURE__ */ new WeakMap<GeometryBuffers, Twins>()

/** They are kept while the geometry moves, unless that tears it. */
export function twinsOf(buffers: GeometryBuffers): Twins {
  let twins = known.get(buffers)
  if (!twins || (buffers.positionsVersion > 0 && isTorn(buffers, twins))) known.set(buffers, (twins = find(buffers)))
  return twins
}

/** The side after this one in its triangle. */
export const nextSide = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1)

/** Points are the same if they differ by less than this share of the geometry's size, as those along a lathe's seam do. */
const SAME = 1e-6

function isTorn({ positions: p }: GeometryBuffers, { firsts }: Twins): boolean {
  const tolerance = sizeOf(p) * SAME * 4
  for (let i = 0; i < p.length; i++) if (Math.abs(p[i] - p[firsts[(i / 3) | 0] * 3 + (i % 3)]) > tolerance) return true
  return false
}

function sizeOf(positions: Float32Array): number {
  let size = 0
  for (let i = 0; i < positions.length; i++) size = Math.max(size, Math.abs(positions[i]))
  return size || 1
}

function find({ positions, topology: { triangles } }: GeometryBuffers): Twins {
  const firsts = weld(positions)
  const sides = new Int32Array(triangles.length).fill(-1)
  // Sides that wait for a twin are chained by the vertex that they start from.
  const waitingAt = new Int32Array(firsts.length).fill(-1)
  const earlier = new Int32Array(triangles.length)
  let unmatched = 0
  for (let side = 0; side < triangles.length; side++) {
    const from = firsts[triangles[side]]
    const to = firsts[triangles[nextSide(side)]]
    if (from === to) continue
    let twin = waitingAt[to]
    let later = -1
    for (; twin >= 0 && firsts[triangles[nextSide(twin)]] !== from; twin = earlier[twin]) later = twin
    if (twin < 0) {
      earlier[side] = waitingAt[from]
      waitingAt[from] = side
      unmatched++
      continue
    }
    if (later < 0) waitingAt[to] = earlier[twin]
    else earlier[later] = earlier[twin]
    sides[(sides[side] = twin)] = side
    unmatched--
  }
  return { sides, closed: unmatched === 0, firsts }
}

function weld(positions: Float32Array): Int32Array {
  const scale = 1 / (sizeOf(positions) * SAME)
  const cells = Int32Array.from(positions, (value) => Math.floor(value * scale + 0.37))
  const firsts = new Int32Array(positions.length / 3)
  const shift = Math.clz32(firsts.length * 2)
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1)
  for (let vertex = 0; vertex < firsts.length; vertex++) {
    const [x, y, z] = [cells[vertex * 3], cells[vertex * 3 + 1], cells[vertex * 3 + 2]]
    let slot = (Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b) + Math.imul(z, 0xc2b2ae35)) >>> shift
    for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1)) {
      const at = slots[slot] * 3
      if (cells[at] === x && cells[at + 1] === y && cells[at + 2] === z) break
    }
    if (slots[slot] < 0) slots[slot] = vertex
    firsts[vertex] = slots[slot]
  }
  return firsts
}

import { clamp } from '../../geometry/vector.ts'
import { grow } from '../../memory/grow.ts'
import { PLANE_STRIDE } from '../depth-plane.ts'
import { FACE, OUTLINE, POINT, type Primitives } from '../primitives.ts'
import type { Pieces } from './pieces.ts'

/** How two primitives stand where they overlap on the screen. Both bits are set if they pass through each other. */
export const APART = 0
export const FIRST_IN_FRONT = 1
export const SECOND_IN_FRONT = 2
export const CROSSING = 3

/** CSS pixels. Shapes that overlap by less merely touch. */
const TOUCH = 0.02

/** Lines up to this radius are too thin for it to show which of two in one mesh lies on top. */
export const HAIRLINE = 0.75

export function relate(pieces: Pieces, first: number, second: number): number {
  const { primitives } = pieces
  const { kind, item } = primitives
  let relation: number
  if (kind[first] !== FACE) {
    relation =
      kind[second] === FACE ? mirror(relateToFace(pieces, second, first)) : relateLines(primitives, first, second)
  } else if (kind[second] === FACE && areApart(primitives, first, second)) return APART
  else relation = relateToFace(pieces, first, second)
  if (relation === APART || item[first] === item[second]) return relation
  const layers = pieces.itemOf(first).layer - pieces.itemOf(second).layer
  return layers === 0 ? relation : layers > 0 ? FIRST_IN_FRONT : SECOND_IN_FRONT
}

const mirror = (relation: number) => ((relation & 1) << 1) | (relation >> 1)

/** Two convex polygons are apart if, and only if, one has an edge with all of the other outside it. */
export const areApart = (primitives: Primitives, a: number, b: number): boolean =>
  hasSeparatingEdge(primitives, a, b) || hasSeparatingEdge(primitives, b, a)

function hasSeparatingEdge({ corners: p, start }: Primitives, face: number, other: number): boolean {
  const end = start[face + 1] * 3
  const otherEnd = start[other + 1] * 3
  for (let a = end - 3, b = start[face] * 3; b < end; a = b, b += 3) {
    const dx = p[b] - p[a]
    const dy = p[b + 1] - p[a + 1]
    const inside = dx * p[a + 1] - dy * p[a] + (Math.abs(dx) + Math.abs(dy)) * TOUCH
    let i = start[other] * 3
    while (i < otherEnd && dx * p[i + 1] - dy * p[i] <= inside) i += 3
    if (i === otherEnd && Math.abs(dx) + Math.abs(dy) > 1e-6) return true
  }
  return false
}

function relateToFace(pieces: Pieces, face: number, other: number): number {
  const { primitives, planes } = pieces
  const { kind, item, source } = primitives
  const isFace = kind[other] === FACE
  const count = clipToFace(primitives, face, other, isFace ? 0 : -1)
  if (count === 0) return isFace ? APART : relateAtFringe(primitives, face, other)
  const at = face * PLANE_STRIDE
  const tolerance = planes[at + 3] + (isFace ? planes[other * PLANE_STRIDE + 3] : 0)
  let relation = APART
  for (let i = 0; i < count * 3; i += 3) {
    const height = clipped[i + 2] - (planes[at] * clipped[i] + planes[at + 1] * clipped[i + 1] + planes[at + 2])
    relation |= height > tolerance ? SECOND_IN_FRONT : height < -tolerance ? FIRST_IN_FRONT : APART
  }
  if (relation !== APART) return relation
  // In one plane, a line lies on top; of two faces, the later.
  return !isFace || (item[other] - item[face] || source[other] - source[face]) > 0 ? SECOND_IN_FRONT : FIRST_IN_FRONT
}

/**
 * A line or point whose centre misses the face may still reach over it. The face's plane means little outside of
 * the face, so the line goes on top unless it is farther than all of it. That keeps outlines whole at every vertex.
 */
function relateAtFringe(primitives: Primitives, face: number, line: number): number {
  const { corners, start, flags, item } = primitives
  const count = clipToFace(primitives, face, line, 1)
  if (count === 0) return APART
  if (flags[line] & OUTLINE && item[line] === item[face]) return SECOND_IN_FRONT
  let nearest = -Infinity
  for (let i = 0; i < count; i++) nearest = Math.max(nearest, clipped[i * 3 + 2])
  nearest += Math.abs(nearest) * 1e-5 + 1e-12
  for (let i = start[face]; i < start[face + 1]; i++) if (corners[i * 3 + 2] <= nearest) return SECOND_IN_FRONT
  return FIRST_IN_FRONT
}

let clipped = /* @__PURE__ */ new Float64Array(0)
let spare = clipped

/**
 * Leaves the part of `other` that is over `face` in `clipped`, and returns its corner count. `reach` is 0 for the face
 * as it is, -1 for its inside only, and 1 to grow it by the other's radius and a pixel of antialiasing.
 */
function clipToFace({ corners: p, start, radius }: Primitives, face: number, other: number, reach: number): number {
  const margin = reach > 0 ? radius[other] + 0.5 : reach * TOUCH
  const end = start[face + 1] * 3
  let count = start[other + 1] - start[other]
  const room = (count + start[face + 1] - start[face]) * 12
  clipped = grow(clipped, room)
  spare = grow(spare, room)
  for (let i = 0; i < count * 3; i++) clipped[i] = p[start[other] * 3 + i]
  for (let a = end - 3, b = start[face] * 3; b < end && count > 0; a = b, b += 3) {
    const dx = p[b] - p[a]
    const dy = p[b + 1] - p[a + 1]
    const length = Math.sqrt(dx * dx + dy * dy)
    if (length < 1e-6) continue
    const offset = dy * p[a] - dx * p[a + 1] + margin * length
    const from = clipped
    let kept = 0
    for (let i = count * 3 - 3, j = 0; j < count * 3 && kept + 6 <= room; i = j, j += 3) {
      const before = dx * from[i + 1] - dy * from[i] + offset
      const here = dx * from[j + 1] - dy * from[j] + offset
      if (before >= 0 !== here >= 0) {
        for (let k = 0; k < 3; k++)
          spare[kept++] = from[i + k] + ((from[j + k] - from[i + k]) * before) / (before - here)
      }
      if (here >= 0) for (let k = 0; k < 3; k++) spare[kept++] = from[j + k]
    }
    clipped = spare
    spare = from
    count = kept / 3
  }
  return count
}

/** Compares two lines or points where they come closest on the screen. */
function relateLines(primitives: Primitives, first: number, second: number): number {
  const { corners: p, start, radius, color, item, kind } = primitives
  if (color[first] === color[second]) return APART
  const thin = Math.max(radius[first], radius[second]) <= HAIRLINE && kind[first] !== POINT && kind[second] !== POINT
  if (thin && item[first] === item[second]) return APART
  const a = start[first] * 3
  const b = start[first + 1] * 3 - 3
  const c = start[second] * 3
  const d = start[second + 1] * 3 - 3
  const ux = p[b] - p[a]
  const uy = p[b + 1] - p[a + 1]
  const vx = p[d] - p[c]
  const vy = p[d + 1] - p[c + 1]
  const wx = p[c] - p[a]
  const wy = p[c + 1] - p[a + 1]
  let s = clamp((wx * vy - wy * vx) / (ux * vy - uy * vx || Infinity), 0, 1)
  const t = clamp(((ux * s - wx) * vx + (uy * s - wy) * vy) / (vx * vx + vy * vy || 1), 0, 1)
  s = clamp(((wx + vx * t) * ux + (wy + vy * t) * uy) / (ux * ux + uy * uy || 1), 0, 1)
  if ((ux * s - wx - vx * t) ** 2 + (uy * s - wy - vy * t) ** 2 > (radius[first] + radius[second]) ** 2) return APART
  const nearness = p[a + 2] + (p[b + 2] - p[a + 2]) * s
  const lead = nearness - (p[c + 2] + (p[d + 2] - p[c + 2]) * t)
  const { source } = primitives
  const tie = item[first] - item[second] || kind[first] - kind[second] || source[first] - source[second]
  return (Math.abs(lead) > Math.abs(nearness) * 4e-6 ? lead : tie) > 0 ? FIRST_IN_FRONT : SECOND_IN_FRONT
}

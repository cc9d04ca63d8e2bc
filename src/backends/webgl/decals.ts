import { looseBoundsOf, type ReadonlyBounds } from '../../geometry/bounds.ts'
import type { GeometryBuffers } from '../../geometry/buffers.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'

export interface Ranked {
  readonly item: DrawItem
  /** How many rounding errors its depth is brought forward by. */
  rank: number
  flat: boolean
  /** The last flat mesh that it lies on. */
  under: Ranked | null
}

/** Up to this many meshes, every pair is compared. Beyond, only pairs with a flat mesh, as a decal is. */
const FEW = 64
/** The most pairs compared, roughly. Past it, a mesh is compared with those shortly before it in the tree. */
const MOST_PAIRS = 100_000

const flats: Ranked[] = []

/**
 * Ranks each mesh above the earlier ones that it may share a plane with, so that it wins whatever the order of drawing.
 * Ranking by place in the tree would be simpler, but would shift the thousandth mesh visibly. Returns the top rank.
 */
export function rankDecals(list: Ranked[]): number {
  let flatCount = 0
  let top = 0
  let buffers: GeometryBuffers | undefined
  let flat = false
  for (let i = 0; i < list.length; i++) {
    if (buffers !== list[i].item.buffers) flat = isFlat((buffers = list[i].item.buffers))
    if ((list[i].flat = flat)) flats[flatCount++] = list[i]
  }
  for (let i = 0, flatsBefore = 0; i < list.length; i++) {
    const later = list[i]
    const withAll = later.flat || list.length <= FEW
    const end = withAll ? i : flatsBefore
    const reach = end && Math.ceil(MOST_PAIRS / (later.flat ? flatCount : list.length))
    later.rank = later.flat && end > reach ? 1 : 0
    later.under = null
    for (let j = Math.max(0, end - reach); j < end; j++) raise(later, (withAll ? list : flats)[j], withAll)
    if (later.flat) flatsBefore++
    if (later.rank > top) top = later.rank
  }
  flats.fill(null as never)
  return top
}

/** Whether a geometry has faces, and all in one plane as far as can be told cheaply. */
function isFlat(buffers: GeometryBuffers): boolean {
  const { min, max, radius } = looseBoundsOf(buffers)
  const { faceStarts, outlines } = buffers.topology
  const thickness = Math.min(max[0] - min[0], max[1] - min[1], max[2] - min[2])
  return outlines.length > 0 && (outlines.length < 3 || faceStarts.length < 3 || thickness <= radius * 1e-6)
}

/** Unless `closely`, meeting spheres are enough: thousands of solids may be moving over one floor. */
function raise(later: Ranked, earlier: Ranked, closely: boolean): void {
  const a = later.item
  const b = earlier.item
  const squared = (a.eyeX - b.eyeX) ** 2 + (a.eyeY - b.eyeY) ** 2 + (a.distance - b.distance) ** 2
  if (squared > (a.radius + b.radius) ** 2 || a.layer !== b.layer) return
  const contact = closely ? contactOf(a, b) : OVERLAPPING
  if (contact === APART) return
  // Meshes that merely overlap mostly cross, so a heap of them must not climb far.
  later.rank = Math.max(later.rank, Math.min(earlier.rank + 1, contact >= FLUSH ? 64 : later.flat ? 8 : 4))
  if (contact === COPLANAR) later.under = earlier
}

const APART = 0
const OVERLAPPING = 1
/** A side of one box lies in a side of the other. */
const FLUSH = 2
const COPLANAR = 3

const axis = [0.5, 0.5, 0.5]
const span = [0.5, 0.5, 0.5, 0.5]

/** Compares two meshes' boxes along the six axes that they have between them. Tiles that only abut are apart. */
function contactOf(a: DrawItem, b: DrawItem): number {
  const tolerance = (a.radius + b.radius) * 1e-5
  const boxOfA = looseBoundsOf(a.buffers)
  const boxOfB = looseBoundsOf(b.buffers)
  let contact = OVERLAPPING
  for (let i = 0; i < 6; i++) {
    const m = (i < 3 ? a : b).matrix
    const column = (i % 3) * 4
    const length = Math.sqrt(m[column] ** 2 + m[column + 1] ** 2 + m[column + 2] ** 2)
    if (!length) continue
    for (let k = 0; k < 3; k++) axis[k] = m[column + k] / length
    measure(a.matrix, boxOfA, 0)
    measure(b.matrix, boxOfB, 2)
    const gap = Math.abs(span[0] - span[2])
    const thinner = Math.min(span[1], span[3])
    const thicker = Math.max(span[1], span[3])
    if (gap > thinner + thicker + (thinner > tolerance ? -tolerance : tolerance)) return APART
    if (Math.abs(gap + thinner - thicker) <= tolerance)
      contact = Math.max(contact, thicker > tolerance ? FLUSH : COPLANAR)
  }
  return contact
}

/** Writes the middle and half the length of a mesh's box along `axis` at `span[at]`. */
function measure(m: DrawItem['matrix'], { center, max }: ReadonlyBounds, at: number): void {
  span[at] = m[12] * axis[0] + m[13] * axis[1] + m[14] * axis[2]
  span[at + 1] = 0
  for (let k = 0; k < 3; k++) {
    const stretch = m[k * 4] * axis[0] + m[k * 4 + 1] * axis[1] + m[k * 4 + 2] * axis[2]
    span[at] += center[k] * stretch
    span[at + 1] += (max[k] - center[k]) * Math.abs(stretch)
  }
}

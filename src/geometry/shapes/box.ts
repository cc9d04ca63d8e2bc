import { numberOrTriple, triple } from '../../errors/checks.ts'
import { invalidProp } from '../../errors/lambent-error.ts'
import { defineShape } from '../define-shape.ts'
import { readGeometry } from '../read-geometry.ts'
import type { Vec3, Vec3Like } from '../vector.ts'
import { length } from './dimensions.ts'
import { quarterRound, slab, type Rib } from './slab.ts'

export interface BoxOptions {
  /** Edge length, or `[width, height, depth]`, in units. The box is centred on the origin. Default: 100. */
  size?: number | Vec3Like
  /** One corner, in place of `size`. Default: the origin, if `to` is given. */
  from?: Vec3Like
  /** The opposite corner. Default: the origin, if `from` is given. */
  to?: Vec3Like
  /** Rounds the edges and corners, in units, up to half of the shortest side. Default: 0. */
  radius?: number
}

const defaults: BoxOptions = { size: 100, from: undefined, to: undefined, radius: 0 }

// Bits 0, 1 and 2 of a vertex's index choose the high end of x, y and z.
const FACES = [
  [4, 5, 7, 6],
  [1, 0, 2, 3],
  [5, 1, 3, 7],
  [0, 4, 6, 2],
  [6, 7, 3, 2],
  [0, 1, 5, 4],
]

/** A quarter of the sphere's 24. */
const STEPS = 6

/** A box of six quads: front, back, right, left, top, bottom. With a `radius`, a rounded one. */
export const box = defineShape<BoxOptions, BoxOptions>('box', defaults, (options) => {
  const [from, to] = corners(options)
  const halves = from.map((value, axis) => Math.abs(to[axis] - value) / 2)
  const radius = Math.min(length('box', 'radius', options.radius), ...halves)
  if (radius)
    return rounded(
      from.map((value, axis) => (value + to[axis]) / 2),
      halves,
      radius,
    )
  const vertices = Array.from({ length: 8 }, (_, index) =>
    from.map((_, axis) => (index & (1 << axis) ? Math.max : Math.min)(from[axis], to[axis])),
  )
  return readGeometry({ vertices, faces: FACES, creaseAngle: 0 })
})

/** A slab whose outline has a quarter round at each corner, with all of its ribs leading to that corner's centre. */
function rounded(middle: number[], halves: number[], radius: number) {
  const ribs = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ].flatMap((signs, quarter) => {
    const place = (point: number[]) =>
      point.map((out, axis) => middle[axis] + signs[axis] * (halves[axis] - radius + radius * out))
    const arc = quarterRound(STEPS).map((point): Rib => [place(point), place([0, 0])])
    return quarter % 2 ? arc.reverse() : arc
  })
  return slab([[ribs]], halves[2] * 2, radius, STEPS, middle[2])
}

function corners({ size, from, to }: BoxOptions): [Vec3, Vec3] {
  if (from || to) return [triple('box', 'from', from ?? [0, 0, 0]), triple('box', 'to', to ?? [0, 0, 0])]
  const [x, y, z] = numberOrTriple('box', 'size', size)
  if (Math.min(x, y, z) < 0) throw invalidProp('box', 'size', size, 'lengths of 0 or more')
  return [
    [-x / 2, -y / 2, -z / 2],
    [x / 2, y / 2, z / 2],
  ]
}

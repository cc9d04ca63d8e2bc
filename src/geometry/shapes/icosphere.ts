import { integerIn } from '../../errors/checks.ts'
import { defineShape } from '../define-shape.ts'
import { checkGeometrySize } from '../limits.ts'
import { readGeometry } from '../read-geometry.ts'
import { length, times } from './dimensions.ts'
import { unwrapGlobe } from './unwrap-round.ts'

export interface IcosphereOptions {
  /** In units. Default: 80. */
  radius?: number
  /** How many times each triangle is cut in four: 20 × 4^detail faces. 0 is the icosahedron. Default: 1. */
  detail?: number
}

const defaults: Required<IcosphereOptions> = { radius: 80, detail: 1 }

/** A sphere of nearly equal triangles, with a vertex at each end of the y axis. */
export const icosphere = defineShape<IcosphereOptions>('icosphere', defaults, ({ radius, detail }) => {
  length('icosphere', 'radius', radius)
  checkGeometrySize('icosphere', 'detail', detail, 20 * 4 ** integerIn(0)('icosphere', 'detail', detail))
  const points: number[] = []
  const add = (...point: number[]) => points.push(...point.map((value) => value / Math.hypot(...point))) / 3 - 1

  // Ten vertices zigzag around the equator, and the poles follow them.
  let faces = times(10, (i) => {
    add(Math.sin((i * Math.PI) / 5), i % 2 ? -0.5 : 0.5, Math.cos((i * Math.PI) / 5))
    const [next, second] = [(i + 1) % 10, (i + 2) % 10]
    return i % 2 ? [i, second, next, second, i, 11] : [i, next, second, i, second, 10]
  }).flat()
  add(0, 1, 0)
  add(0, -1, 0)

  for (let level = 0; level < detail; level++) {
    const middles = new Map<number, number>()
    const middle = (a: number, b: number) => {
      const key = Math.min(a, b) * 2 ** 24 + Math.max(a, b)
      if (!middles.has(key)) middles.set(key, add(...[0, 1, 2].map((k) => points[a * 3 + k] + points[b * 3 + k])))
      return middles.get(key) as number
    }
    const finer: number[] = []
    for (let i = 0; i < faces.length; i += 3) {
      const [a, b, c] = faces.slice(i, i + 3)
      const [ab, bc, ca] = [middle(a, b), middle(b, c), middle(c, a)]
      finer.push(a, ab, ca, b, bc, ab, c, ca, bc, ab, bc, ca)
    }
    faces = finer
  }
  return { ...readGeometry({ vertices: points.map((value) => value * radius), faces }), unwrap: unwrapGlobe }
})

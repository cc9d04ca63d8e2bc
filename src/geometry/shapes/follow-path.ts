import { vec3 } from 'gl-matrix'
import { invalidProp } from '../../errors/lambent-error.ts'
import { createVec3, type Vec3Like } from '../vector.ts'
import { point, samePoint } from './dimensions.ts'

/** Carries a cross-section in x and z to path point `index`, and `y` along the path from there. */
export type Placement = (x: number, y: number, z: number, index: number) => number[]

/** The path from one point to another. */
export function straightPath(element: string, from: Vec3Like, to: Vec3Like): number[][] {
  const path = [point(element, 'from', from, 3), point(element, 'to', to, 3)]
  if (samePoint(path[0], path[1])) throw invalidProp(element, 'to', to, 'a point other than `from`')
  return path
}

/** Follows a path without twisting, and mitres its corners so that a tube keeps its thickness through them. */
export function followPath(path: number[][], loop = false): Placement {
  const headings = path.map((here, i) => unit(vec3.subtract(createVec3(), path[(i + 1) % path.length], here)))
  if (!loop) headings[path.length - 1] = headings[path.length - 2]
  const first = headings[loop ? path.length - 1 : 0]
  const firstSide = unit(cross(first, Math.abs(first[2]) < 0.9 ? [0, 0, 1] : [0, 1, 0]))
  let side = firstSide
  let before = first
  const joints = headings.map((after) => {
    const mitre = unit(plus(before, after, 1))
    const joint = { side, up: cross(side, before), before, mitre }
    // Mirroring in the mitre turns the side vector onto the next leg.
    side = plus(side, mitre, -2 * vec3.dot(side, mitre))
    before = after
    return joint
  })
  // A loop that is not flat comes back rolled, so each joint undoes its share of that.
  const roll = Math.atan2(vec3.dot(side, joints[0].up), vec3.dot(side, firstSide)) * Number(loop)
  return (x, y, z, index) => {
    const { side, up, before, mitre } = joints[index]
    const angle = Math.atan2(z, x) - (roll * index) / path.length
    const outward = plus(plus([0, 0, 0], side, Math.cos(angle)), up, Math.sin(angle))
    // The floor keeps a hairpin from growing a spike.
    const slide = -vec3.dot(outward, mitre) / Math.max(vec3.dot(before, mitre), 0.25)
    return plus(plus(path[index], before, y), plus(outward, before, slide), Math.hypot(x, z))
  }
}

const unit = (v: vec3) => vec3.normalize(v, v) as number[]
const cross = (a: vec3, b: vec3) => vec3.cross(createVec3(), a, b) as number[]
const plus = (a: vec3, b: vec3, scale: number) => vec3.scaleAndAdd(createVec3(), a, b, scale) as number[]

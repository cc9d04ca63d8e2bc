import { quat, vec3 } from 'gl-matrix'
import type { Quat, Vec3 } from '../../src/geometry/vector.ts'
import type { Shards } from './shatter.ts'

export interface Blast {
  center: Vec3
  /** Units that the fastest piece flies. */
  distance: number
  /** Radians that the fastest piece turns. */
  spin: number
  random(): number
}

/** How far a piece's course strays from straight outwards. */
const SCATTER = 0.5

const turn: Quat = [0, 0, 0, 1]
const point: Vec3 = [0, 0, 0]

/** Gives each piece a course and a spin. The result moves them all to a share, 0–1, of the way. */
export function planFlight({ geometry, starts }: Shards, blast: Blast): (share: number) => void {
  const { random } = blast
  const pieces = starts.slice(1).map((end, index) => {
    const start = starts[index]
    const pivot: Vec3 = [0, 0, 0]
    for (let i = start * 3; i < end * 3; i++) pivot[i % 3] += geometry.positions[i] / (end - start)
    const course = vec3.subtract([0, 0, 0], pivot, blast.center)
    vec3.scaleAndAdd(course, vec3.normalize(course, course), randomDirection(random), SCATTER)
    vec3.scale(course, vec3.normalize(course, course), blast.distance * (0.4 + 0.6 * random()))
    return { start, end, pivot, course, axis: randomDirection(random), angle: blast.spin * (0.3 + 0.7 * random()) }
  })
  let share = 0

  function move(positions: Float32Array, rest: Float32Array) {
    for (const { start, end, pivot, course, axis, angle } of pieces) {
      quat.setAxisAngle(turn, axis, angle * share)
      for (let at = start * 3; at < end * 3; at += 3) {
        for (let i = 0; i < 3; i++) point[i] = rest[at + i] - pivot[i]
        vec3.transformQuat(point, point, turn)
        for (let i = 0; i < 3; i++) positions[at + i] = point[i] + pivot[i] + course[i] * share
      }
    }
  }

  return (to) => {
    share = to
    geometry.update(move)
  }
}

function randomDirection(random: () => number): Vec3 {
  const z = random() * 2 - 1
  const angle = random() * 2 * Math.PI
  const across = Math.sqrt(1 - z * z)
  return [across * Math.cos(angle), across * Math.sin(angle), z]
}

import { vec3 } from 'gl-matrix'
import { joints, pieces } from './body.mjs'

/** The pieces as one mesh: lists of numbers by glTF's names for them, and the indices. */
export function buildSkin() {
  const lists = { POSITION: [], NORMAL: [], TEXCOORD_0: [], JOINTS_0: [], WEIGHTS_0: [] }
  const indices = []
  for (const piece of pieces) {
    const { rings, sides } = piece
    const known = new Map()
    const cornerAt = (ring, side, paint) => {
      const key = `${ring} ${side % sides} ${paint(pointOf(piece, ring, side % sides))}`
      if (!known.has(key)) known.set(key, addVertex(lists, piece, ring, side, paint))
      return known.get(key)
    }
    for (let ring = 0; ring < rings.length - 1; ring++) {
      const [, radius, all, front = all] = rings[ring]
      for (let side = 0; side < sides; side++) {
        const paint = Math.cos(((side + 0.5) / sides) * 2 * Math.PI) > 0 ? front : all
        const [a, b] = [side, side + 1].map((at) => cornerAt(ring, at, paint))
        const [d, c] = [side, side + 1].map((at) => cornerAt(ring + 1, at, paint))
        if (radius > 1e-6) indices.push(a, b, c)
        if (rings[ring + 1][1] > 1e-6) indices.push(a, c, d)
      }
    }
  }
  return { lists, indices }
}

function addVertex(lists, piece, ring, side, paint) {
  const point = pointOf(piece, ring, side)
  const pulls = Object.entries(piece.pull(point[1])).filter(([, weight]) => weight > 0)
  for (let slot = 0; slot < 4; slot++) {
    const [joint = 'hips', weight = 0] = pulls[slot] ?? []
    lists.JOINTS_0.push(Object.keys(joints).indexOf(joint))
    lists.WEIGHTS_0.push(weight)
  }
  lists.NORMAL.push(...normalOf(piece, ring, side))
  lists.TEXCOORD_0.push(...paint(point).map((value) => value / 256))
  return lists.POSITION.push(...point) / 3 - 1
}

function pointOf({ rings, sides, x = 0, z = 0, wide = 1, deep = 1, roundness = 1 }, ring, side) {
  const [y, radius] = rings[Math.min(rings.length - 1, Math.max(0, ring))]
  const angle = (side / sides) * 2 * Math.PI
  const reach = (value) => radius * Math.sign(value) * Math.abs(value) ** roundness
  return [x + wide * reach(Math.sin(angle)), y, z + deep * reach(Math.cos(angle))]
}

function normalOf(piece, ring, side) {
  if (piece.rings[ring][1] < 1e-6) return [0, ring ? 1 : -1, 0]
  const around = vec3.subtract([], pointOf(piece, ring, side + 1), pointOf(piece, ring, side - 1))
  const up = vec3.subtract([], pointOf(piece, ring + 1, side), pointOf(piece, ring - 1, side))
  return vec3.normalize([], vec3.cross([], around, up))
}

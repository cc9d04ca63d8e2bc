import type { Texture } from '../../../scene/texture.ts'
import { gapBetween, TriangleTexels } from '../../../scene/triangle-texels.ts'

/** What the texels under one triangle are like. */
export interface Survey {
  /** If they are a simple ramp, its colours at the three corners and then midway along the sides opposite them. */
  ramp: number[][] | null
  opaque: boolean
}

/** How far, in any channel, texels may lie from a ramp that stands in for them. */
const TOLERANCE = 6 / 255
// prettier-ignore
const NODES = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0.5, 0.5], [0.5, 0, 0.5], [0.5, 0.5, 0]]

type Surveys = { texels: TriangleTexels; found: Map<number, Survey> }
const known = /* @__PURE__ */ new WeakMap<Texture, WeakMap<Float32Array, Surveys>>()

export function surveyTexels(texture: Texture, uvs: Float32Array, triangle: number): Survey {
  const byUvs = known.get(texture) ?? new WeakMap<Float32Array, Surveys>()
  const surveys = byUvs.get(uvs) ?? { texels: new TriangleTexels(texture, uvs), found: new Map<number, Survey>() }
  known.set(texture, byUvs.set(uvs, surveys))
  let survey = surveys.found.get(triangle)
  if (survey) return survey
  const texels = surveys.texels.select(triangle)
  const nodes = NODES.map(([a, b, c]) => Array.from(texels.colorAt(a, b, c)))
  const expected = [0.5, 0.5, 0.5, 0.5]
  const isRamp = texels.every((color) => gapBetween(color, blendRamp(nodes, texels.weights, expected)) <= TOLERANCE)
  survey = { ramp: isRamp ? nodes : null, opaque: texture.image.opaque || texels.every((color) => color[3] > 0.98) }
  surveys.found.set(triangle, survey)
  return survey
}

/** The quadratic through a ramp's six colours, where the corners have these weights. It goes no further than the triangle. */
export function blendRamp(ramp: number[][], weights: Float64Array, out: number[]): number[] {
  const total = Math.max(0, weights[0]) + Math.max(0, weights[1]) + Math.max(0, weights[2]) || 1
  out.fill(0)
  for (let corner = 0; corner < 3; corner++) {
    const own = Math.max(0, weights[corner]) / total
    const others = (Math.max(0, weights[(corner + 1) % 3]) * Math.max(0, weights[(corner + 2) % 3])) / total ** 2
    for (let c = 0; c < 4; c++) out[c] += ramp[corner][c] * own * (2 * own - 1) + ramp[corner + 3][c] * 4 * others
  }
  return out
}

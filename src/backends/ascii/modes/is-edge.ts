import { FACE_STRIDE, faceFramesOf } from '../../../geometry/normals.ts'
import { faceOfTriangle } from '../../../geometry/topology.ts'
import { PLANE_STRIDE } from '../../../pipeline/depth-plane.ts'
import type { Target } from '../../../raster/target.ts'
import { isStroke } from './mode.ts'

/** The cosines of the least angles between faces that count as a crease: about 18°, and 60° on a smooth surface. */
const CREASE = 0.95
const SMOOTH_CREASE = 0.5
/** How many samples' widths one face must lie behind another for the step to count. */
const STEP = 4

/** Whether an outline or a crease runs between a sample and the next along `axis`: 0 is across, 1 down. */
export function isEdge(samples: Target, at: number, axis: number, crease = CREASE): boolean {
  const { owner, depth, planes, frame, primitives, width } = samples
  const next = at + (axis ? width : 1)
  if (at < 0 || next >= owner.length) return false
  const a = owner[at]
  const b = owner[next]
  if (a === b || (!axis && next % width === 0) || isStroke(samples, at) || isStroke(samples, next)) return false
  if (a < 0 || b < 0 || primitives.item[a] !== primitives.item[b]) return true
  const { buffers, surface } = frame.items[primitives.item[a]]
  const normals = faceFramesOf(buffers)
  const i = faceOfTriangle(buffers.topology, primitives.source[a]) * FACE_STRIDE
  const j = faceOfTriangle(buffers.topology, primitives.source[b]) * FACE_STRIDE
  const cosine = normals[i] * normals[j] + normals[i + 1] * normals[j + 1] + normals[i + 2] * normals[j + 2]
  if (cosine < (surface.smooth ? SMOOTH_CREASE : crease)) return true
  const rise = depth[next] - depth[at]
  const expected = Math.abs(planes[a * PLANE_STRIDE + axis]) + Math.abs(planes[b * PLANE_STRIDE + axis])
  const sampleWidth = (frame.view.orthographic ? 1 : depth[at]) / frame.view.scale / samples.scaleX
  return Math.abs(rise) > expected + STEP * sampleWidth
}

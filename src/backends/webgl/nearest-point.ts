import type { CameraView } from '../../pipeline/camera-view.ts'
import { INSTANCE_STRIDE, type Instances } from './instances.ts'
import type { Part } from './part.ts'

const known = /* @__PURE__ */ new WeakMap<Part, { version: number; distance: number }>()

/** The distance of the nearest of a part's points that can be seen in a perspective view, or infinity. */
export function nearestPointOf(part: Part, instances: Instances, view: CameraView): number {
  let entry = known.get(part)
  if (!entry) known.set(part, (entry = { version: -1, distance: 0.5 }))
  if (entry.version !== instances.version) entry.distance = measure(part, instances.data, view)
  entry.version = instances.version
  return entry.distance
}

// Runs for each point of each frame that moves, hence scalars instead of vectors.
function measure({ batch }: Part, m: Float32Array, view: CameraView): number {
  const { positions: p } = batch.item.buffers
  const { pointSize, strokeWidth } = batch.item.surface
  const reachX = (view.width / 2 + strokeWidth) / view.scale
  const reachY = (view.height / 2 + strokeWidth) / view.scale
  let nearest = Infinity
  for (let mesh = 0, at = batch.first * INSTANCE_STRIDE; mesh < batch.count; mesh++, at += INSTANCE_STRIDE) {
    for (let i = 0; i < p.length; i += 3) {
      const distance = -(m[at + 8] * p[i] + m[at + 9] * p[i + 1] + m[at + 10] * p[i + 2] + m[at + 11])
      if (distance < view.near || distance >= nearest) continue
      const x = m[at] * p[i] + m[at + 1] * p[i + 1] + m[at + 2] * p[i + 2] + m[at + 3]
      const y = m[at + 4] * p[i] + m[at + 5] * p[i + 1] + m[at + 6] * p[i + 2] + m[at + 7]
      if (Math.max(Math.abs(x) - reachX * distance, Math.abs(y) - reachY * distance) < pointSize / 2) nearest = distance
    }
  }
  return nearest
}

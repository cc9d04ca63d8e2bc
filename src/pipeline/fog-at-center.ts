import { vec3 } from 'gl-matrix'
import type { Rgba } from '../color/color.ts'
import { boundsOf } from '../geometry/bounds.ts'
import type { DrawItem } from './draw-item.ts'
import { applyFog, Sample } from './shade.ts'
import type { CameraView } from './camera-view.ts'

/** An unlit colour as it shows at a mesh's centre, for a picture that a backend paints in one piece. */
export function fogAtCenter({ buffers, matrix, surface }: DrawItem, view: CameraView, color: Rgba): Sample {
  const [x, y, z] = vec3.transformMat4([], boundsOf(buffers).center, matrix)
  const sample = Object.assign(new Sample(), { x, y, z })
  sample.setTint(color, 0)
  sample.alpha = surface.opacity
  applyFog(sample, surface, view)
  return sample
}

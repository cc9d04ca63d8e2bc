import type { ReactNode } from 'react'
import { Camera, Light } from '../reconciler/elements/twins.ts'
import * as check from '../src/errors/checks.ts'
import type { Vec3 } from '../src/geometry/vector.ts'

export interface StudioProps {
  /** Multiplies all its light. At 1, a face turned to the camera shows its material's colour. Default: 1. */
  intensity?: number | undefined
  /** The vertical field of view, in degrees, while the scene has no camera of its own. Default: 26. */
  fov?: number | undefined
}

/** Where each lamp stands as the camera sees it, with x right, y up and z towards the camera. */
const LAMPS: Record<string, { from: Vec3; color: Vec3 }> = {
  key: { from: [-0.52, 0.4, 0.76], color: [0.5, 0.49, 0.47] },
  fill: { from: [0.62, -0.4, 0.68], color: [0.14, 0.15, 0.17] },
  rim: { from: [0.68, 0.42, -0.6], color: [0.3, 0.31, 0.33] },
}

/** What the lamps leave a face that is turned to the camera short of white. The sky and the ground make it up between them. */
function shortfall(channel: number): number {
  let rest = 1
  for (const { from, color } of Object.values(LAMPS))
    rest -= (color[channel] * Math.max(0, from[2])) / Math.hypot(...from)
  return rest
}

/** How much brighter the sky is than their mean, and the ground darker. */
const SKY_LEAD = 0.08

/** Lights and a lens that flatter any object and keep its colours true. The lights turn with the camera. */
export function Studio({ intensity = 1, fov = 26 }: StudioProps): ReactNode {
  check.nonNegative('Studio', 'intensity', intensity)
  check.angleOfView('Studio', 'fov', fov)
  const mean = [0, 1, 2].map(shortfall)
  const [sky, ground] = [SKY_LEAD, -SKY_LEAD].map((lead) => mean.map((light) => light + lead))
  return (
    <>
      <Camera active="lens" fov={fov} />
      <Light type="hemisphere" sky={sky} ground={ground} intensity={intensity} scope="rest" followCamera />
      {Object.entries(LAMPS).map(([name, { from, color }]) => (
        <Light
          key={name}
          type="directional"
          direction={from.map((value) => -value)}
          diffuse={color}
          intensity={intensity}
          scope="rest"
          followCamera
        />
      ))}
    </>
  )
}

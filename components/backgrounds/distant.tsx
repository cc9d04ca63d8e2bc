import type { ReactNode } from 'react'
import { useScene } from '../../hooks/use-scene.ts'

/**
 * Sets its children far behind the scene, scaled so that one of their units is `unit` pixels. From there they are seen
 * as through a long lens, and look the same at the edge of a wide banner as in its middle.
 */
export function Distant({ unit, children }: { unit: number; children: ReactNode }): ReactNode {
  const { size, camera } = useScene()
  const times = camera.projection === 'orthographic' ? 1 : 4 * Math.max(1, size.width / (size.height || 1))
  return (
    <group layer={-1} position={[0, 0, camera.focalLength(size.width, size.height) * (1 - times)]} scale={unit * times}>
      {children}
    </group>
  )
}

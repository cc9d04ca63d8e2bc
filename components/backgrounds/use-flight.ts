import { useMemo, useRef } from 'react'
import { createNoise2D, type NoiseFunction2D } from 'simplex-noise'
import { useFrame } from '../../hooks/use-frame.ts'
import { useScene } from '../../hooks/use-scene.ts'
import { seededRandom } from '../../src/geometry/random.ts'
import { plane } from '../../src/geometry/shapes/plane.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { Background } from './use-background.ts'
import { usePointerPull } from './use-pointer-pull.ts'

/** An endless land. Lengths are in shares of the distance to its far edge. */
export interface Land {
  /** Rows of cells from the eye to the far edge, at density 1. */
  rows: number
  /** How far vertices stray from the grid, in cells. */
  scatter: number
  /** The eye's height. */
  altitude: number
  /** Lengths a second. */
  pace: number
  /** The height at `x` to the right of the flight path and `ahead` along it. */
  heightAt(x: number, ahead: number, noise: NoiseFunction2D): number
}

/** How far below the middle of the view the horizon lies, as a share of its height. */
export const HORIZON = 0.26

/**
 * Flies the default camera over a land. Returns the props of its mesh, and its `depth` in units.
 * The grid slides by less than a row and then starts again a row on, so every facet keeps its shape as it nears.
 */
export function useFlight(land: Land, { density, speed, seed, interactive }: Background) {
  const { width, height } = useScene(({ size }) => size)
  const aspect = width / height || 1
  const rows = Math.round(land.rows * Math.sqrt(density))
  // A tall view narrows the land, to keep its hills in sight, and a very wide one stretches it, to save facets.
  const stretch = Math.max(0.01, Math.min(1e3, aspect < 1.5 ? Math.sqrt(aspect / 1.5) : Math.max(1, aspect / 2.5)))
  const columns = 2 * Math.ceil(rows * (Math.min(aspect / stretch, 2.5) / 2 + 0.04) + 1)
  const geometry = useMemo(() => plane({ width: columns, height: rows, segments: [columns, rows] }), [columns, rows])
  const noise = useMemo(() => createNoise2D(seededRandom(seed)), [seed])
  const ref = useRef<MeshNode>(null)
  const pull = usePointerPull(interactive, speed)
  const depth = 12 * height || 1

  useFrame(
    ({ time }) => {
      if (!ref.current) return
      const travelled = time * speed * land.pace * rows
      const passed = Math.floor(travelled)
      // The last row waits here until its turn, which holds the horizon still.
      const far = 1 - (1 + land.scatter) / rows
      geometry.update((positions, rest) => {
        for (let at = 0; at < positions.length; at += 3) {
          const column = Math.round(rest[at])
          const row = Math.round(rest[at + 1] + rows / 2) + passed
          const x = (column + (land.scatter && land.scatter * noise(column * 7.3, row * 7.3))) / rows
          const ahead = (row + (land.scatter && land.scatter * noise(row * 5.1, column * 5.1))) / rows
          const distance = Math.min(far, ahead - travelled / rows)
          // Hills rise out of the far edge instead of appearing on it.
          const risen = Math.max(0, Math.min(1, (far - distance) * 4))
          positions[at] = x
          positions[at + 1] =
            land.heightAt(x, ahead, noise) * risen * (2 - risen) -
            land.altitude * (1 - distance / far) -
            HORIZON * distance
          positions[at + 2] = -distance
        }
      })
      const { position } = ref.current
      position[0] = (-pull.current[0] / (width || 1)) * depth * stretch * 0.05
      position[1] = -pull.current[1] * 0.2
    },
    { continuous: speed !== 0 },
  )

  return { depth, ground: { ref, geometry, position: [0, 0, height], scale: [depth * stretch, depth, depth] } }
}

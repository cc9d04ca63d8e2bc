import Delaunator from 'delaunator'
import { useMemo, useRef, type ReactNode } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import * as check from '../../src/errors/checks.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import { seededRandom } from '../../src/geometry/random.ts'
import { plane } from '../../src/geometry/shapes/plane.ts'
import type { LightNode } from '../../src/scene/light-node.ts'
import { gradient } from '../../src/scene/ramps.ts'
import { calmFacets } from './calm-facets.ts'
import { useBackground, type BackgroundProps } from './use-background.ts'
import { useLattice, type Site } from './use-lattice.ts'
import { usePointerPull } from './use-pointer-pull.ts'

export interface FlatSurfaceProps extends BackgroundProps {
  /** Scattered triangles, or rows of them. Default: `delaunay`. */
  pattern?: 'delaunay' | 'grid'
  /** Multiplies the height of the facets, from 0 (flat) to 3. Default: 1. */
  relief?: number
  /** How many lights wander over it, from 1 to 4. Default: 2. */
  lights?: number
}

const NAME = 'FlatSurface'
const OWN_PROPS = ['pattern', 'relief', 'lights']

/** Drifting facets, under lights that wander or chase the pointer. Its own palette is `dusk`. */
export function FlatSurface(props: FlatSurfaceProps): ReactNode {
  const { pattern = 'delaunay', relief = 1, lights = 2 } = props
  const { colors, calm, density, speed, seed, interactive } = useBackground(NAME, props, 'dusk', OWN_PROPS)
  check.oneOf('delaunay', 'grid')(NAME, 'pattern', pattern)
  check.numberIn(0, 3)(NAME, 'relief', relief)
  check.integerIn(1, 4)(NAME, 'lights', lights)
  const { sites, cell, columns } = useLattice(110 * density, 1.2, seed)
  const geometry = useMemo(() => createFacets(sites, columns, pattern, calm), [sites, columns, pattern, calm])
  const ramp = gradient(...colors)
  const lamps = useRef<(LightNode | null)[]>([])
  const pull = usePointerPull(interactive, speed)
  const phase = seededRandom(seed)() * 99

  useFrame(
    ({ time, size, camera }) => {
      const t = time * speed
      const eye = camera.projection === 'orthographic' ? Infinity : camera.focalLength(size.width, size.height) / cell
      geometry.update((positions, rest) => drift(positions, rest, sites, t, relief, eye || Infinity))
      const { current: pointer } = pull
      const roam = 1 - pointer[2]
      const reach = Math.sqrt(size.width * size.height)
      for (let i = 0; i < lights; i++) {
        const position = lamps.current[i]?.position
        if (!position) continue
        // Each keeps to its own corner, the brightest to the upper right, which leaves the middle calm for text.
        const x = (i % 2 ? -0.38 : 0.29) + 0.12 * Math.sin(t * 0.23 + phase + i * 2)
        const y = (i % 3 ? -0.36 : 0.2) + 0.15 * Math.sin(t * 0.31 + phase * 2 + i)
        // The others follow only part of the way, or they would merge into one.
        const share = i ? 0.4 : 1
        position[0] = (x * size.width * (1 - share + roam * share) + pointer[0] * share) / cell
        position[1] = (y * size.height * (1 - share + roam * share) + pointer[1] * share) / cell
        position[2] = (reach * (i ? 0.1 : 0.17)) / cell + relief * 0.2
      }
      if (calm) calmFacets(geometry, lamps.current, ramp, cell, size)
    },
    { continuous: speed !== 0 },
  )

  return (
    <group layer={-1} scale={cell}>
      {Array.from({ length: lights }, (_, i) => (
        <light
          key={i}
          ref={(lamp) => void (lamps.current[i] = lamp)}
          scope="group"
          intensity={i ? 0.9 / lights : 0.9}
        />
      ))}
      <mesh geometry={geometry} material={<material ramp={ramp} side="double" />} />
    </group>
  )
}

function createFacets(sites: Site[], columns: number, pattern: string, tinted: boolean): Geometry {
  const scatter = pattern === 'grid' ? 0 : 0.66
  const vertices = sites.map(({ column, row, dice }) => [
    column + (dice[0] - 0.5) * scatter,
    row + (dice[1] - 0.5) * scatter,
    0,
  ])
  const faces = scatter
    ? Delaunator.from(vertices).triangles.reverse()
    : plane({ segments: [columns - 1, sites.length / columns - 1] }).triangles
  return new Geometry({ vertices, faces, faceColors: tinted ? new Float32Array(faces.length).fill(1) : undefined })
}

/** Neighbours sway together, so that no facet folds over, while each rises and falls on its own. `eye` is in cells. */
function drift(
  positions: Float32Array,
  rest: Float32Array,
  sites: Site[],
  time: number,
  relief: number,
  eye: number,
): void {
  for (let i = 0, at = 0; i < sites.length; i++, at += 3) {
    const { dice } = sites[i]
    const x = rest[at]
    const y = rest[at + 1]
    const swell = relief * 0.115 * Math.sin(time * (0.25 + dice[2] * 0.4) + dice[3] * 6.3)
    // A vertex rises along its line of sight, so perspective uncovers no edge, and less where that line is a glancing one.
    const z = Math.min(eye / 2, swell / Math.sqrt(1 + (x / eye) ** 2 / 3))
    positions[at] = (x + 0.2 * Math.sin(time * 0.3 + y * 0.9 + x * 0.4)) * (1 - z / eye)
    positions[at + 1] = (y + 0.14 * Math.sin(time * 0.24 + x * 0.8)) * (1 - z / eye)
    positions[at + 2] = z
  }
}

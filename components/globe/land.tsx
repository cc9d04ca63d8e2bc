import { useMemo, useRef, type ReactNode } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import type { Rgba } from '../../src/color/color.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import { CALM_TONE, middleness } from '../backgrounds/middle.ts'
import { isDark, Shades } from '../backgrounds/shades.ts'
import { pointAt, RADIANS } from './coordinates.ts'
import { COLUMNS, ROWS, RUNS } from './land-data.ts'
import type { Facing } from './use-facing.ts'

interface LandProps {
  /** Pixels right and up from the middle of the view. */
  center: number[]
  radius: number
  calm: boolean
  density: number
  palette: readonly Rgba[]
  facing: Facing
}

/** Rings of dots from pole to pole, at density 1. */
const RINGS = 116
/** Dots are left out where they face the viewer less than this. */
const EDGE = 0.2

/** The land as dots. Those on the far side are left out, and those near the rim melt into its glow. */
export function Land({ center, radius, calm, density, palette, facing }: LandProps): ReactNode {
  // A small globe gets fewer dots, which would otherwise be dust.
  const rings = Math.round(RINGS * Math.sqrt(density) * Math.min(1, Math.max(0.5, Math.round(radius / 25) / 10 + 0.3)))
  const geometry = useMemo(() => createDots(rings), [rings])
  const tones = useMemo(() => new Float32Array(geometry.positions.length / 3), [geometry])
  const shades = useMemo(() => new Shades(palette, 24), [palette])
  const mesh = useRef<MeshNode>(null)
  const dark = isDark(palette)

  useFrame(
    ({ size }) => {
      facing.orient(mesh.current)
      geometry.updateColors(({ vertexColors }) => {
        if (!vertexColors) return
        const { positions: p } = geometry
        const [frontX, frontY, frontZ] = pointAt([facing.latitude, facing.longitude])
        const [upX, upY, upZ] = pointAt([facing.latitude + 90, facing.longitude])
        const [rightX, , rightZ] = pointAt([0, facing.longitude + 90])
        for (let i = 0, at = 0; at < p.length; i++, at += 3) {
          const front = p[at] * frontX + p[at + 1] * frontY + p[at + 2] * frontZ
          vertexColors[i * 4 + 3] = front < EDGE ? 0 : 1
          if (front < EDGE) continue
          const up = p[at] * upX + p[at + 1] * upY + p[at + 2] * upZ
          const right = p[at] * rightX + p[at + 2] * rightZ
          // A dark globe is lit from above.
          let lit = dark ? 0.87 + 0.13 * up : 1
          if (calm) {
            const middle = middleness(center[0] + right * radius, center[1] + up * radius, size)
            lit -= Math.max(0, lit - CALM_TONE) * middle
          }
          tones[i] = 0.5 + (lit - 0.5) * Math.min(1, front * 1.9)
        }
        shades.paint(vertexColors, tones)
      })
    },
    { continuous: false },
  )

  // With no perspective, setting it back moves nothing on the screen, and keeps dots from poking through what stands on it.
  return (
    <mesh
      ref={mesh}
      position={[0, 0, (-radius * EDGE) / 2]}
      scale={radius}
      geometry={geometry}
      material={<material points pointSize={((radius * Math.PI) / rings) * 0.52} />}
    />
  )
}

/** Evenly spaced along circles of latitude, wherever there is land. */
function createDots(rings: number): Geometry {
  const land = readLand()
  const vertices: number[][] = []
  for (let ring = 0; ring < rings; ring++) {
    const south = (ring + 0.5) / rings
    const latitude = 90 - south * 180
    const count = Math.round(2 * rings * Math.cos(latitude * RADIANS))
    for (let i = 0; i < count; i++) {
      const east = (i + (ring % 2 ? 0.25 : 0.75)) / count
      if (land[Math.floor(south * ROWS) * COLUMNS + Math.floor(east * COLUMNS)])
        vertices.push(pointAt([latitude, east * 360 - 180]))
    }
  }
  return new Geometry({ vertices, vertexColors: new Float32Array(vertices.length * 4) })
}

function readLand(): Uint8Array {
  const cells = new Uint8Array(COLUMNS * ROWS)
  let at = 0
  RUNS.split(' ').forEach((run, i) => cells.fill(i % 2, at, (at += parseInt(run, 36))))
  return cells
}

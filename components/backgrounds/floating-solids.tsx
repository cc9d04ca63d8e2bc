import { useRef, type ReactNode, type RefObject } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { useScene } from '../../hooks/use-scene.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import { gradient } from '../../src/scene/ramps.ts'
import { Backdrop } from './backdrop.tsx'
import { Distant } from './distant.tsx'
import { useBackground, type Background, type BackgroundProps } from './use-background.ts'
import { useLattice, type Site } from './use-lattice.ts'
import { usePointerPull } from './use-pointer-pull.ts'
import { useTones, type Tones } from './use-tones.ts'

const wash = (y: number) => 0.3 * ((1 - y) / 2) ** 1.5

/** Tumbling solids that frame the middle of the view, and shift with the pointer. Its own palette is `ember`. */
export function FloatingSolids(props: BackgroundProps): ReactNode {
  const background = useBackground('FloatingSolids', props, 'ember')
  const tones = useTones(background.colors)
  const { sites, cell } = useLattice(32 * background.density, 0, background.seed)
  const pull = usePointerPull(background.interactive)
  return (
    <>
      <Backdrop tones={tones} shade={wash} tilt={0.5} />
      <Distant unit={cell}>
        <light scope="group" type="directional" direction={[0.8, -1, -0.75]} intensity={0.86} />
        <light scope="group" type="directional" direction={[-1, 0.7, -0.2]} intensity={0.26} />
        <light scope="group" type="ambient" intensity={0.1} />
        {sites.map((site) => (
          <Solid key={`${site.column} ${site.row}`} {...{ site, cell, tones, pull, background }} />
        ))}
      </Distant>
    </>
  )
}

/** Each reaches about 1 from its centre. */
function shapeOf({ column, row }: Site, seed: number): ReactNode {
  const shapes = [
    <icosphere radius={1} detail={0} />,
    <torus radius={0.72} tube={0.32} segments={[14, 7]} />,
    <sphere radius={1.1} segments={[4, 2]} />,
    <box size={1.2} />,
    <icosphere radius={0.95} detail={1} />,
    <tetrahedron radius={1.1} />,
    <cylinder radius={0.8} height={0.9} segments={6} />,
  ]
  // No two neighbours are alike.
  return shapes.at((column + row * 3 + Math.round(seed)) % shapes.length)
}

interface SolidProps {
  site: Site
  cell: number
  tones: Tones
  pull: RefObject<number[]>
  background: Background
}

function Solid({ site, cell, tones, pull, background: { speed, seed, interactive } }: SolidProps): ReactNode {
  const { width, height } = useScene(({ size }) => size)
  const ref = useRef<MeshNode>(null)
  const { column, row, dice } = site
  const x = column + (row % 2 ? 0.25 : -0.25) + (dice[0] - 0.5) * 0.3
  const y = row + (dice[1] - 0.5) * 0.4
  // Those near the middle hang far back, small and faint, which leaves room for text.
  const offCentre = Math.hypot((x * cell) / (width || 1), (y * cell * 0.9) / (height || 1))
  const near = Math.max(0, Math.min(1, (offCentre - 0.22) * 4)) * (0.25 + 0.75 * dice[2])

  useFrame(
    ({ time }) => {
      if (!ref.current) return
      const { position, rotation } = ref.current
      const t = time * speed
      const parallax = (0.01 + near * 0.07) / cell
      position[0] = x + 0.04 * Math.sin(t * 0.27 + dice[3] * 6.3) - pull.current[0] * parallax
      position[1] = y + 0.08 * Math.sin(t * (0.35 + dice[4] * 0.3) + dice[5] * 6.3) - pull.current[1] * parallax
      position[2] = near - 1
      for (let axis = 0; axis < 3; axis++)
        rotation[axis] = dice[axis + 3] * 6.3 + t * (dice[(axis + 4) % 6] - 0.5) * 0.5
    },
    { continuous: speed !== 0 || interactive },
  )

  // In steps, so that solids share their ramps and a resize seldom changes one.
  const vivid = 0.42 + (0.58 * Math.round(Math.sqrt(near) * 4)) / 4
  const ramp = gradient(...[0.2, 0.4, 0.6, 0.8, 1].map((share) => tones(share * vivid)))
  return (
    <mesh ref={ref} scale={0.07 + 0.38 * near}>
      {shapeOf(site, seed)}
      <material ramp={ramp} />
    </mesh>
  )
}

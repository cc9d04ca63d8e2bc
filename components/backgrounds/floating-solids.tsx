import { useMemo, useRef, type ReactNode, type RefObject } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { useScene } from '../../hooks/use-scene.ts'
import { seededRandom } from '../../src/geometry/random.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import { gradient } from '../../src/scene/ramps.ts'
import { Backdrop } from './backdrop.tsx'
import { useBackground, type Background, type BackgroundProps } from './use-background.ts'
import { usePointerPull } from './use-pointer-pull.ts'
import { useTones, type Tones } from './use-tones.ts'

/** Degrees across the view's longer side. */
const LENS = 16
const wash = (y: number) => 0.36 * ((1 - y) / 2) ** 1.6

/** Tumbling solids that frame the middle of the view, and shift with the pointer. Its own palette is `ember`. */
export function FloatingSolids(props: BackgroundProps): ReactNode {
  const background = useBackground('FloatingSolids', props, 'ember')
  const { colors, calm, density, seed, interactive } = background
  const { width, height } = useScene(({ size }) => size)
  const tones = useTones(colors)
  const places = useMemo(() => arrange(Math.ceil(6 * density) * TIERS.length, seed), [density, seed])
  const pull = usePointerPull(interactive, background.speed)
  // Under white text they shrink sooner in a narrow view, to keep out of its middle.
  const room = calm ? Math.min(0.9 * width, 1.5 * height) : 2.5 * Math.min(width, height)
  const unit = Math.min(Math.sqrt(width * height), room) / Math.sqrt(Math.max(1, density)) || 1
  return (
    <>
      <Backdrop tones={tones} shade={wash} tilt={0.5} />
      {/* A long lens, or the solids at the ends of a wide view would be stretched. */}
      <camera fov={LENS} horizontalFov={width > height ? LENS : undefined} />
      <group layer={-1} scale={unit}>
        <light scope="group" type="directional" direction={[0.75, -0.9, -1]} intensity={0.92} />
        <light scope="group" type="directional" direction={[-1, 0.7, -0.1]} intensity={0.3} />
        <light scope="group" type="ambient" intensity={0.08} />
        {places.map((place, i) => (
          <Solid key={i} {...{ place, unit, tones, pull, background }} />
        ))}
      </group>
    </>
  )
}

/** `orbit` is 1 at the view's edge. Smaller solids hang farther back, and take less of the palette. Large ones keep to the first `shapes`. */
const TIERS = [
  { size: 0.09, orbit: 0.8, vivid: 1, shapes: 3 },
  { size: 0.022, orbit: 0.66, vivid: 0.58, shapes: 7 },
  { size: 0.048, orbit: 0.82, vivid: 0.85, shapes: 7 },
  { size: 0.03, orbit: 0.92, vivid: 0.64, shapes: 7 },
]

/** Spreads solids around a rounded frame, large and small in turn. `x` and `y` are shares of the view. */
function arrange(count: number, seed: number) {
  const random = seededRandom(seed)
  const firstShape = Math.floor(random() * 7)
  return Array.from({ length: count }, (_, i) => {
    const { size, orbit, vivid, shapes } = TIERS[i % TIERS.length]
    const angle = ((i + (random() - 0.5) * 0.7) / count) * 2 * Math.PI + 0.35
    // Flattened, since a view is seldom square and its long sides have room for more.
    const [cos, sin] = [Math.cos(angle) * 0.85, Math.sin(angle)]
    const reach = (orbit + (random() - 0.5) * 0.16) / 2 / Math.cbrt(Math.abs(cos) ** 3 + Math.abs(sin) ** 3)
    const dice = Array.from({ length: 6 }, random)
    return {
      x: cos * reach,
      y: sin * reach,
      size: size * (0.75 + random() * 0.5),
      vivid,
      shape: (firstShape + i) % shapes,
      dice,
    }
  })
}

/** Each reaches about 1 from its centre. Those with the most facets come first. */
function shapeAt(index: number): ReactNode {
  const shapes = [
    <icosphere radius={1} detail={0} />,
    <torus radius={0.72} tube={0.32} segments={[14, 7]} />,
    <icosphere radius={0.95} detail={1} />,
    <sphere radius={1.1} segments={[4, 2]} />,
    <box size={1.2} />,
    <tetrahedron radius={1.1} />,
    <cylinder radius={0.8} height={0.9} segments={6} />,
  ]
  return shapes[index]
}

interface SolidProps {
  place: ReturnType<typeof arrange>[number]
  unit: number
  tones: Tones
  pull: RefObject<number[]>
  background: Background
}

function Solid({ place, unit, tones, pull, background: { speed } }: SolidProps): ReactNode {
  const { x, y, size, vivid, shape, dice } = place
  const ref = useRef<MeshNode>(null)

  useFrame(
    ({ time, size: view }) => {
      if (!ref.current) return
      const { position, rotation } = ref.current
      const t = time * speed
      const parallax = size * 0.6
      position[0] = (x * view.width - pull.current[0] * parallax) / unit + 0.01 * Math.sin(t * 0.27 + dice[0] * 6.3)
      position[1] = (y * view.height - pull.current[1] * parallax) / unit + 0.02 * Math.sin(t * 0.45 + dice[1] * 6.3)
      position[2] = (size - 0.06) * 5
      for (let axis = 0; axis < 3; axis++) rotation[axis] = dice[axis] * 6.3 + t * (dice[axis + 3] - 0.5) * 0.5
    },
    { continuous: speed !== 0 },
  )

  return (
    <mesh ref={ref} scale={size}>
      {shapeAt(shape)}
      <material ramp={gradient(...[0.2, 0.4, 0.6, 0.8, 1].map((share) => tones(share * vivid)))} />
    </mesh>
  )
}

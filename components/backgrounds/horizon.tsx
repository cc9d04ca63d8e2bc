import { useMemo, type ReactNode } from 'react'
import { useScene } from '../../hooks/use-scene.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import { Backdrop } from './backdrop.tsx'
import { CALM_TONE } from './middle.ts'
import { useBackground, type BackgroundProps } from './use-background.ts'
import { HORIZON, useFlight, type Land } from './use-flight.ts'
import { useLattice } from './use-lattice.ts'
import { useTones, type Tones } from './use-tones.ts'

const PLAIN: Land = {
  rows: 19,
  scatter: 0,
  altitude: 0.07,
  pace: 0.04,
  heightAt(x, ahead, noise) {
    const bank = Math.min(1, Math.max(0, Math.abs(x) - 0.15) * 3.5)
    return bank * (0.115 + 0.07 * noise(x * 4, ahead * 4) + 0.02 * noise(x * 11, ahead * 11))
  },
}

const sky = (y: number) => 0.56 * Math.min(1, (1 - y) / (1 + 2 * HORIZON)) ** 3.5

/** A glowing grid that runs between wireframe hills to a striped sun. Its own palette is `ocean`. */
export function Horizon(props: BackgroundProps): ReactNode {
  const background = useBackground('Horizon', props, 'ocean')
  const { width, height } = useScene(({ size }) => size)
  const tones = useTones(background.colors)
  const { depth, ground } = useFlight(PLAIN, background)
  const { sites, cell } = useLattice(70, 0, background.seed)
  const sun = useMemo(() => createSun(tones), [tones])
  const stars = useMemo(
    () =>
      new Geometry({
        vertices: sites.map(({ column, row, dice }) => [column + dice[0] - 0.5, row + dice[1] - 0.5, 0]),
        vertexColors: sites.map(({ dice }) => [1, 1, 1, 0.15 + 0.7 * dice[2] ** 2]),
      }),
    [sites],
  )
  // Under white text the sun sits lower.
  const [sunY, sunSize] = background.calm ? [-HORIZON - 0.02, 0.09] : [-HORIZON, 0.12]
  return (
    <group layer={-1}>
      <camera fog={tones(0.4)} fogStart={depth * 0.25} horizon={depth * 1.7} />
      <Backdrop tones={tones} shade={sky} />
      <mesh
        layer={-2}
        position={[0, 0, -1]}
        scale={cell}
        geometry={stars}
        material={<material points pointSize={2} glyph="." color={tones(background.calm ? CALM_TONE : 1)} />}
      />
      <mesh
        layer={-2}
        position={[0, sunY * height, 0]}
        scale={Math.min(height * sunSize, width * 0.2)}
        geometry={sun}
        material={<material shading="unlit" />}
      />
      <mesh
        {...ground}
        material={
          <material
            shading="unlit"
            color={tones(0.03)}
            stroke={tones(background.calm ? CALM_TONE : 0.78)}
            strokeWidth={1.25}
            glyph=" "
          />
        }
      />
    </group>
  )
}

const SLICES = 48

/** The upper part of a disc of radius 1, in slices, with gaps that widen towards the horizon. */
function createSun(tones: Tones): Geometry {
  const rise = 0.25
  const levelOf = (slice: number) => 1 - (1 + rise) * (slice / SLICES) ** 1.5
  const vertices = Array.from({ length: SLICES + 1 }, (_, slice) => {
    const y = levelOf(slice)
    return [-1, 1].map((side) => [side * Math.sqrt(1 - y * y), y + rise, 0])
  }).flat()
  const slices = Array.from({ length: SLICES }, (_, i) => i).filter((i) => i < 24 || i % 5 !== 0)
  return new Geometry({
    vertices,
    faces: slices.map((i) => [i * 2, i * 2 + 2, i * 2 + 3, i * 2 + 1]),
    faceColors: slices.map((i) => tones(0.76 + 0.24 * Math.max(0, levelOf(i)))),
  })
}

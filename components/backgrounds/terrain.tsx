import type { ReactNode } from 'react'
import { useScene } from '../../hooks/use-scene.ts'
import { gradient } from '../../src/scene/ramps.ts'
import { Backdrop } from './backdrop.tsx'
import { useBackground, type BackgroundProps } from './use-background.ts'
import { HORIZON, useFlight, type Land } from './use-flight.ts'
import { useTones } from './use-tones.ts'

const VALLEY: Land = {
  rows: 24,
  scatter: 0.24,
  altitude: 0.1,
  pace: 0.03,
  heightAt(x, ahead, noise) {
    const bank = Math.min(1, Math.max(0, Math.abs(x - 0.04 * Math.sin(ahead * 5)) - 0.04) * 3)
    const ridge = 1 - Math.abs(noise(x * 2.6, ahead * 2.6))
    return bank * (0.03 + 0.17 * ridge * ridge) + (0.005 + 0.018 * bank) * noise(x * 14, ahead * 14)
  },
}

const HAZE = 0.8
const sky = (y: number) => 0.08 + (HAZE - 0.08) * Math.min(1, (1 - y) / (1 + 2 * HORIZON)) ** 1.8
const calmSky = (y: number) => sky(y) * 0.92

/** A slow flight up a low-poly valley, towards the sun. Its own palette is `dusk`. */
export function Terrain(props: BackgroundProps): ReactNode {
  const background = useBackground('Terrain', props, 'dusk')
  const { width, height } = useScene(({ size }) => size)
  const tones = useTones(background.colors)
  const { depth, ground } = useFlight(VALLEY, background)
  // Under white text the sun sits lower, and so nearer the floor of the valley.
  const [sunX, sunY, sunSize] = background.calm ? [0.04, 0.012, 0.062] : [0.11, 0.055, 0.085]
  const sun = Math.min(height * sunSize, width * 0.13)
  return (
    <group layer={-1}>
      <camera fog={tones(0.6)} fogStart={depth * 0.25} horizon={depth * 1.4} />
      <Backdrop tones={tones} shade={background.calm ? calmSky : sky} />
      {[1, 1.6, 2.5].map((size, i) => (
        <mesh key={i} layer={-2} position={[width * sunX, (sunY - HORIZON) * height, -i]} scale={sun * size}>
          <disc radius={1} segments={64} />
          <material
            shading="unlit"
            color={tones(1)}
            opacity={i ? (background.calm ? 0.12 : 0.16) / i : 1}
            glyph={i ? ' ' : undefined}
          />
        </mesh>
      ))}
      <light scope="group" type="directional" direction={[-0.75, -0.45, 0.7]} intensity={0.86} />
      <light scope="group" type="directional" direction={[0.6, -0.2, -1]} intensity={0.2} />
      <mesh {...ground} material={<material ramp={gradient(...background.colors)} />} />
    </group>
  )
}

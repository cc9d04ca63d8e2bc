import type { ReactNode } from 'react'
import { useScene } from '../../hooks/use-scene.ts'
import { gradient } from '../../src/scene/ramps.ts'
import { Backdrop } from './backdrop.tsx'
import { useBackground, type BackgroundProps } from './use-background.ts'
import { HORIZON, useFlight, type Land } from './use-flight.ts'
import { useTones } from './use-tones.ts'

const VALLEY: Land = {
  rows: 26,
  scatter: 0.32,
  altitude: 0.085,
  pace: 0.03,
  heightAt(x, ahead, noise) {
    const bank = Math.min(1, Math.max(0, Math.abs(x - 0.04 * Math.sin(ahead * 5)) - 0.03) * 3.2)
    const ridge = 1 - Math.abs(noise(x * 2.6, ahead * 2.6))
    return bank * (0.03 + 0.17 * ridge * ridge) + (0.005 + 0.018 * bank) * noise(x * 14, ahead * 14)
  },
}

const HAZE = 0.74
const sky = (y: number) => 0.08 + (HAZE - 0.08) * Math.min(1, (1 - y) / (1 + 2 * HORIZON)) ** 1.5

/** A slow flight up a low-poly valley, towards the sun. Its own palette is `dusk`. */
export function Terrain(props: BackgroundProps): ReactNode {
  const background = useBackground('Terrain', props, 'dusk')
  const { width, height } = useScene(({ size }) => size)
  const tones = useTones(background.colors)
  const { depth, ground } = useFlight(VALLEY, background)
  const sun = Math.min(height * 0.13, width * 0.2)
  return (
    <group layer={-1}>
      <camera fog={tones(HAZE)} fogStart={depth * 0.25} horizon={depth * 1.7} />
      <Backdrop tones={tones} shade={sky} />
      {[1, 1.45, 2.1].map((size, i) => (
        <mesh key={i} layer={-2} position={[0, (0.02 - HORIZON) * height, -i]} scale={sun * size}>
          <disc radius={1} segments={64} />
          <material shading="unlit" color={tones(1)} opacity={i ? 0.2 / i : 1} />
        </mesh>
      ))}
      <light scope="group" type="directional" direction={[0.5, -0.42, 1]} intensity={0.75} />
      <light scope="group" type="directional" direction={[-1, -0.6, -0.3]} intensity={0.2} />
      <mesh {...ground} material={<material ramp={gradient(...background.colors)} />} />
    </group>
  )
}

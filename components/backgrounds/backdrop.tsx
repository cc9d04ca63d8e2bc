import { useMemo, type ReactNode } from 'react'
import { useScene } from '../../hooks/use-scene.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import type { Tones } from './use-tones.ts'

interface BackdropProps {
  tones: Tones
  /** The tone at a height, from −1 at the bottom to 1 at the top. Keep it the same function. */
  shade: (y: number) => number
  /** Radians, counter-clockwise. */
  tilt?: number
}

// Flat bands cost a path each, where a blended face would have Canvas 2D shade every pixel.
const BANDS = 96

/** Fills the view with a gradient, behind everything else. */
export function Backdrop({ tones, shade, tilt = 0 }: BackdropProps): ReactNode {
  const { width, height } = useScene(({ size }) => size)
  const geometry = useMemo(() => {
    const bands = Array.from({ length: BANDS }, (_, i) => i)
    return new Geometry({
      vertices: [...bands, BANDS].flatMap((i) => [-1, (2 * i) / BANDS - 1, 0, 1, (2 * i) / BANDS - 1, 0]),
      faces: bands.map((i) => [i * 2, i * 2 + 1, i * 2 + 3, i * 2 + 2]),
      faceColors: bands.map((i) => tones(shade((2 * i + 1) / BANDS - 1))),
    })
  }, [tones, shade])
  const [cos, sin] = [Math.cos(tilt), Math.abs(Math.sin(tilt))]
  const scale = [(width * cos + height * sin) / 2 + 2, (width * sin + height * cos) / 2 + 2, 1]
  return (
    <mesh
      layer={-3}
      rotation={[0, 0, tilt]}
      scale={scale}
      geometry={geometry}
      material={<material shading="unlit" glyph=" " />}
    />
  )
}

import { useMemo, type ReactNode } from 'react'
import { useColors } from '../../../hooks/use-colors.ts'
import { useFrame } from '../../../hooks/use-frame.ts'
import { useScene } from '../../../hooks/use-scene.ts'
import type { Rgba } from '../../../src/color/color.ts'
import * as check from '../../../src/errors/checks.ts'
import { seededRandom } from '../../../src/geometry/random.ts'
import { ShaderMaterial } from '../../../src/scene/shader-material.ts'
import { quad } from '../../picture/quad.ts'
import { isDark } from '../shades.ts'
import { useBackground, type BackgroundProps } from '../use-background.ts'
import { usePointerPull } from '../use-pointer-pull.ts'
import type { Cloth } from './cloth.ts'
import { silkGlsl } from './glsl.ts'
import { SilkPixels } from './silk-pixels.ts'
import { BOX, silkSvg } from './silk-svg.ts'

export interface SilkProps extends BackgroundProps {
  /** Film grain, from 0 (none) to 1. Default: 0. */
  grain?: number
}

/** Radians a second. No two keep step, so the folds never come back to a shape. */
const RATES = [0.083, 0.131, 0.107, 0.149]

/** Slow folds of cloth, under a light that wanders or follows the pointer. Its own palette is `dusk`. */
export function Silk(props: SilkProps): ReactNode {
  const { colors, density, speed, seed, interactive } = useBackground('Silk', props, 'dusk', ['grain'])
  const grain = check.fraction('Silk', 'grain', props.grain ?? 0)
  const { width, height } = useScene(({ size }) => size)
  const palette = useColors(colors)
  const pixels = useMemo(() => new SilkPixels(palette), [palette])
  const material = useMemo(() => createMaterial(palette, grain, pixels), [palette, grain, pixels])
  const geometry = useMemo(() => quad(1, 1, 0.5, 0.5), [])
  const starts = Array.from(RATES, seededRandom(seed))
  const pull = usePointerPull(interactive, speed)

  useFrame(
    ({ time }) => {
      const t = time * speed
      const cloth = material.uniforms as Cloth
      const { current: pointer } = pull
      const roam = 1 - pointer[2]
      const unit = Math.max(Math.sqrt(width * height), width / 2, height / 2) || 1
      cloth.halfView[0] = width / 2
      cloth.halfView[1] = height / 2
      cloth.unit = unit
      cloth.gap = 0.2 / Math.sqrt(density)
      // Kept within a turn, as a GPU's sine loses its precision beyond.
      for (let i = 0; i < 4; i++) cloth.phase[i] = (starts[i] * 99 + t * RATES[i]) % (2 * Math.PI)
      cloth.lamp[0] = ((0.36 + 0.08 * Math.sin(t * 0.17)) * width * roam + pointer[0]) / unit
      cloth.lamp[1] = ((0.18 + 0.14 * Math.sin(t * 0.23)) * height * roam - pointer[1]) / unit
      pixels.forget()
    },
    { continuous: speed !== 0 },
  )

  return <mesh layer={-1} scale={[width, height, 1]} geometry={geometry} material={material} />
}

const WHITE = { width: 1, height: 1, data: /* @__PURE__ */ Uint8ClampedArray.of(255, 255, 255, 255) }

/** Each medium shades the cloth its own way: WebGL by `glsl`, SVG by the picture, and the others by `fragment`. */
function createMaterial(palette: readonly Rgba[], grain: number, pixels: SilkPixels): ShaderMaterial {
  const cloth: Cloth = {
    halfView: [1, 1],
    unit: 1,
    gap: 1,
    phase: [0, 0, 0, 0],
    lamp: [0, 0],
    relief: isDark(palette) ? 1 : -1,
    grain: grain * 0.22,
  }
  const material = new ShaderMaterial({
    shading: 'unlit',
    uniforms: { ...cloth, ...Object.fromEntries(palette.map((color, i) => [`color${i}`, color.slice(0, 3)])) },
    glsl: silkGlsl(palette.length),
    fragment: ({ color, x, y }, uniforms) => pixels.shade(uniforms as Cloth, x, y, color),
  })
  const picture = {
    width: BOX,
    height: BOX,
    svg: () => silkSvg(material.uniforms as Cloth, palette),
    bitmap: () => WHITE,
  }
  return material.set({ picture })
}

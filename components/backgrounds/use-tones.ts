import { useCallback } from 'react'
import { useScene } from '../../hooks/use-scene.ts'
import { isPageColor, type Color } from '../../src/color/color.ts'
import { gradient } from '../../src/scene/ramps.ts'

/** The colour at a share of the way from the backdrop (0) to the accent (1). */
export type Tones = (share: number) => Color

export function useTones(colors: readonly Color[]): Tones {
  const inPage = useScene(({ element }) => element !== null)
  return useCallback(
    (share) => {
      if (!inPage || !colors.some(isPageColor)) return gradient(...colors)(share)
      // Left for the page to mix, so that the result follows its theme.
      const at = share * (colors.length - 1)
      const [from, to] = [colors[Math.floor(at)], colors[Math.ceil(at)]].map(toCss)
      return `color-mix(in srgb, ${from}, ${to} ${((at % 1) * 100).toFixed(2)}%)`
    },
    [colors, inPage],
  )
}

const toCss = (color: Color) =>
  typeof color === 'string' ? color : `color(srgb ${color.slice(0, 3).join(' ')} / ${color[3] ?? 1})`

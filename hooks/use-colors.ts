import { useMemo, useState } from 'react'
import { useRoot } from '../reconciler/root-context.ts'
import { color, isPageColor, toRgba, type Color, type Rgba } from '../src/color/color.ts'
import { useFrame } from './use-frame.ts'

/**
 * The channels of colours, for working out others from them. Equal colours give the same list.
 * With page colours among them, the component renders again when the theme changes.
 */
export function useColors(colors: readonly Color[]): readonly Rgba[] {
  const { options } = useRoot('useColors').viewport
  const text = JSON.stringify(colors.map((value, i) => color('useColors', `colors[${i}]`, value)))
  const [theme, setTheme] = useState(() => options.theme)
  // A new theme always brings a frame.
  const follow = () => options.theme !== theme && setTheme(() => options.theme)
  useFrame(colors.some(isPageColor) && follow, { continuous: false })
  return useMemo(() => (JSON.parse(text) as Color[]).map((value) => toRgba(value, theme)), [text, theme])
}

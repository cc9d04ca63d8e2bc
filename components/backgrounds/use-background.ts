import { useMemo } from 'react'
import { useColors } from '../../hooks/use-colors.ts'
import { color as checkColor, type Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import { paletteOf } from './palette-of.ts'
import { PALETTES, type PaletteName } from './palettes.ts'

/** What every background takes. */
export interface BackgroundProps {
  /** One colour, such as a brand's, to make the whole palette from. Default: none. */
  color?: Color
  /** Makes that palette `dark`, for white text, or `light`, for black. `auto` suits the page's text. Default: `dark`. */
  scheme?: 'dark' | 'light' | 'auto'
  /** A named set of colours. Default: each background has its own. */
  palette?: PaletteName
  /** Your own palette, from the backdrop to the accent. A list of one is the same as `color`. Default: none. */
  colors?: readonly Color[]
  /** Multiplies the number of facets, stars, solids, folds or dots, from 0.1 to 10. Default: 1. */
  density?: number
  /** Multiplies the pace, from −100 to 100. 0 stands still, and below that it runs backwards. Default: 1. */
  speed?: number
  /** Chooses the layout. Default: 1. */
  seed?: number
  /** Whether it responds to the pointer. Default: true. */
  interactive?: boolean
}

export interface Background extends Required<Omit<BackgroundProps, 'color' | 'scheme' | 'palette'>> {
  /** Whether the palette was made for white text, which its accent is too bright for: keep that out of the middle. */
  calm: boolean
}

const SHARED_PROPS = ['color', 'scheme', 'palette', 'colors', 'density', 'speed', 'seed', 'interactive']

/** Checks the shared props and fills in their defaults. Equal `colors` come back as the same list. */
export function useBackground(
  name: string,
  props: BackgroundProps,
  ownPalette: PaletteName,
  ownProps: string[] = [],
): Background {
  check.knownProps(name, props, [...SHARED_PROPS, ...ownProps])
  const { density = 1, speed = 1, seed = 1, interactive = true } = props
  check.numberIn(0.1, 10)(name, 'density', density)
  check.numberIn(-100, 100)(name, 'speed', speed)
  check.finite(name, 'seed', seed)
  check.boolean(name, 'interactive', interactive)
  return { ...usePalette(name, props, ownPalette), density, speed, seed, interactive }
}

function usePalette(name: string, props: BackgroundProps, ownPalette: PaletteName) {
  const { color, scheme, palette = ownPalette } = props
  check.oneOf(...Object.keys(PALETTES))(name, 'palette', palette)
  check.oneOf('dark', 'light', 'auto')(name, 'scheme', scheme ?? 'dark')
  const source = color == null ? scheme && PALETTES[palette][3] : checkColor(name, 'color', color)
  const given = props.colors ?? (source ? [source] : PALETTES[palette])
  if (!Array.isArray(given) || !given.length) throw invalidProp(name, 'colors', given, 'a list of one or more colours')
  const text = JSON.stringify(given.map((value, i) => checkColor(name, `colors[${i}]`, value)))
  const [brand, ink] = useColors(given.length > 1 ? [] : scheme === 'auto' ? [given[0], 'currentColor'] : given)
  const dark = ink ? ink[0] + ink[1] + ink[2] > 1.5 : scheme !== 'light'
  const colors = useMemo(
    () => (brand ? paletteOf(brand, dark ? 'dark' : 'light') : (JSON.parse(text) as Color[])),
    [text, brand, dark],
  )
  return { colors, calm: Boolean(brand) && dark }
}

import { useMemo } from 'react'
import { color as checkColor, type Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import { PALETTES, type PaletteName } from './palettes.ts'

/** What every background takes. */
export interface BackgroundProps {
  /** A named set of colours. Default: each background has its own. */
  palette?: PaletteName
  /** Two or more colours, from the backdrop to the accent, in place of `palette`. Default: none. */
  colors?: readonly Color[]
  /** Multiplies the number of facets, stars or solids, from 0.1 to 10. Default: 1. */
  density?: number
  /** Multiplies the pace, from −100 to 100. 0 stands still, and below that it runs backwards. Default: 1. */
  speed?: number
  /** Chooses the layout. Default: 1. */
  seed?: number
  /** Whether it responds to the pointer. Default: true. */
  interactive?: boolean
}

export type Background = Required<Omit<BackgroundProps, 'palette'>>

const SHARED_PROPS = ['palette', 'colors', 'density', 'speed', 'seed', 'interactive']

/** Checks the shared props and fills in their defaults. Equal `colors` come back as the same list. */
export function useBackground(
  name: string,
  props: BackgroundProps,
  ownPalette: PaletteName,
  ownProps: string[] = [],
): Background {
  check.knownProps(name, props, [...SHARED_PROPS, ...ownProps])
  const { palette = ownPalette, density = 1, speed = 1, seed = 1, interactive = true } = props
  check.oneOf(...Object.keys(PALETTES))(name, 'palette', palette)
  const given = props.colors ?? PALETTES[palette]
  if (!Array.isArray(given) || given.length < 2) throw invalidProp(name, 'colors', given, 'two or more colours')
  const text = JSON.stringify(given.map((value, i) => checkColor(name, `colors[${i}]`, value)))
  const colors = useMemo(() => JSON.parse(text) as Color[], [text])
  check.numberIn(0.1, 10)(name, 'density', density)
  check.numberIn(-100, 100)(name, 'speed', speed)
  check.finite(name, 'seed', seed)
  check.boolean(name, 'interactive', interactive)
  return { colors, density, speed, seed, interactive }
}

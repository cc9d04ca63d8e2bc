import { useMemo, type ReactNode } from 'react'
import { useFont } from '../../hooks/use-font.ts'
import type { MeshProps } from '../../reconciler/elements/element-props.ts'
import { Material, Mesh } from '../../reconciler/elements/twins.ts'
import type { Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import type { FontSource } from '../../src/loaders/font/load-font.ts'
import { useTextBlock, type TextBlockProps } from './text-block.ts'
import { useInk } from './use-ink.ts'

export interface SolidTextProps extends TextBlockProps, Omit<MeshProps, 'geometry' | 'children'> {
  /** A TTF, OTF, WOFF or WOFF2 file: its URL, its path in Node, a Blob, a Response or its bytes. */
  font: FontSource
  /** The em, in units. Default: 48. */
  size?: number
  /** Along z, centred on the origin, in units. 0 leaves only the front. Default: a fifth of `size`. */
  depth?: number
  /** The radius of the front and back edges, in units, cut from the letters. It narrows where there is no room. Default: 0. */
  bevel?: number
  /** Extra room between letters, as a multiple of `size`. Default: 0. */
  letterSpacing?: number
  /** For a variable font, from 1 to 1000, as in CSS. Default: 400. */
  fontWeight?: number
  /** The colour of the letters. Default: that of the scene's material. */
  color?: Color
}

const NAME = 'SolidText'
const cssWeight = check.numberIn(1, 1000)

/** Extruded, kerned text in any font. It suspends until the font is there, and a failure goes to the nearest error boundary. */
export function SolidText(props: SolidTextProps): ReactNode {
  const { font, depth, bevel, fontWeight, ...others } = props
  const { children, align, verticalAlign, lineHeight, size, letterSpacing, color, ...mesh } = others
  if (!font) throw invalidProp(NAME, 'font', font, 'the URL or the bytes of a TTF, OTF, WOFF or WOFF2 file')
  const block = useTextBlock(NAME, props, size ?? 48)
  const ink = useInk(color)
  const loaded = useFont(font)
  const geometry = useMemo(
    () =>
      loaded.extrude(block.text, {
        size: block.size,
        lineHeight: block.lineHeight,
        origin: [block.left, block.above],
        depth: check.nonNegative(NAME, 'depth', depth ?? block.size / 5),
        bevel: check.nonNegative(NAME, 'bevel', bevel ?? 0),
        letterSpacing: check.finite(NAME, 'letterSpacing', letterSpacing ?? 0),
        fontWeight: fontWeight == null ? undefined : cssWeight(NAME, 'fontWeight', fontWeight),
      }),
    [loaded, block, depth, bevel, letterSpacing, fontWeight],
  )
  return <Mesh {...mesh} geometry={geometry} material={mesh.material ?? <Material color={ink} smooth />} />
}

import { use, useMemo, type ReactNode } from 'react'
import { LoadCache } from '../../hooks/load-cache.ts'
import type { MeshProps } from '../../reconciler/elements/element-props.ts'
import { Material, Mesh } from '../../reconciler/elements/twins.ts'
import { RootContext } from '../../reconciler/root-context.ts'
import type { Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import { length } from '../../src/geometry/shapes/dimensions.ts'
import { loadFont, type FontSource } from '../../src/loaders/font/load-font.ts'
import { useTextBlock, type TextBlockProps } from '../text/text-block.ts'
import { useInk } from '../text/use-ink.ts'
import { buildSolid } from './build-solid.ts'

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
  /** For a variable font, from 1 to 1000, as in CSS. Default: the font's own. */
  fontWeight?: number
  /** The colour of the letters. Default: that of the scene's material. */
  color?: Color
}

interface SolidTextComponent {
  /** Extruded, kerned text in any font. It suspends until the font is there, and a failure goes to the nearest error boundary. */
  (props: SolidTextProps): ReactNode
  /** Starts loading a font early, or again if it has failed. Once this resolves, text in that font does not suspend. */
  preload(font: FontSource): Promise<void>
  /** Forgets one font, or all of them. */
  clear(font?: FontSource): void
}

const NAME = 'SolidText'
const fonts = /* @__PURE__ */ new LoadCache(loadFont)
const cssWeight = check.numberIn(1, 1000)

function LoadedText(props: SolidTextProps): ReactNode {
  const { font, depth, bevel, fontWeight, ...others } = props
  const { children, align, verticalAlign, lineHeight, size, letterSpacing, color, ...mesh } = others
  if (!font) throw invalidProp(NAME, 'font', font, 'the URL or the bytes of a TTF, OTF, WOFF or WOFF2 file')
  const block = useTextBlock(NAME, props, size ?? 48)
  const ink = useInk(color)
  const style = useMemo(
    () => ({
      depth: length(NAME, 'depth', depth ?? block.size / 5),
      bevel: length(NAME, 'bevel', bevel ?? 0),
      letterSpacing: check.finite(NAME, 'letterSpacing', letterSpacing ?? 0),
      weight: fontWeight == null ? undefined : cssWeight(NAME, 'fontWeight', fontWeight),
    }),
    [block.size, depth, bevel, letterSpacing, fontWeight],
  )
  const loaded = use(fonts.read(font, undefined, use(RootContext)))
  const geometry = useMemo(() => buildSolid(loaded, block, style), [loaded, block, style])
  return <Mesh {...mesh} geometry={geometry} material={mesh.material ?? <Material color={ink} smooth />} />
}

// Assigning the properties one by one would be a side effect, and keep this in every app's bundle.
export const SolidText: SolidTextComponent = /* @__PURE__ */ Object.assign(LoadedText, {
  displayName: NAME,
  preload: async (font: FontSource) => void (await fonts.preload(font)),
  clear: (font?: FontSource) => fonts.clear(font),
})

import { useMemo, type ReactNode } from 'react'
import { usePageStyle } from '../../hooks/use-page-style.ts'
import { useScene } from '../../hooks/use-scene.ts'
import type { MeshProps } from '../../reconciler/elements/element-props.ts'
import { Material, Mesh } from '../../reconciler/elements/twins.ts'
import type { Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { quad } from '../picture/quad.ts'
import { useTextBlock, type TextBlockProps } from '../text/text-block.ts'
import { useInk } from '../text/use-ink.ts'
import { DEFAULT_FAMILY, dependsOnPage, LAYOUT_SIZE, validFamily, type Font } from './font.ts'
import { inPixels, SPECK } from './in-pixels.ts'
import { labelPicture, MARGIN } from './label-picture.ts'
import { useFontArrivals } from './use-font-arrivals.ts'

export interface LabelProps
  extends TextBlockProps, Omit<MeshProps, 'geometry' | 'material' | 'children' | 'fitToView'> {
  /** The font size, in units, or in CSS pixels with `constantSize`. Default: 16. */
  size?: number
  /** Keeps its size on the screen, whatever its distance, the zoom and its parents' scales. Default: false. */
  constantSize?: boolean
  /** CSS pixels to the right and up from where its position shows. Default: `[0, 0]`. */
  offset?: ArrayLike<number>
  /** The direction of the text as a whole, as in HTML. Default: the page's, and `ltr` with no page. */
  dir?: 'ltr' | 'rtl'
  /** As in CSS, `inherit` and `var(--x)` included. Default: `system-ui, sans-serif`. */
  fontFamily?: string
  /** A CSS font weight. Default: `normal`. */
  fontWeight?: number | 'normal' | 'bold'
  /** A CSS font style. Default: `normal`. */
  fontStyle?: 'normal' | 'italic'
  /** The colour of the letters. Default: that of the scene's material. */
  color?: Color
  /** From 0 to 1. Default: 1. */
  opacity?: number
  /** Faces the camera. If false, it lies in its own x–y plane. Default: true. */
  billboard?: boolean
  /** Pixels to an em in the bitmap for WebGL and Canvas 2D. Default: twice `size`, or 48 if `size` is below 8. */
  resolution?: number
}

const weight = check.checkThat<number | string>(
  (value) => value === 'normal' || value === 'bold' || (check.isFiniteNumber(value) && value >= 1 && value <= 1000),
  '"normal", "bold" or a number from 1 to 1000',
)
const style = check.oneOf('normal', 'italic')
const direction = check.oneOf('ltr', 'rtl')
const pair = check.vectorOf(2, 'two finite numbers of CSS pixels, [right, up]')

/** Any text in a real font: `<text>` in SVG, its own characters in ASCII, and a bitmap elsewhere. */
export function Label(props: LabelProps): ReactNode {
  const { children, align, verticalAlign, lineHeight, size = 16, color, opacity, resolution, ...rest } = props
  const { fontFamily, fontWeight, fontStyle, dir, constantSize, offset, ...mesh } = rest
  const block = useTextBlock('Label', props, size)
  const ink = useInk(color)
  const pixels = check.positive('Label', 'resolution', resolution ?? (size < 8 ? 48 : size * 2))
  const font = useFont(props)
  const arrivals = useFontArrivals(font, block.text)
  const pageDirection = usePageStyle('direction', dir ? null : 'inherit')
  const flow = direction('Label', 'dir', dir ?? (pageDirection === 'rtl' ? 'rtl' : 'ltr'))
  const constant = check.boolean('Label', 'constantSize', constantSize ?? false)
  const [right, up] = pair('Label', 'offset', offset ?? [0, 0])

  const { picture, geometry } = useMemo(() => {
    void arrivals
    const picture = labelPicture(block, font, flow, pixels)
    const unit = (block.size / LAYOUT_SIZE) * (constant ? SPECK : 1)
    // The origin is placed on the text, not on the margin around it.
    const share = (ofText: number, side: number) => ofText + ((1 - 2 * ofText) * MARGIN * LAYOUT_SIZE) / side
    const { width, height } = picture
    return {
      picture,
      geometry: quad(width * unit, height * unit, share(block.left, width), share(block.above, height)),
    }
  }, [block, font, flow, pixels, constant, arrivals])
  const fitToView = useMemo(
    () => (constant || right || up ? inPixels(constant, right, up) : null),
    [constant, right, up],
  )
  const material = <Material picture={picture} color={ink} opacity={opacity} shading="unlit" side="double" />
  return (
    <Mesh {...mesh} billboard={mesh.billboard ?? true} fitToView={fitToView} geometry={geometry} material={material} />
  )
}

/** The same object for as long as the font is the same. */
function useFont({ fontFamily = DEFAULT_FAMILY, fontWeight = 'normal', fontStyle = 'normal' }: LabelProps): Font {
  const element = useScene((state) => state.element)
  const given = check.string('Label', 'fontFamily', fontFamily)
  const family = usePageStyle('font-family', dependsOnPage(given) ? given : null) ?? given
  return useMemo(
    () => ({
      family: validFamily(family),
      weight: weight('Label', 'fontWeight', fontWeight),
      style: style('Label', 'fontStyle', fontStyle),
      element,
    }),
    [family, fontWeight, fontStyle, element],
  )
}

import { useEffect, useMemo, useState, type ReactNode } from 'react'
import type { MeshProps } from '../../reconciler/elements/element-props.ts'
import { Material, Mesh } from '../../reconciler/elements/twins.ts'
import type { Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { quad } from '../picture/quad.ts'
import { useTextBlock, type TextBlockProps } from '../text/text-block.ts'
import { useInk } from '../text/use-ink.ts'
import { cssFont, labelPicture, LAYOUT_SIZE, MARGIN } from './label-picture.ts'

export interface LabelProps extends TextBlockProps, Omit<MeshProps, 'geometry' | 'material' | 'children'> {
  /** The font size, in units. Default: 16. */
  size?: number
  /** A CSS font family, or a list of them. Default: `system-ui, sans-serif`. */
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

/** Any text in a real font: `<text>` in SVG, its own characters in ASCII, and a bitmap elsewhere. */
export function Label(props: LabelProps): ReactNode {
  const { children, align, verticalAlign, lineHeight, size = 16, color, opacity, resolution, ...rest } = props
  const { fontFamily = 'system-ui, sans-serif', fontWeight = 'normal', fontStyle = 'normal', ...mesh } = rest
  const block = useTextBlock('Label', props, size)
  const ink = useInk(color)
  const pixels = check.positive('Label', 'resolution', resolution ?? (size < 8 ? 48 : size * 2))
  const font = useMemo(
    () => ({
      family: check.string('Label', 'fontFamily', fontFamily),
      weight: weight('Label', 'fontWeight', fontWeight),
      style: style('Label', 'fontStyle', fontStyle),
    }),
    [fontFamily, fontWeight, fontStyle],
  )
  const loads = useFontLoads(cssFont(font), block.text)
  const { picture, geometry } = useMemo(() => {
    void loads
    const picture = labelPicture(block, font, pixels)
    const unit = block.size / LAYOUT_SIZE
    // The origin is placed on the text, not on the margin around it.
    const share = (ofText: number, side: number) => ofText + ((1 - 2 * ofText) * MARGIN * LAYOUT_SIZE) / side
    const { width, height } = picture
    return {
      picture,
      geometry: quad(width * unit, height * unit, share(block.left, width), share(block.above, height)),
    }
  }, [block, font, pixels, loads])
  const material = <Material picture={picture} color={ink} opacity={opacity} shading="unlit" side="double" />
  return <Mesh {...mesh} billboard={mesh.billboard ?? true} geometry={geometry} material={material} />
}

/** Asks the page for the font, and counts the times that fonts have arrived since. */
function useFontLoads(font: string, text: string): number {
  const [loads, setLoads] = useState(0)
  useEffect(() => {
    const fonts = globalThis.document?.fonts
    if (!fonts) return
    const count = () => setLoads((before) => before + 1)
    fonts.addEventListener('loadingdone', count)
    // A font that fails to load leaves the fallback, which is already on show.
    fonts.load(font, text).catch(() => {})
    return () => fonts.removeEventListener('loadingdone', count)
  }, [font, text])
  return loads
}

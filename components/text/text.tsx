import { useMemo, type ReactNode } from 'react'
import type { MeshProps } from '../../reconciler/elements/element-props.ts'
import { Material, Mesh } from '../../reconciler/elements/twins.ts'
import type { Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import { layOutStrokes, withHitArea } from './lay-out-strokes.ts'
import { useTextBlock, type TextBlockProps } from './text-block.ts'
import { useInk } from './use-ink.ts'

export interface TextProps extends TextBlockProps, Omit<MeshProps, 'geometry' | 'children'> {
  /** The em, in units. Capitals are 0.7 of it. Default: 48. */
  size?: number
  /** Extra room between letters, as a multiple of `size`. Default: 0. */
  letterSpacing?: number
  /** The colour of the strokes. Default: that of the scene's material. */
  color?: Color
  /** CSS pixels. Default: 2. */
  strokeWidth?: number
}

/** Text in Lambent's own stroke font: lines in the x–y plane, the same on every backend. For printable ASCII. */
export function Text(props: TextProps): ReactNode {
  const { children, align, verticalAlign, lineHeight, size, letterSpacing, color, strokeWidth = 2, ...mesh } = props
  const block = useTextBlock('Text', props, size ?? 48)
  const ink = useInk(color)
  const spacing = check.finite('Text', 'letterSpacing', letterSpacing ?? 0)
  const isTarget = Object.keys(mesh).some((prop) => prop.startsWith('on') || prop === 'cursor')
  const geometry = useMemo(() => {
    const strokes = layOutStrokes(block, spacing)
    return new Geometry(isTarget ? withHitArea(strokes) : strokes)
  }, [block, spacing, isTarget])
  const material = mesh.material ?? <Material color={ink} strokeWidth={strokeWidth} />
  return <Mesh {...mesh} geometry={geometry} material={material} />
}

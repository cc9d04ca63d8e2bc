import { useMemo, type ReactNode } from 'react'
import type { LightProps } from '../reconciler/elements/element-props.ts'
import { Light } from '../reconciler/elements/twins.ts'
import * as check from '../src/errors/checks.ts'
import type { Color } from '../src/color/color.ts'
import type { Vec3Like } from '../src/geometry/vector.ts'
import { sunShadows, type SunShadowsOptions } from '../src/shadows/sun-shadows.ts'

export interface SunlightProps extends Omit<LightProps, 'type' | 'shadows' | 'sky' | 'ground'>, SunShadowsOptions {
  /** The way the light travels. Default: `[1, -1.5, -1]`, from above the left shoulder. */
  direction?: Vec3Like
  /** The colour that reaches every face, and so that of the shadows. Default: `#79819a`. */
  ambient?: Color
  /** The colour that the sun adds to a face turned squarely to it. Default: `#a39879`. */
  diffuse?: Color
}

/** A directional light under which meshes shadow each other and themselves. */
export function Sunlight({
  direction = [1, -1.5, -1],
  ambient = '#79819a',
  diffuse = '#a39879',
  softness,
  ...rest
}: SunlightProps): ReactNode {
  const shadows = useMemo(() => sunShadows({ softness }), [softness])
  check.direction('Sunlight', 'direction', direction)
  return (
    <Light {...rest} type="directional" direction={direction} ambient={ambient} diffuse={diffuse} shadows={shadows} />
  )
}

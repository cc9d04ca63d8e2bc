import { useMemo } from 'react'
import { Geometry } from '../../src/geometry/geometry.ts'
import type { ModelPart } from '../../src/loaders/model.ts'

/**
 * A geometry for each part of an SVG file that cannot be shown as it was loaded: it has a bevel, or another material,
 * which its gradients would multiply.
 */
export function useReshaped(parts: ModelPart[], bevel: number, isRepainted: boolean[]): (Geometry | undefined)[] {
  // As text, a list that is made anew in each render compares by what it holds.
  const flags = isRepainted.map(Number).join('')
  return useMemo(
    () =>
      parts.map((part, index) => {
        const geometry = part.reshape?.({ bevel, plain: flags[index] === '1' })
        return geometry && geometry !== part.geometry ? new Geometry().copy(geometry) : undefined
      }),
    [parts, bevel, flags],
  )
}

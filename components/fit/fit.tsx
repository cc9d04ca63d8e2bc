import { useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { Group } from '../../reconciler/elements/twins.ts'
import * as check from '../../src/errors/checks.ts'
import type { GroupNode } from '../../src/scene/group-node.ts'
import { Fitter } from './fitter.ts'
import type { FitShape } from './largest-scale.ts'

export interface FitProps {
  /** CSS pixels to keep clear at each edge of the view. Default: 16. */
  padding?: number | undefined
  /**
   * What is kept in view: a `sphere` around the children, which lets them turn any way; a `cylinder`, which lets them
   * turn about y; or their `box`, which fills the most. Default: `sphere`.
   */
  shape?: FitShape | undefined
  /** What to fit, of any size and at any place. Default: none. */
  children?: ReactNode
}

const shapes = check.oneOf('sphere', 'cylinder', 'box')

/** Scales and centres its children to fill the view, and again after a resize, a load or any other change of meshes. */
export function Fit(props: FitProps): ReactNode {
  const { padding = 16, shape = 'sphere', children } = props
  check.knownProps('Fit', props, ['padding', 'shape', 'children'])
  check.nonNegative('Fit', 'padding', padding)
  shapes('Fit', 'shape', shape)
  const outer = useRef<GroupNode>(null)
  const inner = useRef<GroupNode>(null)
  const [fitter] = useState(() => new Fitter())

  useLayoutEffect(() => {
    if (inner.current) fitter.room.noteRender(inner.current)
  })
  useFrame(
    (state) => outer.current && inner.current && fitter.update(outer.current, inner.current, state, shape, padding),
    // After the callbacks that pose the children and the camera, and before those that follow the result.
    { continuous: false, order: Number.MAX_SAFE_INTEGER },
  )
  return (
    <Group ref={outer}>
      <Group ref={inner}>{children}</Group>
    </Group>
  )
}

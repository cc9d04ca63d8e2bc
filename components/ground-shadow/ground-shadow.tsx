import { useRef, useState, type ReactNode } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { Group, Material, Mesh } from '../../reconciler/elements/twins.ts'
import type { FrameState } from '../../reconciler/frame-state.ts'
import { color as checkColor, type Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import type { GroupNode } from '../../src/scene/group-node.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import { Ground } from './ground.ts'

export interface GroundShadowProps {
  /** The y of the floor, in the children's units. Default: the lowest that they have been. */
  floor?: number | undefined
  /** How dark it is under the middle of something that rests on the floor, from 0 to 1. Default: 0.5. */
  opacity?: number | undefined
  /** Multiplies how far it spreads, from 0 to 4. Default: 1. */
  softness?: number | undefined
  /** Default: black. */
  color?: Color | undefined
  /** What casts it. Default: none. */
  children?: ReactNode
}

const softnessRange = check.numberIn(0, 4)

/** Lays a soft shadow of its children on an unseen floor beneath them. */
export function GroundShadow(props: GroundShadowProps): ReactNode {
  const { floor, opacity = 0.5, softness = 1, color = 'black', children } = props
  if (floor !== undefined) check.finite('GroundShadow', 'floor', floor)
  check.fraction('GroundShadow', 'opacity', opacity)
  softnessRange('GroundShadow', 'softness', softness)
  checkColor('GroundShadow', 'color', color)
  const holder = useRef<GroupNode>(null)
  const shadow = useRef<MeshNode>(null)
  const [ground] = useState(() => new Ground())

  const update = ({ scene }: FrameState) =>
    holder.current && shadow.current && ground.update(holder.current, shadow.current, scene, floor, softness)
  // Either side of <Fit>: one around this must find the shadow in place, and one inside it moves the children.
  useFrame(update, { continuous: false, order: Number.MAX_SAFE_INTEGER - 1 })
  useFrame(update, { continuous: false, order: Infinity })
  return (
    <>
      <Mesh
        ref={shadow}
        rotation={[-Math.PI / 2, 0, 0]}
        pickable={false}
        material={<Material color={color} opacity={opacity} shading="unlit" />}
      />
      <Group ref={holder}>{children}</Group>
    </>
  )
}

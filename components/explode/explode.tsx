import { useRef, type ReactNode, type RefObject } from 'react'
import { useScene } from '../../hooks/use-scene.ts'
import { useTween } from '../../hooks/use-tween.ts'
import type { GroupProps } from '../../reconciler/elements/element-props.ts'
import { Group } from '../../reconciler/elements/twins.ts'
import * as check from '../../src/errors/checks.ts'
import type { GroupNode } from '../../src/scene/group-node.ts'
import { createDebris, type Debris, type DebrisOptions } from './debris.ts'

export interface ExplodeProps extends GroupProps {
  /** The children explode as this turns true, and are whole again when it is false. Default: true. */
  active?: boolean
  /** What flies off. Default: the edges of a wireframe, and the faces of anything else. */
  pieces?: 'edges' | 'faces'
  /** Seconds until nothing is left. Default: 1.5. */
  duration?: number
  /** Units that the fastest piece flies. Default: the diagonal of the box around the children. */
  distance?: number
  /** Radians that the fastest piece turns. Default: 2π. */
  spin?: number
  /** The same seed gives the same explosion. Default: 0. */
  seed?: number
  /** Called when nothing is left. Default: none. */
  onComplete?(): void
}

const piecesCheck = check.oneOf('edges', 'faces')

/** Blows up the meshes inside it: every edge or face flies off, spins and fades. */
export function Explode(props: ExplodeProps): ReactNode {
  const { active = true, pieces, duration = 1.5, distance, spin, seed, onComplete, children, ...group } = props
  const whole = useRef<GroupNode>(null)
  const options = {
    pieces: pieces && piecesCheck('Explode', 'pieces', pieces),
    duration: check.nonNegative('Explode', 'duration', duration),
    distance: distance == null ? undefined : check.nonNegative('Explode', 'distance', distance),
    spin: check.finite('Explode', 'spin', spin ?? 2 * Math.PI),
    seed: check.finite('Explode', 'seed', seed ?? 0),
  }
  return (
    <Group {...group}>
      <Group ref={whole} visible={!active}>
        {children}
      </Group>
      {active && <Explosion whole={whole} onComplete={onComplete} {...options} />}
    </Group>
  )
}

interface ExplosionProps extends DebrisOptions, Pick<ExplodeProps, 'duration' | 'onComplete'> {
  whole: RefObject<GroupNode | null>
}

function Explosion({ whole, duration, onComplete, ...options }: ExplosionProps): ReactNode {
  const state = useScene()
  const holder = useRef<GroupNode>(null)
  const debris = useRef<Debris>(null)
  useTween({
    from: 0,
    to: 1,
    duration,
    easing: 'linear',
    onUpdate(progress) {
      if (!debris.current && whole.current) {
        debris.current = createDebris(whole.current, state, options)
        holder.current?.add(debris.current.group)
      }
      debris.current?.show(progress)
    },
    onComplete,
  })
  return <Group ref={holder} />
}

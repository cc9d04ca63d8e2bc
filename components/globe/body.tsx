import { useMemo, type ReactNode } from 'react'
import type { EventProps, SceneEvent } from '../../reconciler/events/types.ts'
import type { Rgba } from '../../src/color/color.ts'
import { circle } from '../../src/geometry/polyline.ts'
import { gradient } from '../../src/scene/ramps.ts'
import { CALM_TONE } from '../backgrounds/middle.ts'
import { glow } from './glow.ts'

interface BodyProps {
  radius: number
  palette: readonly Rgba[]
  draggable: boolean
}

/** How far the halo reaches, in radii. */
const HALO = 1.32

const RIM = /* @__PURE__ */ circle({ radius: 1, segments: 128 })

const stop = (event: SceneEvent) => event.stopPropagation()
/** What is on the far side cannot be pointed at through it. */
const SOLID: EventProps = { onClick: stop, onDoubleClick: stop, onPointerDown: stop, onPointerMove: stop }

/**
 * The ball and its halo. With no perspective, a disc through a ball's centre hides just what the ball would, and it is
 * one face where the ball would be a thousand.
 */
export function Body({ radius, palette, draggable }: BodyProps): ReactNode {
  const { ball, halo } = useMemo(() => {
    const tone = (share: number) => gradient(...palette)(share) as Rgba
    const [red, green, blue] = tone(0.72)
    return {
      ball: glow(
        (outwards) => tone(0.08 + 0.15 * outwards ** 2 + 0.22 * outwards ** 6 + 0.22 * outwards ** 30),
        [0.08, 0.42],
      ),
      halo: glow((outwards) => {
        const near = Math.min(1, ((1 - outwards) * HALO) / (HALO - 1))
        return [red, green, blue, 0.24 * near ** 2.2 + 0.3 * near ** 9]
      }),
    }
  }, [palette])
  return (
    <>
      <mesh layer={-2} position={[0, radius * 0.025, 0]} scale={radius * HALO}>
        <disc radius={1} segments={32} />
        <material shading="unlit" picture={halo} glyph=" " />
      </mesh>
      <mesh name="globe" scale={radius} cursor={draggable ? 'grab' : undefined} {...SOLID}>
        <disc radius={1} segments={128} />
        <material shading="unlit" picture={ball} glyph=" " />
      </mesh>
      {/* A picture may have holes, so it takes a plain face under it to hide an `<Html>`. */}
      <mesh position={[0, 0, -1]} scale={radius * 0.995}>
        <disc radius={1} segments={32} />
        <material shading="unlit" color={palette[0]} glyph=" " />
      </mesh>
      <mesh scale={radius}>
        <geometry {...RIM} />
        <material color={gradient(...palette)(CALM_TONE)} />
      </mesh>
    </>
  )
}

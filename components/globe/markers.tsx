import { useRef, type ReactNode } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { color as checkColor, type Color } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { circle } from '../../src/geometry/polyline.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import { checkCoordinates, type Coordinates } from './coordinates.ts'
import { Place } from './place.tsx'

export interface GlobeMarker {
  /** `[latitude, longitude]` in degrees. */
  location: Coordinates
  /** Multiplies its size. Default: 1. */
  size?: number
  /** Default: one that stands out from the land. */
  color?: Color
}

export function checkMarker(marker: GlobeMarker | Coordinates, index: number): GlobeMarker {
  const prop = `markers[${index}]`
  if (!(marker instanceof Object && 'location' in marker)) return { location: checkCoordinates('Globe', prop, marker) }
  return {
    location: checkCoordinates('Globe', `${prop}.location`, marker.location),
    size: check.nonNegative('Globe', `${prop}.size`, marker.size ?? 1),
    color: marker.color == null ? undefined : checkColor('Globe', `${prop}.color`, marker.color),
  }
}

interface MarkerProps extends Required<GlobeMarker> {
  ripple: Color
  /** Sets the ring around the spot apart from the land's dots. */
  ground: Color
  speed: number
  /** Where in its pulse it is at time 0, from 0 to 1. */
  phase: number
}

/** Seconds, at speed 1. */
const PULSE = 2.8

const RING = /* @__PURE__ */ circle({ radius: 1, segments: 24 })

/** A spot on the ground that sends out ripples. Its `size` is its radius in units. */
export function Marker({ location, size, color, ripple, ground, speed, phase }: MarkerProps): ReactNode {
  const wave = useRef<MeshNode>(null)
  useFrame(
    ({ time }) => {
      if (!wave.current?.material) return
      const pulses = (time * speed) / PULSE + phase
      const left = 1 - (pulses - Math.floor(pulses))
      wave.current.scale.fill(size * (4.4 - 3 * left * left))
      // In steps, since each opacity is a material of its own to a backend.
      wave.current.material.opacity = Math.round(left * 32) / 32
    },
    { continuous: false },
  )
  return (
    <Place location={location} altitude={0.1}>
      <mesh
        ref={wave}
        geometry={<geometry {...RING} />}
        material={<material color={ripple} strokeWidth={1.5} glyph=" " />}
      />
      <mesh
        position={[0, 0, 0.15]}
        scale={size * 1.5}
        geometry={<disc radius={1} segments={16} />}
        material={<material shading="unlit" color={ground} glyph=" " />}
      />
      <mesh
        position={[0, 0, 0.3]}
        scale={size}
        geometry={<disc radius={1} segments={16} />}
        material={<material shading="unlit" color={color} glyph="@" />}
      />
    </Place>
  )
}

import { useRef, useState, type ReactNode } from 'react'
import { useColors } from '../../hooks/use-colors.ts'
import { useScene } from '../../hooks/use-scene.ts'
import type { Rgba } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import type { GroupNode } from '../../src/scene/group-node.ts'
import { gradient } from '../../src/scene/ramps.ts'
import { Backdrop } from '../backgrounds/backdrop.tsx'
import { isDark } from '../backgrounds/shades.ts'
import { useBackground, type BackgroundProps } from '../backgrounds/use-background.ts'
import { Arcs, checkArc, type GlobeArc } from './arcs.tsx'
import { Body } from './body.tsx'
import { checkCoordinates, type Coordinates } from './coordinates.ts'
import { Land } from './land.tsx'
import { checkMarker, Markers, type GlobeMarker } from './markers.tsx'
import { GlobeRadius } from './place.tsx'
import { Facing, useFacing } from './use-facing.ts'

export interface GlobeProps extends BackgroundProps {
  /** Spots that pulse: each `[latitude, longitude]`, or `{ location, size, color }`. Default: none. */
  markers?: readonly (GlobeMarker | Coordinates)[]
  /** Routes with a light that travels along them: each `{ from, to, color }`. Default: none. */
  arcs?: readonly GlobeArc[]
  /** A place to fly to and stay at, as `[latitude, longitude]`. Default: none, and it spins. */
  focus?: Coordinates | null
  /** Its diameter, as a share of the view's shorter side. Default: 0.76, which leaves room for the halo. */
  size?: number
  /** Moves it right and up from the middle, in shares of the view's width and height. Default: `[0, 0]`. */
  offset?: readonly number[]
  /** Whether it paints the view behind it. Default: true. */
  backdrop?: boolean
  /** `<Place>` elements, or anything else that is to turn with it. Default: none. */
  children?: ReactNode
}

const NAME = 'Globe'
const OWN_PROPS = ['markers', 'arcs', 'focus', 'size', 'offset', 'backdrop', 'children']
const list = check.checkThat<never[]>(Array.isArray, 'an array')
const space = (y: number) => 0.1 * ((1 - y) / 2) ** 2

/** The Earth in dots, with markers and routes. It spins, and a drag turns it. Its own palette is `ocean`. */
export function Globe(props: GlobeProps): ReactNode {
  const background = useBackground(NAME, props, 'ocean', OWN_PROPS)
  const { colors, density, speed, interactive } = background
  const markers = list(NAME, 'markers', props.markers ?? []).map(checkMarker)
  const arcs = list(NAME, 'arcs', props.arcs ?? []).map(checkArc)
  const focus = props.focus == null ? null : checkCoordinates(NAME, 'focus', props.focus)
  const size = check.numberIn(0.01, 10)(NAME, 'size', props.size ?? 0.76)
  const offset = check.vectorOf<number[]>(2, 'two finite numbers, [x, y]')(NAME, 'offset', props.offset ?? [0, 0])
  const backdrop = check.boolean(NAME, 'backdrop', props.backdrop ?? true)

  const { width, height } = useScene((state) => state.size)
  const radius = (size * Math.min(width, height)) / 2 || 1
  const center = [offset[0] * width, offset[1] * height, 0]
  // With markers or arcs it is there to be looked at, and no text goes over it.
  const calm = background.calm && !props.markers && !props.arcs
  const palette = useColors(colors)
  const tones = gradient(...palette)
  const ink = inkFor(palette)
  const earth = useRef<GroupNode>(null)
  const [facing] = useState(() => new Facing())
  useFacing(facing, focus, radius, background, () => facing.orient(earth.current))

  return (
    <>
      <camera projection="orthographic" position={[0, 0, 2 * radius + Math.max(width, height)]} />
      {backdrop && <Backdrop tones={tones} shade={space} />}
      <group layer={-1} position={center}>
        <Body radius={radius} palette={palette} draggable={interactive} />
        <Land {...{ center, radius, calm, density, palette, facing }} />
        <group ref={earth}>
          {arcs.length > 0 && <Arcs {...{ arcs, radius, speed }} color={ink} track={tones(0.8) as Rgba} />}
          {markers.length > 0 && (
            <Markers {...{ markers, radius, speed }} color={ink} ripple={tones(1)} ground={tones(0.15)} />
          )}
          <GlobeRadius value={radius}>{props.children}</GlobeRadius>
        </group>
      </group>
    </>
  )
}

/** A step beyond the accent, away from the backdrop: nearly white on a dark globe, and deep on a light one. */
function inkFor(palette: readonly Rgba[]): number[] {
  const accent = palette[palette.length - 1].slice(0, 3)
  return accent.map((channel) => (isDark(palette) ? 0.66 + channel * 0.34 : channel * 0.6))
}

import { useMemo, type ReactNode } from 'react'
import { useColors } from '../../hooks/use-colors.ts'
import { useFrame } from '../../hooks/use-frame.ts'
import { color as checkColor, type Color, type Rgba } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import { checkCoordinates, pointAt, type Coordinates } from './coordinates.ts'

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

interface MarkersProps {
  markers: GlobeMarker[]
  radius: number
  /** Of a spot, and of its ripples, unless it has its own. */
  color: Color
  ripple: Color
  /** Sets a spot apart from the land's dots. */
  ground: Color
  speed: number
}

/** Seconds, at speed 1. */
const PULSE = 2.8
const SIDES = 20

/** Spots on the ground that send out ripples. However many there are, they are three meshes. */
export function Markers({ markers, radius, color, ripple, ground, speed }: MarkersProps): ReactNode {
  const layout = JSON.stringify(markers.map(({ location, size = 1 }) => [location[0], location[1], size]))
  const circles = useMemo(() => createCircles(JSON.parse(layout) as number[][], radius), [layout, radius])
  const colors = useColors(markers.map((marker) => marker.color ?? color))
  const rippleColors = useColors(markers.map((marker) => marker.color ?? ripple))
  // They lie so low that an `<Html occlude>` at the same place is not behind them.
  const borders = useMemo(() => createDiscs(circles, 1.5, 1 + 0.2 / radius), [circles, radius])
  const spots = useMemo(() => createDiscs(circles, 1, 1 + 0.4 / radius, colors), [circles, radius, colors])
  const ripples = useMemo(() => createRipples(circles), [circles])

  useFrame(({ time }) => spread(ripples, circles, rippleColors, (time * speed) / PULSE), { continuous: false })

  return (
    <>
      <mesh geometry={ripples} material={<material strokeWidth={1.5} glyph=" " />} />
      <mesh geometry={borders} material={<material shading="unlit" color={ground} glyph=" " />} />
      <mesh geometry={spots} material={<material shading="unlit" glyph="@" />} />
    </>
  )
}

/** For each corner of each spot, as x, y and z: the spot's centre, and the way from there to the corner. */
function createCircles(layout: number[][], radius: number) {
  const centers: number[] = []
  const spokes: number[] = []
  for (const [latitude, longitude, size] of layout) {
    const center = pointAt([latitude, longitude]).map((value) => value * radius)
    const east = pointAt([0, longitude + 90])
    const north = pointAt([latitude + 90, longitude])
    const reach = size * (2.4 + radius / 100)
    for (let side = 0; side < SIDES; side++) {
      const angle = (side / SIDES) * 2 * Math.PI
      centers.push(...center)
      spokes.push(...east.map((value, k) => (value * Math.cos(angle) + north[k] * Math.sin(angle)) * reach))
    }
  }
  return { count: layout.length, centers, spokes }
}

type Circles = ReturnType<typeof createCircles>

function createDiscs(
  { count, centers, spokes }: Circles,
  scale: number,
  lift: number,
  faceColors?: readonly Rgba[],
): Geometry {
  return new Geometry({
    vertices: centers.map((value, i) => value * lift + spokes[i] * scale),
    faces: Array.from({ length: count }, (_, disc) => Array.from({ length: SIDES }, (_, side) => disc * SIDES + side)),
    faceColors,
  })
}

function createRipples({ count, centers }: Circles): Geometry {
  const lines = Array.from({ length: count * SIDES }, (_, i) => [i, (i + 1) % SIDES ? i + 1 : i + 1 - SIDES]).flat()
  return new Geometry({ vertices: centers, lines, lineColors: new Float32Array(count * SIDES * 4) })
}

function spread(ripples: Geometry, { count, centers, spokes }: Circles, colors: readonly Rgba[], pulses: number): void {
  /** The share of its pulse that is still to come. The golden ratio keeps any number of them out of step. */
  const leftOf = (marker: number) => {
    const own = pulses + 0.3 + marker * 0.618
    return 1 - (own - Math.floor(own))
  }
  ripples.update((positions) => {
    for (let marker = 0, i = 0; marker < count; marker++) {
      const scale = 4.4 - 3 * leftOf(marker) ** 2
      for (const end = i + SIDES * 3; i < end; i++) positions[i] = centers[i] + spokes[i] * scale
    }
  })
  ripples.updateColors(({ lineColors }) => {
    for (let i = 0; lineColors && i < count * SIDES; i++) {
      const marker = Math.floor(i / SIDES)
      lineColors.set(colors[marker], i * 4)
      lineColors[i * 4 + 3] *= leftOf(marker)
    }
  })
}

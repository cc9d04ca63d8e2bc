import { vec3 } from 'gl-matrix'
import { useMemo, type ReactNode } from 'react'
import { useColors } from '../../hooks/use-colors.ts'
import { useFrame } from '../../hooks/use-frame.ts'
import { color as checkColor, type Color, type Rgba } from '../../src/color/color.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import type { Vec3 } from '../../src/geometry/vector.ts'
import { checkCoordinates, pointAt, type Coordinates } from './coordinates.ts'

export interface GlobeArc {
  /** `[latitude, longitude]` in degrees. */
  from: Coordinates
  to: Coordinates
  /** The colour of the light that travels along it. Default: the markers'. */
  color?: Color
}

export const checkArc = (arc: GlobeArc | null, index: number): GlobeArc => ({
  from: checkCoordinates('Globe', `arcs[${index}].from`, arc?.from),
  to: checkCoordinates('Globe', `arcs[${index}].to`, arc?.to),
  color: arc?.color == null ? undefined : checkColor('Globe', `arcs[${index}].color`, arc.color),
})

interface ArcsProps {
  arcs: GlobeArc[]
  radius: number
  /** Of an arc's light, and of its track. */
  color: Color
  track: Rgba
  speed: number
}

const SEGMENTS = 36
/** Seconds from one light to the next, at speed 1. */
const PERIOD = 4
/** A light's length, and how far its head goes in a period, in arcs. */
const TAIL = 0.45
const COURSE = 1.6
const TAIL_SEGMENTS = 12

/** Great circles that rise off the ground, each with a light that runs along it. */
export function Arcs({ arcs, radius, color, track, speed }: ArcsProps): ReactNode {
  const ends = JSON.stringify(arcs.map(({ from, to }) => [from, to]))
  const tracks = useMemo(() => createTracks(JSON.parse(ends) as Coordinates[][]), [ends])
  const colors = useColors(arcs.map((arc) => arc.color ?? color))
  const lights = useMemo(() => createLights(colors), [colors])

  useFrame(({ time }) => moveLights(lights, tracks, (time * speed) / PERIOD), { continuous: false })

  const width = Math.min(1.5, Math.max(1, radius / 240))
  return (
    <group scale={radius}>
      <mesh name="arcs" geometry={tracks} material={<material color={track} strokeWidth={width} />} />
      <mesh scale={1.003} geometry={lights} material={<material strokeWidth={width * 2.2} />} />
    </group>
  )
}

/** Joins each run of `segments + 1` vertices into a line. */
const linesOf = (count: number, segments: number) =>
  Array.from({ length: count * (segments + 1) }, (_, i) => (i % (segments + 1) ? [i - 1, i] : [])).flat()

function createTracks(ends: Coordinates[][]): Geometry {
  const vertices = ends.flatMap(([from, to]) => arcBetween(pointAt(from), pointAt(to)))
  return new Geometry({ vertices, lines: linesOf(ends.length, SEGMENTS) })
}

/** Each runs from its head to the end of its tail. */
function createLights(colors: readonly Rgba[]): Geometry {
  return new Geometry({
    vertices: new Float32Array(colors.length * (TAIL_SEGMENTS + 1) * 3),
    lines: linesOf(colors.length, TAIL_SEGMENTS),
    lineColors: colors.flatMap(([red, green, blue, alpha]) =>
      Array.from({ length: TAIL_SEGMENTS }, (_, i) => [red, green, blue, alpha * (1 - i / TAIL_SEGMENTS) ** 1.6]),
    ),
  })
}

/** What has not set off yet, or has arrived, waits at an end of the track. */
function moveLights(lights: Geometry, { positions: track }: Geometry, periods: number): void {
  lights.update((positions) => {
    for (let i = 0; i * 3 < positions.length; i++) {
      const arc = Math.floor(i / (TAIL_SEGMENTS + 1))
      // The golden ratio spreads any number of lights evenly through the period.
      const own = periods + 0.4 + arc * 0.618
      const share = (own - Math.floor(own)) * COURSE - (TAIL * (i % (TAIL_SEGMENTS + 1))) / TAIL_SEGMENTS
      const along = Math.max(0, Math.min(SEGMENTS - 1e-6, share * SEGMENTS))
      const at = (arc * (SEGMENTS + 1) + Math.floor(along)) * 3
      for (let k = 0; k < 3; k++)
        positions[i * 3 + k] = track[at + k] + (track[at + k + 3] - track[at + k]) * (along % 1)
    }
  })
}

/** The shortest way over a sphere of radius 1. A longer one rises higher. */
function arcBetween(from: Vec3, to: Vec3): Vec3[] {
  const angle = vec3.angle(from, to)
  const heading = vec3.scaleAndAdd([0, 0, 0], to, from, -Math.cos(angle))
  // From a place to its antipode any way is as short as another.
  if (vec3.length(heading) < 1e-6) vec3.cross(heading, from, Math.abs(from[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0])
  vec3.normalize(heading, heading)
  return Array.from({ length: SEGMENTS + 1 }, (_, i) => {
    const share = i / SEGMENTS
    const reach = 1 + Math.min(0.17, 0.14 * angle) * 4 * share * (1 - share)
    return from.map(
      (value, k) => (value * Math.cos(angle * share) + heading[k] * Math.sin(angle * share)) * reach,
    ) as Vec3
  })
}

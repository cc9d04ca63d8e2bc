import { useLayoutEffect } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { useGesture } from '../../hooks/use-gesture.ts'
import { seededRandom } from '../../src/geometry/random.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { Background } from '../backgrounds/use-background.ts'
import { RADIANS, type Coordinates } from './coordinates.ts'

/** Degrees a second, at speed 1. */
const SPIN = 4
/** Seconds. */
const FLIGHT = 1.4
/** Degrees. A drag stops short of the poles. */
const STEEPEST = 80

/** The place that faces the viewer, in degrees, as the globe spins, is dragged and flies to a focus. */
export class Facing {
  latitude = 0
  longitude = 0
  /** Where it is held, or `null` while it spins. */
  private focus: Coordinates | null = null
  /** What drags and flights have added to the focus, or to the spin. */
  private north = 0
  private east = 0
  /** Seconds until a flight has used those up. */
  private flight = 0
  private shown = false
  private refocused = false

  get flying(): boolean {
    return this.flight > 0
  }

  setFocus(focus: Coordinates | null): void {
    this.refocused ||= this.shown && String(focus) !== String(this.focus)
    this.focus = focus
  }

  turn(north: number, east: number): void {
    this.land()
    const limit = Math.max(STEEPEST, Math.abs(this.latitude))
    const latitude = Math.max(-limit, Math.min(limit, this.latitude + north))
    this.north += latitude - this.latitude
    this.latitude = latitude
    this.east += east
  }

  /** `spin` is where it would face with no focus and no drag. */
  advance(spin: Coordinates, seconds: number): void {
    const [latitude, longitude] = this.focus ?? spin
    if (this.refocused) {
      // It sets off from where it is, the short way round.
      this.north = this.latitude - latitude
      this.east = this.longitude - longitude - 360 * Math.round((this.longitude - longitude) / 360)
      this.flight = this.focus ? FLIGHT : 0
      this.refocused = false
    }
    if (this.flying && (this.flight -= seconds) <= 0) this.north = this.east = this.flight = 0
    this.latitude = latitude + this.north * this.left
    this.longitude = longitude + this.east * this.left
    this.shown = true
  }

  /** Turns a node that holds things placed by `pointAt`. */
  orient(node: SceneNode | null): void {
    if (!node) return
    node.rotation[0] = this.latitude * RADIANS
    node.rotation[1] = -this.longitude * RADIANS
  }

  /** The share of a flight that is still to come. */
  private get left(): number {
    const t = this.flying ? Math.min(1, this.flight / FLIGHT) : 1
    return t * t * t * (10 - 15 * t + 6 * t * t)
  }

  /** Ends a flight where it has got to. */
  private land(): void {
    this.north *= this.left
    this.east *= this.left
    this.flight = 0
  }
}

/** Brings `facing` up to date ahead of the other frame callbacks, and then calls `onTurn`. */
export function useFacing(
  facing: Facing,
  focus: Coordinates | null,
  radius: number,
  { speed, seed, interactive }: Background,
  onTurn: () => void,
): void {
  // The first seed opens on the Atlantic, and the others anywhere.
  const start = 360 * (seededRandom(seed)() - seededRandom(1)()) - 10
  useLayoutEffect(() => facing.setFocus(focus))
  useGesture({
    inertia: true,
    onDrag: interactive && (({ dx, dy }) => facing.turn(dy / radius / RADIANS, -dx / radius / RADIANS)),
  })
  useFrame(
    ({ time, clock, invalidate }, delta) => {
      // A clock that stands would never end a flight, so there it arrives at once.
      facing.advance([22, start - time * speed * SPIN], clock === 'running' ? delta : Infinity)
      if (facing.flying) invalidate()
      onTurn()
    },
    { continuous: speed !== 0, order: -1 },
  )
}

import { finite, oneOf } from '../../errors/checks.ts'
import type { Modifier } from '../define-shape.ts'

export interface TwistOptions {
  /** How far the high end turns against the low end, in radians, counter-clockwise. Default: π/2. */
  angle?: number
  /** What it turns around. Default: `y`. */
  axis?: 'x' | 'y' | 'z'
}

/** Wrings a shape around an axis. Its middle stays put. */
export function twist({ angle = Math.PI / 2, axis = 'y' }: TwistOptions = {}): Modifier {
  finite('twist', 'angle', angle)
  const along = 'xyz'.indexOf(oneOf('x', 'y', 'z')('twist', 'axis', axis))
  const u = (along + 1) % 3
  const v = (along + 2) % 3

  function modify(positions: Float32Array): void {
    let low = Infinity
    let high = -Infinity
    for (let i = along; i < positions.length; i += 3) {
      low = Math.min(low, positions[i])
      high = Math.max(high, positions[i])
    }
    if (low === high) return
    for (let i = 0; i < positions.length; i += 3) {
      const turn = angle * ((positions[i + along] - low) / (high - low) - 0.5)
      const a = positions[i + u]
      const b = positions[i + v]
      positions[i + u] = a * Math.cos(turn) - b * Math.sin(turn)
      positions[i + v] = a * Math.sin(turn) + b * Math.cos(turn)
    }
  }

  return Object.assign(modify, { key: `twist(${angle},${axis})` })
}

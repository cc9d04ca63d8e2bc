import type { Size } from '../../reconciler/frame-state.ts'
import type { Rgba } from '../../src/color/color.ts'
import type { Geometry } from '../../src/geometry/geometry.ts'
import type { LightNode } from '../../src/scene/light-node.ts'
import type { Ramp } from '../../src/scene/material.ts'
import { CALM_TONE, middleness } from './middle.ts'

/** Tints each facet in the middle that `lamps` light past the calm tone back to that tone. A unit is `cell` pixels. */
export function calmFacets(
  geometry: Geometry,
  lamps: (LightNode | null)[],
  ramp: Ramp,
  cell: number,
  size: Size,
): void {
  const { positions: p, triangles } = geometry
  const calm = ramp(CALM_TONE) as Rgba
  const accent = ramp(1) as Rgba
  geometry.updateColors(({ faceColors }) => {
    for (let face = 0; faceColors && face * 3 < triangles.length; face++) {
      const a = triangles[face * 3] * 3
      const b = triangles[face * 3 + 1] * 3
      const c = triangles[face * 3 + 2] * 3
      const x = (p[a] + p[b] + p[c]) / 3
      const y = (p[a + 1] + p[b + 1] + p[c + 1]) / 3
      const z = (p[a + 2] + p[b + 2] + p[c + 2]) / 3
      const normalX = cross(p, a + 1, b + 1, c + 1, 1)
      const normalY = cross(p, a + 2, b + 2, c + 2, -2)
      const normalZ = cross(p, a, b, c, 1)
      let tone = 0
      for (const lamp of lamps) {
        if (!lamp) continue
        const dx = lamp.position[0] - x
        const dy = lamp.position[1] - y
        const dz = lamp.position[2] - z
        const lengths = Math.sqrt((dx * dx + dy * dy + dz * dz) * (normalX ** 2 + normalY ** 2 + normalZ ** 2))
        tone += lamp.intensity * Math.max(0, (dx * normalX + dy * normalY + dz * normalZ) / lengths)
      }
      const excess = Math.max(0, Math.min(1, tone) - CALM_TONE) / (1 - CALM_TONE)
      // A facet reaches up to a cell from its centre.
      const kept = 1 - middleness(Math.max(0, Math.abs(x) - 1) * cell, Math.max(0, Math.abs(y) - 1) * cell, size)
      for (let channel = 0; channel < 3; channel++) {
        const rise = (accent[channel] - calm[channel]) * excess
        faceColors[face * 4 + channel] = rise > 0 ? (calm[channel] + rise * kept) / (calm[channel] + rise) : 1
      }
    }
  })
}

/** One component of (b − a) × (c − a), from the axis that the indices point at and the one `next` after it. */
const cross = (p: Float32Array, a: number, b: number, c: number, next: number) =>
  (p[b] - p[a]) * (p[c + next] - p[a + next]) - (p[b + next] - p[a + next]) * (p[c] - p[a])

import { defineShape } from '../define-shape.ts'
import { length } from './dimensions.ts'
import { revolve } from './revolve.ts'

export interface TetrahedronOptions {
  /** From the centre to each corner, in units. Default: 100. */
  radius?: number
}

/** Four equal triangles, with one corner straight up. */
export const tetrahedron = defineShape<TetrahedronOptions>('tetrahedron', { radius: 100 }, ({ radius }) => {
  const base = -length('tetrahedron', 'radius', radius) / 3
  const profile = [
    [0, base],
    [-base * Math.sqrt(8), base],
    [0, radius],
  ]
  return revolve('tetrahedron', profile, { segments: 3 })
})

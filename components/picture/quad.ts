import { Geometry } from '../../src/geometry/geometry.ts'

/** A rectangle in the x–y plane. `left` and `above` are the shares of it that lie left of the origin and above it. */
export function quad(width: number, height: number, left: number, above: number): Geometry {
  const x = -width * left
  const y = height * (above - 1)
  const vertices = [x, y, 0, x + width, y, 0, x + width, y + height, 0, x, y + height, 0]
  return new Geometry({ vertices, faces: [[0, 1, 2, 3]] })
}

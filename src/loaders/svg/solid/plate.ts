import { clamp, type Vec2 } from '../../../geometry/vector.ts'
import { createBuffers } from '../../../geometry/buffers.ts'
import { Geometry } from '../../../geometry/geometry.ts'
import { CREASE_ANGLE } from '../../../geometry/shapes/dimensions.ts'
import { entryOf } from '../map-entries.ts'
import type { Look } from '../paint/look.ts'
import type { Triangle } from './color-fit.ts'

export type ColorKind = 'faceColors' | 'vertexColors'

/** The geometry of one part, as it is put together: a solid whose back mirrors its front. It is given points with y down. */
export class Plate {
  private readonly positions: number[] = []
  private readonly triangles: number[] = []
  private readonly outlines: number[] = []
  private readonly faceStarts = [0]
  private readonly colors: number[] = []
  private readonly indices = new Map<Look | null, Map<Vec2, number>>()

  /** `heights` has how far the front stands from the middle at each point. */
  constructor(
    private readonly heights: Map<Vec2, number>,
    private readonly colorKind?: ColorKind,
  ) {}

  /** One face at the front and one at the back. The triangles run counter-clockwise were y up. */
  addFaces(triangles: Triangle[], look: Look): void {
    const fronts = triangles.map((triangle) => triangle.map((point) => this.indexOf(point, look)))
    // Turning y up reverses the front. A fan stays a fan if its order is reversed too.
    const backs = fronts.map((corners) => corners.map((index) => index + 1))
    this.addFace(fronts.map(([a, b, c]) => [a, c, b]).reverse(), look, triangles[0][0])
    this.addFace(backs, look, triangles[0][0])
  }

  /** The wall along a side that has the part on its left. */
  addWall(from: Vec2, to: Vec2, look: Look): void {
    const [a, b] = [this.indexOf(to, look), this.indexOf(from, look)]
    this.addFace(
      [
        [a, a + 1, b + 1],
        [a, b + 1, b],
      ],
      look,
      from,
    )
  }

  toGeometry(): Geometry {
    const topology = {
      triangles: new Uint32Array(this.triangles),
      faceStarts: new Uint32Array(this.faceStarts),
      outlines: new Uint8Array(this.outlines),
      lines: new Uint32Array(0),
    }
    const colors = this.colorKind && { [this.colorKind]: Float32Array.from(this.colors, (value) => clamp(value, 0, 1)) }
    return new Geometry(
      createBuffers(new Float32Array(this.positions), topology, { creaseAngle: CREASE_ANGLE, ...colors }),
    )
  }

  private addFace(triangles: number[][], look: Look, point: Vec2): void {
    const count = this.positions.length
    const sides = new Set(triangles.flatMap(([a, b, c]) => [a * count + b, b * count + c, c * count + a]))
    const isOutline = (from: number, to: number) => Number(!sides.has(to * count + from))
    for (const [a, b, c] of triangles) {
      this.triangles.push(a, b, c)
      this.outlines.push(isOutline(a, b) | (isOutline(b, c) << 1) | (isOutline(c, a) << 2))
    }
    this.faceStarts.push(this.outlines.length)
    if (this.colorKind === 'faceColors') this.colors.push(...look.colorAt(point))
  }

  /** A point's vertex at the front, which its twin at the back follows. With vertex colours, each look needs its own. */
  private indexOf(point: Vec2, look: Look): number {
    const key = this.colorKind === 'vertexColors' ? look : null
    const indices = entryOf(this.indices, key, () => new Map<Vec2, number>())
    return entryOf(indices, point, () => {
      const index = this.positions.length / 3
      const [x, y, z] = [point[0], 0 - point[1], this.heights.get(point) ?? 0]
      this.positions.push(x, y, z, x, y, -z)
      const color = key?.colorAt(point)
      if (color) this.colors.push(...color, ...color)
      return index
    })
  }
}

import { vec3 } from 'gl-matrix'
import { clamp } from '../../geometry/vector.ts'
import { SPACE } from '../characters.ts'
import { findSpans, type SpanGrid } from '../spans.ts'
import type { BufferFragment, DrawCall } from './draw-call.ts'
import type { RenderBuffer } from './render-buffer.ts'

/** Clips the triangles of one draw call, and runs its fragment shader over their cells. */
export class TriangleStage {
  private readonly buffer: RenderBuffer
  private readonly call: DrawCall
  private readonly vertices: number[][]
  private readonly grid: SpanGrid
  private readonly fragment = {
    varying: [] as number[],
    color: [1, 1, 1, 1] as BufferFragment['color'],
    glyph: '',
    discard: false,
    x: 0.5,
    y: 0.5,
    depth: 0.5,
    front: true,
  }

  /** Each of `vertices` is a clip-space position followed by varyings. */
  constructor(buffer: RenderBuffer, call: DrawCall, vertices: number[][]) {
    const { width, height } = buffer
    this.buffer = buffer
    this.call = call
    this.vertices = vertices
    this.grid = { width, height, scaleX: width, scaleY: height, spans: new Int32Array(height * 2) }
  }

  draw(first: number, second: number, third: number): void {
    const { fragment, grid, vertices } = this
    const triangle = [vertices[first], vertices[second], vertices[third]]
    const [a, b, c] = triangle.map(([x, y, , w]) => [x, y, w])
    // A corner's weight is proportional to (x, y, 1) · the cross product of the other two. That holds with perspective, and
    // for corners behind the eye, so clipping need carry no varyings.
    const edges = [vec3.cross([], b, c), vec3.cross([], c, a), vec3.cross([], a, b)]
    const turn = vec3.dot(a, edges[0])
    fragment.front = turn > 0
    if (!turn || !Number.isFinite(turn) || this.call.side === (fragment.front ? 'back' : 'front')) return
    const polygon = clip(triangle)
    if (polygon.length < 3 || !polygon.every((corner) => corner[3] > 0)) return
    if (fragment.front) polygon.reverse()
    const corners = Float64Array.from(polygon.flatMap(([x, y, , w]) => [(1 + x / w) / 2, (1 - y / w) / 2, 0]))
    const rows = findSpans(corners, 0, corners.length, grid)
    fragment.varying.length = triangle[0].length - 4
    for (let row = rows & 0xffff; row < rows >>> 16; row++)
      for (let column = grid.spans[row * 2]; column < grid.spans[row * 2 + 1]; column++)
        this.shadeCell(column, row, triangle, edges)
  }

  private shadeCell(column: number, row: number, triangle: number[][], edges: vec3[]): void {
    const { fragment, call } = this
    const { width, height, glyphs, colors, depths } = this.buffer
    const a = triangle[0]
    const b = triangle[1]
    const c = triangle[2]
    const x = ((fragment.x = column + 0.5) / width) * 2 - 1
    const y = 1 - ((fragment.y = row + 0.5) / height) * 2
    const towardB = edges[1][0] * x + edges[1][1] * y + edges[1][2]
    const towardC = edges[2][0] * x + edges[2][1] * y + edges[2][2]
    const total = edges[0][0] * x + edges[0][1] * y + edges[0][2] + towardB + towardC
    // In this form a value that all three share, such as a character code, comes through exactly.
    const blend = (i: number) => a[i] + ((b[i] - a[i]) * towardB + (c[i] - a[i]) * towardC) / total
    const cell = row * width + column
    const depthTest = call.depthTest ?? true
    fragment.depth = Math.fround((1 + blend(2) / blend(3)) / 2)
    if (depthTest && !(fragment.depth <= depths[cell])) return
    for (let i = 4; i < a.length; i++) fragment.varying[i - 4] = blend(i)
    fragment.color.fill(1)
    fragment.glyph = '#'
    fragment.discard = false
    call.fragment(fragment)
    if (fragment.discard) return
    if (depthTest) depths[cell] = fragment.depth
    glyphs[cell] = String(fragment.glyph ?? '').codePointAt(0) ?? SPACE
    for (let i = 0; i < 4; i++) colors[cell * 4 + i] = clamp(fragment.color[i] || 0, 0, 1)
  }
}

/** Cuts a polygon to the six planes of clip space. Only the positions of new corners mean anything. */
function clip(polygon: number[][]): number[][] {
  for (let plane = 0; plane < 6; plane++) {
    const inside = (corner: number[]) => corner[3] + (plane & 1 ? -1 : 1) * corner[plane >> 1]
    if (polygon.every((corner) => inside(corner) >= 0)) continue
    polygon = polygon.flatMap((from, i, corners) => {
      const to = corners[(i + 1) % corners.length]
      const here = inside(from)
      const there = inside(to)
      const kept = here >= 0 ? [from] : []
      if (here >= 0 !== there >= 0)
        kept.push([0, 1, 2, 3].map((k) => (from[k] * there - to[k] * here) / (there - here)))
      return kept
    })
  }
  return polygon.slice()
}

import type { Caster } from './casters.ts'
import type { Grid } from './grid.ts'

/** Samples along each side of a cell. */
export const SAMPLES = 2

/** Meshes as seen from below: the least y that they have over each sample of a grid. */
export class Underside {
  /** Above the floor, and infinite where there is nothing. It may be longer than the grid needs. */
  heights = new Float32Array(0)
  /** Samples in a row. */
  width = 0
  private grid!: Grid
  private floor = 0.5
  /** Each vertex's column, height and row. */
  private placed = new Float32Array(0)

  clear(grid: Grid, floor: number): void {
    this.grid = grid
    this.floor = floor
    this.width = grid.columns * SAMPLES
    const size = this.width * grid.rows * SAMPLES
    if (this.heights.length < size) this.heights = new Float32Array(size * 1.25)
    this.heights.fill(Infinity, 0, size)
  }

  add({ points, buffers }: Caster): void {
    if (this.placed.length < points.length) this.placed = new Float32Array(points.length)
    const { placed, floor } = this
    const { left, back, step } = this.grid
    for (let i = 0; i < points.length; i += 3) {
      placed[i] = ((points[i] - left) / step) * SAMPLES
      placed[i + 1] = points[i + 1] - floor
      placed[i + 2] = ((points[i + 2] - back) / step) * SAMPLES
    }
    const triangles = buffers?.topology.triangles ?? []
    for (let i = 0; i < triangles.length; i += 3) {
      this.addTriangle(triangles[i] * 3, triangles[i + 1] * 3, triangles[i + 2] * 3)
    }
  }

  // Runs for every triangle of whatever moves, hence offsets into one list, and scalars.
  private addTriangle(a: number, b: number, c: number): void {
    const { placed: p, heights, width } = this
    const abX = p[b] - p[a]
    const abZ = p[b + 2] - p[a + 2]
    const acX = p[c] - p[a]
    const acZ = p[c + 2] - p[a + 2]
    const area = abX * acZ - abZ * acX
    const left = Math.min(p[a], p[b], p[c])
    const right = Math.max(p[a], p[b], p[c])
    const back = Math.min(p[a + 2], p[b + 2], p[c + 2])
    const front = Math.max(p[a + 2], p[b + 2], p[c + 2])
    // What is upright, or thinner than a sample, could slip between them.
    if (Math.abs(area) <= Math.max(right - left, front - back)) {
      this.addEdge(a, b)
      this.addEdge(b, c)
      return this.addEdge(c, a)
    }
    for (let row = Math.round(back); row + 0.5 <= front; row++) {
      const z = row + 0.5 - p[a + 2]
      for (let column = Math.round(left); column + 0.5 <= right; column++) {
        const x = column + 0.5 - p[a]
        const towardsB = (x * acZ - z * acX) / area
        const towardsC = (z * abX - x * abZ) / area
        if (towardsB < -1e-6 || towardsC < -1e-6 || towardsB + towardsC > 1 + 1e-6) continue
        const height = p[a + 1] + (p[b + 1] - p[a + 1]) * towardsB + (p[c + 1] - p[a + 1]) * towardsC
        if (height < heights[row * width + column]) heights[row * width + column] = height
      }
    }
  }

  /** Marks the samples along an edge, but for its end, where the next edge starts. */
  private addEdge(from: number, to: number): void {
    const { placed: p, heights, width } = this
    const dx = p[to] - p[from]
    const dz = p[to + 2] - p[from + 2]
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dz))) || 1
    for (let i = 0; i < steps; i++) {
      const along = i / steps
      const at = ((p[from + 2] + dz * along) | 0) * width + ((p[from] + dx * along) | 0)
      const height = p[from + 1] + (p[to + 1] - p[from + 1]) * along
      if (height < heights[at]) heights[at] = height
    }
  }
}

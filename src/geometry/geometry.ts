import { toRgba, type Theme } from '../color/color.ts'
import { withWatcher, type Watcher } from '../memory/watchers.ts'
import { boundsOf, type Bounds } from './bounds.ts'
import { createBuffers, type GeometryBuffers, type GeometryColors } from './buffers.ts'
import { vertexNormalsOf } from './normals.ts'
import { readGeometry, type GeometryData } from './read-geometry.ts'

/** Vertices, faces and lines in typed arrays, which equal geometries share until one is edited. */
export class Geometry {
  /** The arrays as they are now. For backends: change them only through `update` and `updateColors`. */
  buffers: GeometryBuffers
  private original: GeometryBuffers
  private watchers: Watcher[] | null = null
  private theme: Theme | null | undefined = null

  constructor(source: GeometryData | GeometryBuffers = {}) {
    this.buffers = this.original = 'topology' in source ? source : readGeometry(source)
  }

  /** x, y, z for each vertex. Read only: write through `update`. */
  get positions(): Float32Array {
    return this.buffers.positions
  }

  /** Three vertex indices for each triangle. */
  get triangles(): Uint32Array {
    return this.buffers.topology.triangles
  }

  /** Two vertex indices for each line. */
  get lines(): Uint32Array {
    return this.buffers.topology.lines
  }

  /** A unit normal for each vertex. */
  get normals(): Float32Array {
    return vertexNormalsOf(this.buffers)
  }

  /** The number of polygons, before they were cut into triangles. */
  get faceCount(): number {
    return this.buffers.topology.faceStarts.length - 1
  }

  /** The box around the vertices, in the geometry's own space. */
  get bounds(): Readonly<Bounds> {
    return boundsOf(this.buffers)
  }

  /** Moves vertices. `positions` is writable and keeps earlier edits; `rest` is the untouched original. */
  update(edit: (positions: Float32Array, rest: Float32Array) => void): void {
    const buffers = this.ownBuffers()
    if (buffers.positions === this.original.positions) buffers.positions = buffers.positions.slice()
    buffers.normals = null
    if (buffers.pose) buffers.pose = undefined
    edit(buffers.positions, this.original.positions)
    buffers.positionsVersion++
    this.announce()
  }

  /** Rewrites the colour lists that the geometry was made with: RGBA, four numbers an item, which are then held to 0–1. */
  updateColors(edit: (colors: Readonly<GeometryColors>) => void): void {
    const colors = this.ownColors()
    edit(colors)
    clampColors(colors.faceColors)
    clampColors(colors.vertexColors)
    clampColors(colors.lineColors)
    this.announce()
  }

  /** Becomes `source` as it was before any edit, sharing its buffers. */
  copy(source: Geometry): this {
    if (source.original === this.original) return this
    this.buffers = this.original = source.original
    this.theme = null
    this.announce()
    return this
  }

  /** For a rig: shows buffers that it owns, and whose vertices it has just moved. */
  adopt(buffers: GeometryBuffers): void {
    this.buffers = buffers
    buffers.positionsVersion++
    this.announce()
  }

  /** Called for each frame that shows the geometry: later edits emit `changes`, and page colours follow `theme`. */
  prepare(changes: Watcher, theme: Theme | undefined): void {
    const { pageColors } = this.buffers
    if (this.theme !== theme && pageColors.length) {
      this.theme = theme
      // This is not announced: two views with a theme each would wake each other for ever.
      const colors = this.ownColors()
      for (const { list, index, css } of pageColors) colors[list]?.set(toRgba(css, theme), index * 4)
    }
    this.watchers = withWatcher(this.watchers, changes)
  }

  private ownBuffers(): GeometryBuffers {
    const { original } = this
    if (this.buffers === original) this.buffers = createBuffers(original.positions, original.topology, original)
    return this.buffers
  }

  /** The colour lists, about to be written to. */
  private ownColors(): GeometryColors {
    const buffers = this.ownBuffers()
    if (buffers.colorsVersion++ === 0) {
      buffers.faceColors &&= buffers.faceColors.slice()
      buffers.vertexColors &&= buffers.vertexColors.slice()
      buffers.lineColors &&= buffers.lineColors.slice()
    }
    return buffers
  }

  private announce(): void {
    if (this.watchers) for (const watcher of this.watchers) watcher.emit()
  }
}

/** Packed into bytes, a channel out of range would spill into the next, and an alpha just below 0 would come out opaque. */
function clampColors(colors: Float32Array | null): void {
  for (let i = 0; colors && i < colors.length; i++) colors[i] = colors[i] > 0 ? Math.min(1, colors[i]) : 0
}

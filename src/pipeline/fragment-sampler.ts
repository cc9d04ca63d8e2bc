import { boundsOf } from '../geometry/bounds.ts'
import { cornerNormalsOf, FACE_STRIDE, faceFramesOf } from '../geometry/normals.ts'
import { faceOfTriangle } from '../geometry/topology.ts'
import { clamp } from '../geometry/vector.ts'
import type { ShaderFragment } from '../scene/shader-material.ts'
import type { DrawItem } from './draw-item.ts'
import type { Frame } from './frame.ts'
import { Placement } from './placement.ts'
import { BACK, IN_SHADE, type Primitives } from './primitives.ts'
import { applyFog, light, Sample } from './shade.ts'
import { SurfaceMaps } from './surface-maps.ts'

/** How far past a triangle's side its vertex colours go on changing, as a share of its height. */
const MOST_BEYOND = 0.25

/**
 * The colour at any point of a `VARYING` face: smooth shading, vertex colours, textures, pictures and fragment shaders.
 * It goes back from the screen to the original triangle, so clipping and splitting need carry no attributes.
 */
export class FragmentSampler {
  /** Holds the colour after `at` or `atCorner`. */
  readonly sample = new Sample()
  /** The code point that a fragment shader chose there, or 0. */
  glyph = 0
  /** Where that was in the surface's picture, 0–1 from the top left. */
  u = 0.5
  v = 0.5
  /** Whether the selected triangle's colour changes only gradually, so that some points may be skipped. */
  isGradual = true
  maps: SurfaceMaps = new SurfaceMaps(this)
  /** Whether the selected triangle is lit as in a shadow. */
  inShade = false
  /** The selected triangle, and the face that it belongs to. */
  triangle = 0
  face = 0
  /** For each of its corners, the factors of x, y and 1 that give that corner's weight. */
  readonly edges = new Float64Array(9)
  /** The weights at the last point, and what they were multiplied by to make their sum 1. */
  readonly weights = new Float64Array(3)
  share = 0.5
  /** The size of a sample, in CSS pixels, over which textures are filtered. */
  pixelWidth = 0.5
  pixelHeight = 0.5

  private readonly placement = new Placement()
  private frame!: Frame
  private item: DrawItem | null = null
  private back = false
  private frames!: Float32Array
  private normals: Float32Array | null = null
  private x = 0.5
  private y = 0.5
  /** The corners as x·w, y·w and w. */
  private readonly corners = new Float64Array(9)
  private readonly mixed = new Float64Array(4)
  private readonly fragment: ShaderFragment = {
    color: [0.5, 0, 0, 0],
    glyph: '',
    position: [0.5, 0, 0],
    normal: [0.5, 0, 0],
    uv: [0.5, 0],
    varying: [0.5, 0, 0, 0],
    x: 0.5,
    y: 0.5,
    time: 0.5,
  }

  /** Call once a frame, before selecting. The scales are samples to a CSS pixel. */
  begin(frame: Frame, scaleX = 1, scaleY = 1): void {
    this.pixelWidth = 1 / scaleX
    this.pixelHeight = 1 / scaleY
    this.frame = frame
    this.item = null
  }

  select(primitives: Primitives, index: number): void {
    const item = this.frame.items[primitives.item[index]]
    this.selectTriangle(item, primitives.source[index], (primitives.flags[index] & BACK) !== 0)
    this.inShade = (primitives.flags[index] & IN_SHADE) !== 0
  }

  selectTriangle(item: DrawItem, triangle: number, back: boolean): void {
    const { positions: p, topology } = item.buffers
    const { corners, edges } = this
    if (item !== this.item) {
      this.item = item
      this.placement.set(item, this.frame.view)
      this.maps = this.maps.select(item)
      this.frames = faceFramesOf(item.buffers)
      this.normals = item.surface.smooth ? cornerNormalsOf(item.buffers) : null
    }
    this.triangle = triangle
    this.face = faceOfTriangle(topology, triangle)
    this.back = back
    const { shader, picture } = item.surface
    this.isGradual = !shader?.fragment && (!picture || !!picture.soft) && !this.maps.varies(this.face)
    const m = this.placement.toScreen
    for (let i = 0; i < 9; i++) {
      const at = topology.triangles[triangle * 3 + Math.floor(i / 3)] * 3
      const row = i % 3 === 2 ? 3 : i % 3
      corners[i] = m[row] * p[at] + m[4 + row] * p[at + 1] + m[8 + row] * p[at + 2] + m[12 + row]
    }
    // A corner's perspective-correct weight is proportional to (x, y, 1) · the cross product of the other two corners.
    for (let i = 0; i < 9; i++) {
      const a = ((Math.floor(i / 3) + 1) % 3) * 3
      const b = ((Math.floor(i / 3) + 2) % 3) * 3
      edges[i] =
        corners[a + ((i + 1) % 3)] * corners[b + ((i + 2) % 3)] -
        corners[a + ((i + 2) % 3)] * corners[b + ((i + 1) % 3)]
    }
  }

  /** Samples at a point of the screen, in CSS pixels. */
  at(x: number, y: number): Sample {
    this.x = x
    this.y = y
    this.weigh()
    if (this.item?.buffers.vertexColors && !this.maps.active) this.keepNearTriangle()
    return this.evaluate()
  }

  /** Samples at corner 0, 1 or 2 of the selected triangle. */
  atCorner(corner: number): Sample {
    const w = this.corners[corner * 3 + 2] || 1
    this.x = this.corners[corner * 3] / w
    this.y = this.corners[corner * 3 + 1] / w
    this.weights.fill(0)[corner] = 1
    this.share = 0
    return this.evaluate()
  }

  /** Whether `alphaTest` leaves a hole at a point of the screen. It runs no shader. */
  isCutAt(x: number, y: number): boolean {
    this.weighAt(x, y)
    this.tint()
    return this.sample.alpha < 0.5
  }

  /** Finds the `weights` at a point of the screen. */
  weighAt(x: number, y: number): void {
    this.x = x
    this.y = y
    this.weigh()
  }

  private weigh(): void {
    const { edges, weights, x, y } = this
    const a = edges[0] * x + edges[1] * y + edges[2]
    const b = edges[3] * x + edges[4] * y + edges[5]
    const c = edges[6] * x + edges[7] * y + edges[8]
    const share = (this.share = 1 / (a + b + c || 1))
    weights[0] = a * share
    weights[1] = b * share
    weights[2] = c * share
  }

  /**
   * A face is painted a little past its sides. For a sliver that is many times its width, and its colours would run wild there.
   * So a point that is too far out goes straight back towards the side that it has passed.
   */
  private keepNearTriangle(): void {
    const { edges, weights } = this
    const side = weights[0] < weights[1] ? (weights[0] < weights[2] ? 0 : 2) : weights[1] < weights[2] ? 1 : 2
    const excess = -MOST_BEYOND - weights[side]
    if (!(excess > 0)) return
    const step = excess / this.share / (edges[side * 3] ** 2 + edges[side * 3 + 1] ** 2)
    if (Number.isFinite(step)) this.weighAt(this.x + edges[side * 3] * step, this.y + edges[side * 3 + 1] * step)
  }

  /** Gives the sample the colour that it has before it is lit. */
  private tint(): void {
    const { buffers, surface } = this.item as DrawItem
    const { sample, mixed, maps, face } = this
    sample.setTint(buffers.faceColors, face)
    if (buffers.vertexColors) {
      this.mix(buffers.vertexColors, 4, buffers.topology.triangles)
      for (let i = 0; i < 4; i++) mixed[i] = clamp(mixed[i], 0, 1)
      sample.multiply(mixed)
      sample.alpha *= mixed[3]
    }
    if (maps.active && !surface.picture) maps.tint(sample, face)
  }

  private evaluate(): Sample {
    const item = this.item as DrawItem
    const { sample, placement, mixed, frames, normals, maps, face } = this
    const { buffers, surface } = item
    const { view } = this.frame
    this.tint()
    // What is cut out stays so, whatever a shader would make of it.
    if (surface.alphaTest > 0 && sample.alpha === 0) return sample
    if (normals) placement.placeNormal(sample, this.mix(normals, 3, null), 0, this.back)
    else placement.placeNormal(sample, frames, face * FACE_STRIDE, this.back)
    this.mix(buffers.positions, 3, buffers.topology.triangles)
    // A flat face is lit and fogged at its centroid, wherever it is sampled.
    placement.placePoint(sample, normals ? mixed : frames, normals ? 0 : face * FACE_STRIDE + 3)
    if (surface.picture) this.readPicture(item)
    else light(sample, surface, (this.inShade && item.lights.shadows?.lightsInShade) || item.lights, view)
    if (maps.active && !surface.picture) maps.emit(sample, face)
    applyFog(sample, surface, view)
    this.glyph = 0
    if (surface.shader?.fragment) this.runShader(item)
    return sample
  }

  /** Blends the three corners' entries of a list, which has one entry a vertex, or with no `vertices` one a corner. */
  private mix(list: Float32Array, size: number, vertices: Uint32Array | null): Float64Array {
    const { weights, mixed } = this
    const corner = this.triangle * 3
    const a = (vertices ? vertices[corner] : corner) * size
    const b = (vertices ? vertices[corner + 1] : corner + 1) * size
    const c = (vertices ? vertices[corner + 2] : corner + 2) * size
    for (let i = 0; i < size; i++)
      mixed[i] = list[a + i] * weights[0] + list[b + i] * weights[1] + list[c + i] * weights[2]
    return mixed
  }

  /** Filters bilinearly, weighted by alpha so that transparent texels lend no colour. */
  private readPicture({ surface, buffers }: DrawItem): void {
    const { sample, mixed } = this
    const { min, max } = boundsOf(buffers)
    this.u = (mixed[0] - min[0]) / (max[0] - min[0] || 1)
    this.v = (max[1] - mixed[1]) / (max[1] - min[1] || 1)
    const bitmap = surface.picture?.bitmap()
    let red = 0
    let green = 0
    let blue = 0
    let alpha = 0
    for (let i = 0; bitmap && i < 4; i++) {
      const { width, height, data } = bitmap
      const x = clamp(this.u * width - 0.5, 0, width - 1)
      const y = clamp(this.v * height - 0.5, 0, height - 1)
      const at = ((i & 2 ? Math.ceil(y) : y | 0) * width + (i & 1 ? Math.ceil(x) : x | 0)) * 4
      const weight = (i & 1 ? x % 1 : 1 - (x % 1)) * (i & 2 ? y % 1 : 1 - (y % 1)) * data[at + 3]
      red += data[at] * weight
      green += data[at + 1] * weight
      blue += data[at + 2] * weight
      alpha += weight
    }
    const share = alpha && 1 / (alpha * 255)
    sample.red *= red * share
    sample.green *= green * share
    sample.blue *= blue * share
    sample.alpha *= (alpha / 255) * surface.opacity
    sample.multiply(surface.diffuse)
  }

  private runShader({ surface: { shader }, varyings, uvs, buffers }: DrawItem): void {
    const { sample, fragment } = this
    const { color, position, normal, uv, varying } = fragment
    this.placement.placePoint(sample, this.mixed, 0)
    position[0] = sample.x
    position[1] = sample.y
    position[2] = sample.z
    normal[0] = sample.normalX
    normal[1] = sample.normalY
    normal[2] = sample.normalZ
    this.mix(uvs as Float32Array, 2, null)
    uv[0] = this.mixed[0]
    uv[1] = this.mixed[1]
    color[0] = sample.red
    color[1] = sample.green
    color[2] = sample.blue
    color[3] = sample.alpha
    const mixed = varyings && this.mix(varyings, 4, buffers.topology.triangles)
    for (let i = 0; i < 4; i++) varying[i] = mixed ? mixed[i] : 0
    fragment.glyph = ''
    fragment.x = this.x
    fragment.y = this.y
    fragment.time = this.frame.time
    shader?.fragment?.(fragment, shader.uniforms)
    for (let i = 0; i < 4; i++) color[i] = clamp(color[i] || 0, 0, 1)
    sample.setTint(color, 0)
    this.glyph = String(fragment.glyph ?? '').codePointAt(0) ?? 0
  }
}

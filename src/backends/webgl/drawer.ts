import { boundsOf } from '../../geometry/bounds.ts'
import { cornerNormalsOf, faceFramesOf } from '../../geometry/normals.ts'
import type { Frame } from '../../pipeline/frame.ts'
import { LIGHT_STRIDE, type LightSet } from '../../pipeline/light-set.ts'
import { tintsOf, type Part } from './batch.ts'
import { Clearance } from './clearance.ts'
import { declareUniforms, setUniforms, shadeCorners } from './custom-shader.ts'
import { ADDITIVE, OVER, REPLACE, type Device } from './device.ts'
import { elementsOf, FACES, POINTS } from './elements.ts'
import {
  ART,
  COLORS,
  ELEMENTS,
  EXTRAS,
  FEW_LIGHTS,
  FRAMES,
  LIGHTS,
  NORMALS,
  POSITIONS,
  sourceFor,
  TINTS,
  VALUE_COUNT,
} from './glsl.ts'
import type { Textures } from './textures.ts'

/** Firefox refuses to draw more than 30 million vertices in one call. */
const MOST_VERTICES = 24_000_000

/** A view is deep if it reaches this many times as far as it starts. */
const DEEP = 10_000

/** Faces around the eye are vast if they are this many times as large as the distance to the near plane. */
const VAST = 10_000

/** Draws one part at a time: chooses its program, and hands it its textures and uniforms. */
export class Drawer {
  /** Faces are set back by their slope times this many buffer pixels. */
  setback = 0
  private readonly device: Device
  private readonly textures: Textures
  /** The vectors of `_values` in the GLSL: eight for the view, seven for the part, then lights. */
  private readonly values = new Float32Array(VALUE_COUNT)
  private readonly eyeLights = new WeakMap<LightSet, Float32Array>()
  private readonly clearance = new Clearance()
  private frame!: Frame

  constructor(device: Device, textures: Textures) {
    this.device = device
    this.textures = textures
  }

  /** `width` and `height` are in buffer pixels. */
  begin(frame: Frame, width: number, height: number): void {
    const { view, items } = (this.frame = frame)
    const v = this.values
    // Depth spans only what there is to draw, with room for decals to come forward, and never passes the view's planes.
    let near = Infinity
    let far = -Infinity
    for (let i = 0; i < items.length; i++) {
      const { distance, radius } = items[i]
      let nearest = distance - radius
      if (nearest < radius / 16 && nearest < near && near > view.near && !view.orthographic) {
        this.clearance.measure(items[i], view)
        nearest = Math.max(nearest, this.clearance.distance)
      }
      near = Math.min(near, nearest)
      far = Math.max(far, distance + radius)
    }
    const room = (far - near + Math.abs(far)) / 8 + 1e-6
    near = Math.max(view.near, view.orthographic ? near - room : near * 0.9)
    const deep = !view.orthographic && far > near * DEEP
    far = Math.min(view.far, far + room)
    // _lens: x and y to clip space, then the factor and term that take a distance to clip z.
    v[0] = (2 * view.scale) / frame.width
    v[1] = (2 * view.scale) / frame.height
    // Usually clip z is about w less twice `near`, and at the corners of a huge floor rounding swamps that difference. A constant
    // clip z cannot be rounded. It costs one bit of depth, and leaves the far plane to the depth that the buffer is cleared to.
    v[2] = deep ? 0 : (view.orthographic ? 2 : far + near) / (far - near)
    v[3] = deep ? -near : (view.orthographic ? far + near : 2 * far * near) / (near - far)
    this.device.setClearDepth(deep && view.far < Infinity ? (1 - near / view.far) / 2 : 1)
    // _screen
    v[4] = width / 2
    v[5] = height / 2
    v[6] = view.orthographic ? 0 : 1
    v[7] = view.near
    // _fog
    for (let i = 0; i < 3; i++) v[8 + i] = view.fog ? view.fog[i] : 0
    v[11] = view.fogStart
    // _range
    v[12] = view.fog ? 1 / Math.max(1e-9, view.fogEnd - view.fogStart) : 0
    v[13] = view.horizon < Infinity ? view.horizon : -1
    v[14] = width / frame.width
    v[15] = this.device.snap
    // _clock, which ends with the setback of vast faces; then three rows of the matrix to the world.
    v[16] = frame.width
    v[17] = frame.height
    v[18] = frame.time
    for (let i = 0; i < 12; i++) v[20 + i] = view.eyeToWorld[(i % 4) * 4 + (i >> 2)]
  }

  /** In buffer pixels: half the width of a part's lines, or the largest radius that its points may have. */
  radiusOf({ kind, batch: { item, nearest } }: Part): number {
    const { view } = this.frame
    const { strokeWidth, pointSize } = item.surface
    const size = kind === POINTS ? pointSize * view.scaleAt(Math.max(view.near, nearest)) : strokeWidth
    return (size / 2) * this.values[14]
  }

  /** Draws all of a part, or with `end` those entries of the blend order. */
  draw(part: Part, start = 0, end = 0): void {
    const { device, values: v } = this
    const { batch, kind, features, count } = part
    const { surface, lights } = batch.item
    const { shader } = surface
    const slots = end ? end - start : count * batch.count
    // Enough sides to stay within a fifth of a pixel of a circle, but fewer in a crowd.
    const radius = kind === FACES ? 0 : this.radiusOf(part)
    const round = 2 * Math.ceil(Math.min(2.5 * Math.sqrt(radius) + 1, 32, 3 + 2e5 / (count * batch.count)))
    const sides = kind === POINTS ? Math.max(6, round) : radius > 1 ? round : 4
    // Every GPU draws lines one pixel wide by itself, from a third of the vertices.
    const native = kind !== FACES && kind !== POINTS && radius <= 0.5
    const vertices = kind === FACES ? 3 : native ? 2 : features.RINGS ? sides * 6 : (sides - 2) * 3
    for (let i = 0; i < 3; i++) {
      v[32 + i] = surface.specular[i]
      v[44 + i] = lights.ambient[i]
    }
    v[35] = surface.shininess
    // _style ends with the side that is culled: -1 for backs.
    v[36] = surface.metallic ? 1 : 0
    v[37] = surface.minSaturation
    v[38] = surface.minLightness
    v[39] = surface.side === 'front' ? -1 : surface.side === 'back' ? 1 : 0
    for (let i = 0; i < 4; i++) v[40 + i] = surface.stroke ? surface.stroke[i] : 0
    v[47] = lights.count
    // _run
    v[48] = batch.first
    v[49] = end ? 0 : count
    v[50] = vertices
    v[51] = sides
    // _size ends with the share of the fog's colour that is taken on.
    // Chunky pixels are not antialiased, so there a thin line or a small point fills one, rather than fade.
    const chunky = this.frame.pixelScale > 1
    v[52] = Math.max(chunky ? 0.5 : 0, (surface.strokeWidth / 2) * v[14])
    v[53] = (surface.pointSize / 2) * v[14] * this.frame.view.scale
    v[54] = chunky ? Math.SQRT1_2 : 0
    v[55] = surface.additive ? 0 : 1
    this.bindTextures(part)
    const lit = features.UNLIT || surface.shading === 'ambient' ? 0 : Math.min(lights.count, FEW_LIGHTS + 1)
    if (lit) this.passLights(lights)
    const vast = kind === FACES && this.isVast(part)
    v[19] = vast ? this.setback : 0
    const program = (part.programs[lit * 2 + +vast] ??= device.programFor(
      sourceFor({ ...features, VAST: vast }, lit, features.CUSTOM && shader ? declareUniforms(shader) : ''),
    ))
    device.use(program, v)
    if (features.CUSTOM && shader) setUniforms(device.gl, program, shader)
    // Lines and points fade when they are thinner than a pixel.
    const fades = kind !== FACES && (kind === POINTS || radius < 0.5)
    device.setBlending(surface.additive ? ADDITIVE : part.blended || fades ? OVER : REPLACE, !part.translucent)
    device.setOffset(kind === FACES ? this.setback : 0)
    for (let at = start * vertices, last = at + slots * vertices; at < last; at += MOST_VERTICES) {
      device.gl.drawArrays(native ? device.gl.LINES : device.gl.TRIANGLES, at, Math.min(MOST_VERTICES, last - at))
    }
  }

  private isVast({ batch, count }: Part): boolean {
    const { orthographic, near } = this.frame.view
    return !orthographic && batch.nearest < near && batch.radius > near * VAST * Math.sqrt(count)
  }

  private bindTextures({ batch, kind, features }: Part): void {
    const { textures, values: v, frame } = this
    const { buffers, surface, varyings } = batch.item
    const { topology, positionsVersion, colorsVersion } = buffers
    const tints = features.TINTS ? tintsOf(buffers, kind) : null
    textures.bindList(POSITIONS, buffers.positions, 3, positionsVersion)
    if (kind !== POINTS) textures.bindList(ELEMENTS, elementsOf(topology, kind), 4)
    if (features.POLYGONS) textures.bindList(FRAMES, faceFramesOf(buffers), 3, positionsVersion)
    else if (features.OUTLINES) textures.bindList(EXTRAS, elementsOf(topology, FACES), 4)
    if (features.SMOOTH) textures.bindList(NORMALS, cornerNormalsOf(buffers), 3, positionsVersion)
    if (tints) textures.bindList(TINTS, tints, 4, colorsVersion)
    if (features.COLORS && buffers.vertexColors) textures.bindList(COLORS, buffers.vertexColors, 4, colorsVersion)
    if (features.DATA && varyings) textures.bindList(EXTRAS, varyings, 4, positionsVersion)
    if (features.AT_CORNERS) textures.bindList(EXTRAS, shadeCorners(batch, frame), 4, frame.version)
    if (features.RAMP && surface.ramp) textures.bindList(ART, surface.ramp, 3)

    if (!features.PICTURE || !surface.picture) return
    textures.bindPicture(surface.picture)
    // _box: the top left corner, and the way to the opposite one.
    const { min, max } = boundsOf(buffers)
    v[56] = min[0]
    v[57] = max[1]
    v[58] = max[0] - min[0] || 1
    v[59] = min[1] - max[1] || 1
  }

  /** Takes the lights to eye space. */
  private passLights(lights: LightSet): void {
    const { direct, count } = lights
    const { worldToEye: m, version } = this.frame.view
    const many = count > FEW_LIGHTS
    const length = count * LIGHT_STRIDE
    let list = many ? this.eyeLights.get(lights) : this.values
    if (!list || list.length < length) this.eyeLights.set(lights, (list = new Float32Array(length)))
    for (let i = 0, to = many ? 0 : 60; i < length; i++, to++) {
      const row = i % LIGHT_STRIDE
      let value = row > 2 ? direct[i] : 0
      for (let k = 0; row < 3 && k < 4; k++) value += m[k * 4 + row] * direct[i - row + k]
      list[to] = value
    }
    if (many) this.textures.bindList(LIGHTS, list, 4, lights.version + version, length)
  }
}

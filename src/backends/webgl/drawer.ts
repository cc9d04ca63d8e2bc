import { edgesOf } from '../../geometry/topology.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { BlendOrder } from './blend-order.ts'
import { EDGES, FACES, POINTS } from './elements.ts'
import { PAIRS, QUADRUPLES, uploadList } from './gpu/lists.ts'
import type { Resources } from './gpu/resources.ts'
import { uploadAttribute, VERTEX_ARRAY, type VertexArray } from './gpu/vertex-array.ts'
import { INSTANCE_STRIDE, type Instances } from './instances.ts'
import { take, type Kits } from './kits/kits.ts'
import type { Part } from './part.ts'
import { setFog, setLighting } from './set-lighting.ts'
import { mesh, MESH_ATTRIBUTES } from './shaders/mesh.ts'
import { pulling } from './shaders/pulling.ts'
import { weldingOf } from './weld.ts'

/** Firefox refuses to draw more than 30 million vertices in one call. */
const MOST_VERTICES = 24_000_000

/** Draws one part at a time by its technique: hands the program its uniforms and its vertices. */
export class Drawer {
  /** Faces are set back by their slope times this many buffer pixels. */
  setback = 0
  private readonly resources: Resources
  private readonly instances: Instances
  private readonly kits: Kits
  private order: BlendOrder | null = null
  private frame!: Frame
  private pixelRatio = 0.5

  constructor(resources: Resources, instances: Instances, kits: Kits) {
    this.resources = resources
    this.instances = instances
    this.kits = kits
  }

  /** `width` is in buffer pixels. */
  begin(frame: Frame, width: number, order: BlendOrder | null): void {
    this.order = order
    this.frame = frame
    this.pixelRatio = width / frame.width
  }

  /** In buffer pixels: half the width of a part's lines, or the largest radius that its points may have. */
  radiusOf({ kind, batch: { item, nearest } }: Part): number {
    const { view } = this.frame
    const { strokeWidth, pointSize } = item.surface
    const size = kind === POINTS ? pointSize * view.scaleAt(Math.max(view.near, nearest)) : strokeWidth
    return (size / 2) * this.pixelRatio
  }

  /** Draws all of a part; or of a sorted one, the entries of the blend order from `start` up to `end`. */
  draw(part: Part, start = 0, end = part.count): void {
    const { resources, frame, kits, order } = this
    const { device } = resources
    const { gl } = device
    const { batch, kind, extensions } = part
    const { program, pulled, sorted, vast, hairlines, posing } = part.technique
    const { item } = batch
    const { surface } = item
    device.use(program)
    const verticesEach =
      kind === FACES
        ? 3
        : take(kits.extras).setStrokes(part, this.instances, frame, this.radiusOf(part), this.pixelRatio)
    mesh.uniforms.mirrored.set(item.mirrored)
    if (vast) take(kits.extras).vastFaces.uniforms.setback.set(this.setback)
    setFog(item, frame.view)
    if (part.lit) setLighting(resources, item, frame.view)
    for (let i = 0; i < extensions.length; i++) extensions[i].bind?.(item, frame, resources, program)
    posing?.bind?.(item, frame, resources, program)
    if (sorted && order) this.bindOrder(part, order)
    else if (pulled) this.bindMeshes(part)
    else this.bindAttributes(part, this.bindMeshes(part))
    if (pulled) this.bindLists(part, verticesEach)
    program.sendUniforms()

    // Lines and points fade when they are thinner than a pixel.
    const fades = kind === POINTS || (hairlines && this.radiusOf(part) < 0.5)
    const solid = part.byCoverage ? 'cover' : 'replace'
    device.setBlending(surface.additive ? 'add' : part.blended || fades ? 'over' : solid, !part.translucent)
    device.setSide(pulled ? 'double' : surface.side, item.mirrored)
    device.setOffset(kind === FACES ? this.setback : 0)
    const mode = hairlines ? gl.LINES : gl.TRIANGLES
    for (let at = start * verticesEach, last = end * verticesEach; at < last; at += MOST_VERTICES) {
      const count = Math.min(MOST_VERTICES, last - at)
      if (pulled) gl.drawArraysInstanced(mode, at, count, sorted ? 1 : batch.count)
      else gl.drawElementsInstanced(mode, count, gl.UNSIGNED_INT, at * 4, batch.count)
    }
  }

  /** Binds the part's vertex array, with an instance for each of its meshes. */
  private bindMeshes({ batch, technique }: Part): VertexArray {
    const { resources } = this
    const { data, version, length } = this.instances
    const array = resources.get(VERTEX_ARRAY, technique).handle
    const buffer = uploadAttribute(resources, data, QUADRUPLES, version, undefined, length)
    resources.device.setVertexArray(array.handle)
    for (let i = 0, offset = batch.first * INSTANCE_STRIDE; i < MESH_ATTRIBUTES.length; i++) {
      array.setAttribute(i, buffer, MESH_ATTRIBUTES[i], INSTANCE_STRIDE, offset, true)
      offset += MESH_ATTRIBUTES[i]
    }
    return array
  }

  private bindAttributes(part: Part, array: VertexArray): void {
    const { resources, frame } = this
    const { batch, kind, technique } = part
    const { streams: attributes, posing } = technique
    const { item } = batch
    const buffers = posing ? posing.restOf(item) : item.buffers
    const { topology } = buffers
    const welding = kind === FACES ? (technique.welding ??= weldingOf(buffers, item, frame, attributes)) : null
    array.setIndices(resources, welding?.indices ?? (kind === EDGES ? edgesOf(topology).vertices : topology.lines))
    for (let i = 0; i < attributes.length; i++) {
      const stream = attributes[i]
      const list = stream.read(item, frame) as Float32Array
      const version = stream.version?.(item, frame) ?? 0
      const buffer = uploadAttribute(resources, list, stream, version, welding?.entries?.[stream.per])
      array.setAttribute(MESH_ATTRIBUTES.length + i, buffer, stream.size)
    }
  }

  private bindOrder({ batch }: Part, order: BlendOrder): void {
    const { resources } = this
    const { device } = resources
    const { data, version, length } = this.instances
    device.setVertexArray(null)
    device.setSampler('meshes', uploadList(resources, data, QUADRUPLES, version, length))
    device.setSampler('order', uploadList(resources, order.entries, PAIRS, version, order.count * 2))
    mesh.uniforms.firstMesh.set(batch.first)
  }

  private bindLists({ batch: { item }, technique: { streams } }: Part, verticesEach: number): void {
    const { resources, frame } = this
    for (let i = 0; i < streams.length; i++) {
      const stream = streams[i]
      const list = stream.read(item, frame) as Float32Array
      resources.device.setSampler(stream.name, uploadList(resources, list, stream, stream.version?.(item, frame)))
    }
    pulling.uniforms.verticesEach.set(verticesEach)
    pulling.uniforms.showsFronts.set(item.surface.side !== 'back')
    pulling.uniforms.showsBacks.set(item.surface.side !== 'front')
  }
}

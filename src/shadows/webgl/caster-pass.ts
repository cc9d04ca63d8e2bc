import { mat4 } from 'gl-matrix'
import type { Posing } from '../../backends/webgl/extensions/extension.ts'
import type { Device } from '../../backends/webgl/gpu/device.ts'
import { QUADRUPLES } from '../../backends/webgl/gpu/lists.ts'
import type { Program } from '../../backends/webgl/gpu/program.ts'
import type { Resources } from '../../backends/webgl/gpu/resources.ts'
import { uploadAttribute, VERTEX_ARRAY } from '../../backends/webgl/gpu/vertex-array.ts'
import { casters as depthOnly } from '../../backends/webgl/shaders/casters.ts'
import { common } from '../../backends/webgl/shaders/common.ts'
import { MESH_ATTRIBUTES } from '../../backends/webgl/shaders/mesh.ts'
import { positions, type Stream } from '../../backends/webgl/streams.ts'
import type { GeometryBuffers } from '../../geometry/buffers.ts'
import { createMat4 } from '../../geometry/vector.ts'
import { grow } from '../../memory/grow.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { Caster, Sun } from '../sun.ts'

/** The numbers for each mesh. */
const STRIDE = 12
/** Firefox refuses to draw more than 30 million vertices in one call. */
const MOST_VERTICES = 24_000_000

interface Technique {
  readonly program: Program
  readonly streams: Stream[]
}

const techniques = /* @__PURE__ */ new WeakMap<Device, Map<Posing | undefined, Technique>>()

/** Draws the depth of all casters, in view or not, with one call for each geometry. */
export class CasterPass {
  private readonly groups = new Map<GeometryBuffers, Caster[]>()
  private matrices = new Float32Array(0)
  private version = 0

  draw(sun: Sun, fromSun: readonly number[], frame: Frame, resources: Resources): void {
    this.group(sun)
    const length = this.pack(sun, fromSun)
    const matrices = uploadAttribute(resources, this.matrices, QUADRUPLES, ++this.version, undefined, length)
    let first = 0
    for (const casters of this.groups.values()) {
      const array = resources.get(VERTEX_ARRAY, casters).handle
      const { item, buffers } = casters[0]
      const posing = (buffers.pose as { posing?: Posing } | undefined)?.posing
      const { device } = resources
      const { gl } = device
      const { program, streams } = techniqueFor(device, posing)
      const { triangles } = buffers.topology
      device.use(program)
      posing?.bind?.(item, frame, resources, program)
      program.sendUniforms()
      device.setVertexArray(array.handle)
      array.setIndices(resources, triangles)
      for (let row = 0; row < 3; row++) array.setAttribute(row, matrices, 4, STRIDE, first * STRIDE + row * 4, true)
      // These streams read nothing of a mesh but its buffers, which for a cut-out are not the item's.
      const source = casters[0] as Pick<DrawItem, 'buffers'> as DrawItem
      for (let i = 0; i < streams.length; i++) {
        const list = streams[i].read(source, frame) as Float32Array
        const buffer = uploadAttribute(resources, list, streams[i], streams[i].version?.(source, frame) ?? 0)
        array.setAttribute(MESH_ATTRIBUTES.length + i, buffer, streams[i].size)
      }
      for (let at = 0; at < triangles.length; at += MOST_VERTICES) {
        const count = Math.min(MOST_VERTICES, triangles.length - at)
        gl.drawElementsInstanced(gl.TRIANGLES, count, gl.UNSIGNED_INT, at * 4, casters.length)
      }
      first += casters.length
    }
  }

  private group({ casters }: Sun): void {
    const { groups } = this
    for (const group of groups.values()) group.length = 0
    for (let i = 0; i < casters.length; i++) {
      const group = groups.get(casters[i].buffers)
      if (group) group.push(casters[i])
      else groups.set(casters[i].buffers, [casters[i]])
    }
    for (const [buffers, group] of groups) if (group.length === 0) groups.delete(buffers)
  }

  /** Returns how many numbers it wrote. */
  private pack(sun: Sun, fromSun: readonly number[]): number {
    const matrices = (this.matrices = grow(this.matrices, sun.casters.length * STRIDE))
    let at = 0
    for (const casters of this.groups.values()) {
      for (let i = 0; i < casters.length; i++) {
        mat4.multiply(toMap, fromSun as number[], sun.matrixOf(casters[i].item) as number[])
        for (let k = 0; k < STRIDE; k++) matrices[at++] = toMap[(k & 3) * 4 + (k >> 2)]
      }
    }
    return at
  }
}

const toMap = /* @__PURE__ */ createMat4()

function techniqueFor(device: Device, posing: Posing | undefined): Technique {
  let known = techniques.get(device)
  if (!known) techniques.set(device, (known = new Map()))
  let technique = known.get(posing)
  if (!technique) {
    const streams = posing?.streamsOf({ attributes: [positions] }) ?? [positions]
    const shaders = posing ? [common, posing.shader, depthOnly] : [depthOnly]
    known.set(
      posing,
      (technique = { program: device.programFor({ shaders, switches: { SMOOTH: true }, streams }), streams }),
    )
  }
  return technique
}

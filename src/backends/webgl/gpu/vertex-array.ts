import { repack, type Packing } from './repack.ts'
import type { ResourceKind, Resources } from './resources.ts'

const BUFFER: ResourceKind<WebGLBuffer> = {
  create: (gl) => gl.createBuffer(),
  free: (gl, buffer) => gl.deleteBuffer(buffer),
}

export const VERTEX_ARRAY: ResourceKind<VertexArray> = {
  create: (gl) => new VertexArray(gl),
  free: (gl, array) => gl.deleteVertexArray(array.handle),
}

/** Where a call's attributes and indices come from. It must be bound to be changed, and changes only what differs. */
export class VertexArray {
  readonly handle: WebGLVertexArrayObject
  private readonly gl: WebGL2RenderingContext
  private readonly buffers: WebGLBuffer[] = []
  private readonly offsets: number[] = []
  private indices: WebGLBuffer | null = null

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl
    this.handle = gl.createVertexArray()
  }

  /** `size`, `stride` and `offset` count numbers. */
  setAttribute(
    location: number,
    buffer: WebGLBuffer,
    size: number,
    stride = size,
    offset = 0,
    perInstance = false,
  ): void {
    const { gl, buffers, offsets } = this
    if (buffers[location] === buffer && offsets[location] === offset) return
    buffers[location] = buffer
    offsets[location] = offset
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer)
    gl.enableVertexAttribArray(location)
    gl.vertexAttribPointer(location, size, gl.FLOAT, false, stride * 4, offset * 4)
    if (perInstance) gl.vertexAttribDivisor(location, 1)
  }

  setIndices(resources: Resources, indices: Uint32Array): void {
    const { gl } = this
    const buffer = resources.get(BUFFER, indices)
    if (this.indices !== buffer.handle) gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, (this.indices = buffer.handle))
    if (buffer.bytes) return
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW)
    resources.allocated(buffer, indices.byteLength)
  }
}

/** The buffer that holds the vectors of a list that `picks` names; or else all, of which only the first `length` numbers matter. */
export function uploadAttribute(
  resources: Resources,
  list: Float32Array,
  packing: Packing,
  version: number,
  picks?: Uint32Array,
  length = list.length,
): WebGLBuffer {
  const buffer = picks ? resources.get(BUFFER, picks, packing) : resources.get(BUFFER, list)
  if (buffer.version === version) return buffer.handle
  const { gl } = resources.device
  const { size } = packing
  const count = picks ? picks.length : length / size
  const again = buffer.bytes > 0
  const data = repack(list, packing, picks, count, size, again)
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer.handle)
  if (again) gl.bufferSubData(gl.ARRAY_BUFFER, 0, data, 0, count * size)
  else {
    gl.bufferData(gl.ARRAY_BUFFER, data, version ? gl.DYNAMIC_DRAW : gl.STATIC_DRAW)
    resources.allocated(buffer, data.byteLength)
  }
  buffer.version = version
  return buffer.handle
}

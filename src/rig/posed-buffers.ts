import type { GeometryBuffers } from '../geometry/buffers.ts'
import { deform, type Binding, type Vertices } from './deform.ts'

/** A part's vertices in one copy of a model. They are worked out when they are read, which a GPU that skins never does. */
export class PosedVertices {
  /** Set it when the palette or the weights have changed. */
  stale = true
  private vertices: Vertices | null = null
  private normals: Float32Array | null = null

  constructor(
    private readonly binding: Binding,
    private readonly palette: Float64Array,
    private readonly weights: Float64Array,
  ) {}

  read(): Vertices {
    const { binding } = this
    const vertices = (this.vertices ??= { positions: new Float32Array(binding.positions.length), normals: null })
    if (!this.stale) return vertices
    // An edit drops the normals, and the next pose brings them back.
    vertices.normals = this.normals ??= binding.normals && new Float32Array(binding.normals.length)
    deform(vertices, binding, this.palette, this.weights)
    this.stale = false
    return vertices
  }
}

/** Fields of each object, not of a class, so that a spread copies them. */
const ON_DEMAND: PropertyDescriptorMap & ThisType<{ vertices: PosedVertices }> = {
  positions: {
    enumerable: true,
    get() {
      return this.vertices.read().positions
    },
  },
  normals: {
    enumerable: true,
    get() {
      return this.vertices.read().normals
    },
    set(normals: Float32Array | null) {
      this.vertices.read().normals = normals
    },
  },
}

/** Buffers like `saved`, but for their vertices. A spread of them has no `pose`, which would soon be wrong for it. */
export function createPosedBuffers(saved: GeometryBuffers, vertices: PosedVertices): GeometryBuffers {
  const { positions: _positions, normals: _normals, ...shared } = saved
  const hidden = { vertices: { value: vertices }, pose: { value: undefined, writable: true } }
  return Object.defineProperties(shared, { ...hidden, ...ON_DEMAND }) as GeometryBuffers
}

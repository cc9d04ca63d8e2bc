import { invalidProp } from '../errors/lambent-error.ts'
import { createBuffers, type GeometryBuffers } from '../geometry/buffers.ts'
import { vertexNormalsOf } from '../geometry/normals.ts'
import { cornerUvsOf } from '../geometry/uvs.ts'
import type { ShaderMaterial, ShaderVertex } from './shader-material.ts'

/** A geometry after a vertex shader. */
export interface ShadedVertices {
  source: GeometryBuffers
  buffers: GeometryBuffers
  /** Four numbers a vertex. */
  varyings: Float32Array
  /** Two numbers a vertex. */
  uvs: Float32Array
}

const vertex: ShaderVertex = {
  position: [0, 0, 0],
  normal: [0, 0, 0],
  uv: [0, 0],
  varying: [0, 0, 0, 0],
  index: 0,
  time: 0,
}

/** Runs a material's vertex shader over `source`, reusing the memory of `previous` if it was made for the same. */
export function runVertexShader(
  material: ShaderMaterial,
  source: GeometryBuffers,
  time: number,
  previous: ShadedVertices | null,
): ShadedVertices {
  const count = source.positions.length / 3
  const shaded =
    previous?.source === source && previous.buffers.vertexColors === source.vertexColors
      ? previous
      : {
          source,
          buffers: createBuffers(source.positions.slice(), source.topology, { ...source, normals: null }),
          varyings: new Float32Array(count * 4),
          uvs: source.uvs ?? vertexUvsOf(source),
        }
  const { buffers, varyings, uvs } = shaded
  const normals = vertexNormalsOf(source)
  vertex.time = time
  for (let index = 0; index < count; index++) {
    for (let axis = 0; axis < 3; axis++) {
      vertex.position[axis] = source.positions[index * 3 + axis]
      vertex.normal[axis] = normals[index * 3 + axis]
    }
    vertex.uv[0] = uvs[index * 2]
    vertex.uv[1] = uvs[index * 2 + 1]
    vertex.varying.fill(0)
    vertex.index = index
    material.vertex?.(vertex, material.uniforms)
    if (!Number.isFinite(vertex.position[0] + vertex.position[1] + vertex.position[2])) {
      throw invalidProp(
        'shader',
        'vertex',
        material.vertex,
        `one that writes finite positions, not [${vertex.position.join(', ')}]`,
      )
    }
    buffers.positions.set(vertex.position, index * 3)
    varyings.set(vertex.varying, index * 4)
  }
  buffers.positionsVersion++
  buffers.faceColors = source.faceColors
  buffers.lineColors = source.lineColors
  buffers.colorsVersion = source.colorsVersion
  return shaded
}

function vertexUvsOf(buffers: GeometryBuffers): Float32Array {
  const { triangles } = buffers.topology
  const uvs = new Float32Array((buffers.positions.length / 3) * 2)
  cornerUvsOf(buffers).forEach((value, i) => (uvs[triangles[i >> 1] * 2 + (i & 1)] = value))
  return uvs
}

import { boolean, callback, integerIn, oneOf } from '../../errors/checks.ts'
import { invalidProp, isList } from '../../errors/lambent-error.ts'
import type { DrawCall, IndexedDrawCall } from './draw-call.ts'
import { RenderBuffer } from './render-buffer.ts'
import { TriangleStage } from './triangle-stage.ts'

/** Draws each three vertices as a triangle. */
export function drawArrays(buffer: RenderBuffer, call: DrawCall): void {
  const count = countVertices('drawArrays', buffer, call)
  if (count % 3) throw invalidProp('drawArrays', 'vertices', call.vertices, `whole triangles, not ${count} vertices`)
  const stage = new TriangleStage(buffer, call, shadeVertices(call, count))
  for (let i = 0; i < count; i += 3) stage.draw(i, i + 1, i + 2)
}

/** Draws the triangles that `indices` lists, so that they can share vertices. */
export function drawElements(buffer: RenderBuffer, call: IndexedDrawCall): void {
  const count = countVertices('drawElements', buffer, call)
  const { indices } = call
  if (!isList(indices) || indices.length % 3)
    throw invalidProp('drawElements', 'indices', indices, 'three for each triangle')
  const index = integerIn(0, count - 1)
  for (let i = 0; i < indices.length; i++) index('drawElements', `indices[${i}]`, indices[i])
  const stage = new TriangleStage(buffer, call, shadeVertices(call, count))
  for (let i = 0; i < indices.length; i += 3) stage.draw(indices[i], indices[i + 1], indices[i + 2])
}

/** Also checks all that both calls take. */
function countVertices(name: string, buffer: RenderBuffer, call: DrawCall): number {
  if (!(buffer instanceof RenderBuffer)) throw invalidProp(name, 'buffer', buffer, 'the result of createRenderBuffer')
  const stride = integerIn(1)(name, 'stride', call.stride)
  if (!isList(call.vertices) || call.vertices.length % stride)
    throw invalidProp(name, 'vertices', call.vertices, `a list with ${stride} numbers for each vertex`)
  callback(name, 'vertex', call.vertex)
  callback(name, 'fragment', call.fragment)
  boolean(name, 'depthTest', call.depthTest ?? true)
  oneOf('front', 'back', 'double')(name, 'side', call.side ?? 'double')
  return call.vertices.length / stride
}

/** For each vertex its clip-space position, then its varyings. */
function shadeVertices(call: DrawCall, count: number): number[][] {
  const { vertices, stride } = call
  const position: [number, number, number, number] = [0, 0, 0, 1]
  const vertex = { attributes: [] as number[], position, varying: [] as number[], index: 0 }
  return Array.from({ length: count }, (_, index) => {
    for (let i = 0; i < stride; i++) vertex.attributes[i] = vertices[index * stride + i]
    vertex.position.fill(0)[3] = 1
    vertex.varying.length = 0
    vertex.index = index
    call.vertex(vertex)
    return vertex.position.concat(vertex.varying)
  })
}

// Compressed glTF documents, made by the formats' own encoders.
import draco3d from 'draco3dgltf'
import { MeshoptEncoder } from 'meshoptimizer/encoder'
import { bytesOf, glb, join } from './fixtures.ts'

export interface Surface {
  positions: Float32Array
  /** RGBA bytes. */
  colors: Uint8Array
  indices: Uint32Array
}

const [draco] = await Promise.all([draco3d.createEncoderModule(), MeshoptEncoder.ready])

function describe({ positions, indices }: Surface, extension: string, fields: object = {}) {
  const count = positions.length / 3
  return {
    asset: { version: '2.0' },
    extensionsUsed: [extension],
    extensionsRequired: [extension],
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, COLOR_0: 1 }, indices: 2, ...fields }] }],
    accessors: [
      { type: 'VEC3', componentType: 5126, count },
      { type: 'VEC4', componentType: 5121, count, normalized: true },
      { type: 'SCALAR', componentType: 5125, count: indices.length },
    ],
  }
}

export function withDraco(surface: Surface, method: 'EDGEBREAKER' | 'SEQUENTIAL' = 'EDGEBREAKER') {
  const { positions, colors, indices } = surface
  const [encoder, builder, mesh, output] = [
    new draco.Encoder(),
    new draco.MeshBuilder(),
    new draco.Mesh(),
    new draco.DracoInt8Array(),
  ]
  builder.AddFacesToMesh(mesh, indices.length / 3, indices)
  const attributes = {
    POSITION: builder.AddFloatAttribute(mesh, draco.POSITION, positions.length / 3, 3, positions),
    COLOR_0: builder.AddUInt8Attribute(mesh, draco.COLOR, colors.length / 4, 4, colors),
  }
  encoder.SetEncodingMethod(draco[`MESH_${method}_ENCODING`])
  const binary = Uint8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, output) }, (_, at) =>
    output.GetValue(at),
  )
  const extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes } }
  const json = {
    ...describe(surface, 'KHR_draco_mesh_compression', { extensions }),
    buffers: [{ byteLength: binary.length }],
    bufferViews: [{ buffer: 0, byteLength: binary.length }],
  }
  return { json, binary }
}

export function withMeshopt(surface: Surface, extension = 'EXT_meshopt_compression') {
  const lists = [
    [surface.positions, 12, 'ATTRIBUTES'],
    [surface.colors, 4, 'ATTRIBUTES'],
    [surface.indices, 4, 'TRIANGLES'],
  ] as const
  let binary = new Uint8Array()
  const bufferViews = lists.map(([list, byteStride, mode]) => {
    const count = list.byteLength / byteStride
    const bytes = MeshoptEncoder.encodeGltfBuffer(
      bytesOf(list),
      count,
      byteStride,
      mode,
      extension.startsWith('KHR') ? 1 : 0,
    )
    const stretch = { buffer: 0, byteOffset: binary.length, byteLength: bytes.length, byteStride, count, mode }
    binary = join(binary, bytes)
    return { buffer: 1, byteLength: list.byteLength, extensions: { [extension]: stretch } }
  })
  const json = describe(surface, extension)
  const accessors = json.accessors.map((accessor, bufferView) => ({ ...accessor, bufferView }))
  const fallback = { byteLength: surface.positions.byteLength * 4, extensions: { [extension]: { fallback: true } } }
  return { json: { ...json, accessors, bufferViews, buffers: [{ byteLength: binary.length }, fallback] }, binary }
}

export const toGlb = ({ json, binary }: { json: object; binary: Uint8Array }) => glb(json, binary)

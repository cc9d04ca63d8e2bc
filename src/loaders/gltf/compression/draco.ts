import type { DataType, Decoder, DecoderModule, Mesh } from 'draco3d'
import { LambentError } from '../../../errors/lambent-error.ts'
import { spell } from '../../limits.ts'
import { decodeDataUrl } from '../../source/data-url.ts'
import { toTable, widthOf, type Table } from '../accessors.ts'
import type { Buffers } from '../buffers.ts'
import type { GltfJson } from '../gltf-json.ts'
import type { Primitive } from '../list-primitives.ts'
import { readDracoCounts } from './draco-header.ts'
import type { Compression } from './extensions.ts'
import { loadDecoder } from './web-assembly.ts'

/** What a primitive's compressed data holds. */
export interface DracoMesh {
  indices: Uint32Array
  /** By the attribute's name. */
  tables: Map<string, Table>
}

type Compressed = Primitive & { draco: Compression }

/** Decodes the primitives of one file. They share an instance of the decoder, whose memory goes with the load. */
export async function decodeDraco(json: GltfJson, buffers: Buffers, primitives: Compressed[]) {
  const meshes = new Map<Primitive, DracoMesh>()
  let draco: DecoderModule | undefined
  for (const primitive of primitives) {
    const { fields, path } = primitive.draco
    const bytes = await buffers.readView(fields.bufferView, `${path}.bufferView`)
    checkCounts(json, primitive, bytes)
    draco ??= await loadDecoder(json, 'Draco', path, startDecoder)
    try {
      meshes.set(primitive, decodeMesh(json, draco, primitive, bytes))
    } catch (error) {
      throw error instanceof LambentError ? error : damaged(json, path)
    }
  }
  return meshes
}

const damaged = (json: GltfJson, path: string) =>
  json.file.error('its Draco data is damaged. Export the model again', `at ${path}`)

/** The accessors' counts are within the limits, so the data may not claim more. Encoders do split vertices without saying so. */
function checkCounts(
  json: GltfJson,
  { draco, attributes, vertexCount, cornerCount }: Compressed,
  bytes: Uint8Array,
): void {
  const counts = readDracoCounts(bytes)
  if (!counts) throw damaged(json, draco.path)
  const { triangles, vertices } = counts
  if (triangles * 3 > cornerCount || vertices > Math.max(vertexCount, cornerCount)) {
    const claim = `${spell(triangles)} triangles and ${spell(vertices)} vertices`
    throw json.file.error(`its Draco data claims ${claim}, more than its accessors count`, `at ${draco.path}`)
  }
  let numbers = triangles * 3
  for (const index of attributes.values()) {
    numbers += Math.max(vertices, vertexCount) * widthOf(json.entry('accessors', index, draco.path).type)
  }
  json.file.countBytes(numbers * 4, `at ${draco.path}`)
}

let compiled: Promise<WebAssembly.Module> | undefined

async function startDecoder(): Promise<DecoderModule> {
  const { createDecoder, wasmUrl } = await import('#draco')
  const module = await (compiled ??= WebAssembly.compile(decodeDataUrl(wasmUrl) as BufferSource))
  return new Promise((resolve, reject) => {
    createDecoder({
      instantiateWasm: (imports, receive) => void WebAssembly.instantiate(module, imports).then(receive, reject),
      // What it would print, it also throws.
      printErr() {},
    }).then(resolve, reject)
  })
}

function decodeMesh(json: GltfJson, draco: DecoderModule, primitive: Compressed, bytes: Uint8Array): DracoMesh {
  const { fields, path } = primitive.draco
  const [decoder, buffer, mesh] = [new draco.Decoder(), new draco.DecoderBuffer(), new draco.Mesh()]
  buffer.Init(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length), bytes.length)
  if (!decoder.DecodeBufferToMesh(buffer, mesh).ok()) throw damaged(json, path)
  const indices = copyOut(draco, Uint32Array, mesh.num_faces() * 3, (size, at) =>
    decoder.GetTrianglesUInt32Array(mesh, size, at),
  )
  const tables = new Map<string, Table>()
  for (const [name, index] of primitive.attributes) {
    const id = (fields.attributes as Record<string, unknown> | undefined)?.[name]
    if (id !== undefined)
      tables.set(name, readAttribute(json, draco, decoder, mesh, index, id, `${path}.attributes.${name}`))
  }
  for (const object of [mesh, buffer, decoder]) draco.destroy(object)
  return { indices, tables }
}

function readAttribute(
  json: GltfJson,
  draco: DecoderModule,
  decoder: Decoder,
  mesh: Mesh,
  index: number,
  id: unknown,
  path: string,
): Table {
  const { type, componentType, normalized } = json.entry('accessors', index, path)
  const attribute = decoder.GetAttributeByUniqueId(mesh, json.whole(id, path))
  const width = widthOf(type)
  if (!(attribute as { ptr?: number }).ptr || attribute.num_components() !== width) {
    throw json.fault(path, id, `the id of a ${type} attribute in the Draco data`)
  }
  // Asked for floats, the decoder would scale whole numbers or not by a flag of its own, and the accessor's is what counts.
  const [Items, dataType]: [typeof Float32Array | typeof Int32Array, DataType] =
    componentType === FLOAT ? [Float32Array, draco.DT_FLOAT32] : [Int32Array, draco.DT_INT32]
  const stored = copyOut<Float32Array | Int32Array>(draco, Items, mesh.num_points() * width, (size, at) =>
    decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, dataType, size, at),
  )
  return toTable(stored, width, componentType, normalized === true)
}

const FLOAT = 5126

/** Has the decoder fill a list of 32-bit numbers in its own memory, and copies that. */
function copyOut<List>(
  draco: DecoderModule,
  Items: new (buffer: ArrayBuffer) => List,
  count: number,
  fill: (size: number, at: number) => unknown,
): List {
  const size = count * 4
  const at = draco._malloc(size)
  if (!at || !fill(size, at)) throw new RangeError('The decoder gave no data.')
  const list = new Items(draco.HEAPU8.slice(at, at + size).buffer)
  draco._free(at)
  return list
}

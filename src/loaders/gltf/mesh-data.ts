import type { Accessors, Table } from './accessors.ts'
import type { Buffers } from './buffers.ts'
import type { DracoMesh } from './compression/draco.ts'
import type { GltfJson } from './gltf-json.ts'
import type { PlacedPrimitive, Primitive } from './list-primitives.ts'

/** The decoded data of all that a scene draws, whether it was compressed or not. */
export class MeshData {
  static async read(
    json: GltfJson,
    buffers: Buffers,
    accessors: Accessors,
    placed: PlacedPrimitive[],
  ): Promise<MeshData> {
    const primitives = [...new Set(placed.map(({ primitive }) => primitive))]
    const compressed = primitives.filter((primitive): primitive is Required<Primitive> => !!primitive.draco)
    const meshes = compressed.length
      ? await (await json.file.needs(import('./compression/draco.ts'))).decodeDraco(json, buffers, compressed)
      : new Map<Primitive, DracoMesh>()
    const needed = [
      ...primitives.flatMap((primitive) => plainAccessorsOf(primitive, meshes.get(primitive))),
      ...placed.flatMap(({ placement: { instances, skin } }) => [
        ...(instances?.attributes.values() ?? []),
        skin?.inverseBinds,
      ]),
    ]
    return new MeshData(await accessors.read(needed.filter((index) => index !== undefined)), meshes)
  }

  private constructor(
    /** By the accessor's index. */
    readonly tables: Map<number, Table>,
    private readonly meshes: Map<Primitive, DracoMesh>,
  ) {}

  attribute(primitive: Primitive, name: string): Table | undefined {
    return this.meshes.get(primitive)?.tables.get(name) ?? this.tables.get(primitive.attributes.get(name) ?? -1)
  }

  indices(primitive: Primitive): ArrayLike<number> | undefined {
    return this.meshes.get(primitive)?.indices ?? this.tables.get(primitive.indices ?? -1)?.stored
  }
}

function plainAccessorsOf({ attributes, indices, targets }: Primitive, draco: DracoMesh | undefined) {
  return [
    ...[...attributes].flatMap(([name, index]) => (draco?.tables.has(name) ? [] : index)),
    draco ? undefined : indices,
    ...targets.flatMap(({ POSITION, NORMAL }) => [POSITION, NORMAL]),
  ]
}

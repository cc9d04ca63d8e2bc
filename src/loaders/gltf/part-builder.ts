import { createBuffers } from '../../geometry/buffers.ts'
import { Geometry } from '../../geometry/geometry.ts'
import type { Topology } from '../../geometry/topology.ts'
import { clamp, createMat4 } from '../../geometry/vector.ts'
import { Material, type MaterialOptions } from '../../scene/material.ts'
import { handedness } from '../../scene/transform.ts'
import { normalsDiffer, toUnitNormals } from '../mesh/given-normals.ts'
import { gather, VertexPicker } from '../mesh/vertex-picker.ts'
import type { ModelPart } from '../model.ts'
import { deform, type Binding } from '../../rig/deform.ts'
import { loadBone, savedPalette, type Bone } from '../../rig/skeleton.ts'
import type { Table } from './accessors.ts'
import type { GltfJson } from './gltf-json.ts'
import { placeInstances } from './instances.ts'
import type { PlacedPrimitive, Primitive } from './list-primitives.ts'
import { toSrgb } from './materials/read-material.ts'
import type { MeshData } from './mesh-data.ts'
import { connect } from './modes.ts'
import type { Placement } from './place-meshes.ts'
import { bonesOf, packInfluences, type InfluenceSet, type Skin } from './skins.ts'

/** Bones, with their matrices in the saved pose. */
interface Skeleton {
  bones: Bone[]
  palette: Float64Array
}

const toSkeleton = (bones: Bone[]): Skeleton => ({ bones, palette: savedPalette(bones) })

/** Turns primitives into parts. Several may index one accessor, so each takes only the vertices that it uses. */
export class PartBuilder {
  private readonly skeletons = new Map<Skin, Skeleton>()
  private picker = new VertexPicker(0)
  private pickerSize = 0

  constructor(
    private readonly json: GltfJson,
    private readonly data: MeshData,
    private readonly materials: Map<Primitive, MaterialOptions>,
  ) {}

  /** A part in the saved pose for each instance, with what would put it in another. */
  build({ primitive, placement }: PlacedPrimitive): { part: ModelPart; binding: Binding }[] {
    const { json } = this
    const { name, path, morph = null } = placement
    // Exporters leave a skin on nodes whose meshes have no weights.
    const skin =
      primitive.attributes.has('JOINTS_0') && primitive.attributes.has('WEIGHTS_0') ? placement.skin : undefined
    const options = this.materials.get(primitive)
    const corners = this.pickCorners(primitive)
    const colors = this.data.attribute(primitive, 'COLOR_0')
    const vertexColors = colors ? this.colorsOf(colors, primitive.look.usesAlpha) : null
    const uvs = this.uvsOf(primitive)
    const unposed = {
      positions: this.attributeOf(primitive, 'POSITION') as Float32Array,
      normals: this.attributeOf(primitive, 'NORMAL'),
      influences: skin ? this.influencesOf(primitive, skin) : 0,
      morph,
      targets: primitive.targets.slice(0, morph?.saved.length).map(({ POSITION = -1, NORMAL = -1 }) => ({
        positions: this.rowsOf(this.data.tables.get(POSITION)),
        normals: this.rowsOf(this.data.tables.get(NORMAL)),
      })),
    }
    const weights = Float64Array.from(morph?.saved ?? [])
    return this.skeletonsOf(placement, skin).map(({ bones, palette }) => {
      const binding: Binding = { ...unposed, bones }
      const posed = { positions: binding.positions.slice(), normals: binding.normals?.slice() ?? null }
      deform(posed, binding, palette, weights)
      if (!posed.positions.every(Number.isFinite))
        throw json.file.error('a position is not a finite number', `at ${path}`)
      const { influences } = binding
      const bone = loadBone(createMat4(), palette, typeof influences === 'number' ? influences : influences.bones[0])
      const topology = connect(primitive.mode, corners, handedness(bone) < 0)
      const normals = posed.normals && toUnitNormals(posed.normals)
      const smooth = !!normals && isCurved(topology, normals)
      // Flat faces get their normals from their corners, so a pose need not turn any.
      if (!smooth) binding.normals = null
      const geometry = new Geometry(createBuffers(posed.positions, topology, { normals, vertexColors, uvs }))
      return { part: { name, geometry, material: new Material({ ...options, smooth }) }, binding }
    })
  }

  /** One for each instance. Its own transform applies first, and then its node's or its skin's. */
  private skeletonsOf({ joint, instances }: Placement, skin: Skin | undefined): Skeleton[] {
    const { tables } = this.data
    const skeleton = skin
      ? (this.skeletons.get(skin) ?? toSkeleton(bonesOf(skin, tables)))
      : toSkeleton([{ joint, offset: null }])
    if (skin) this.skeletons.set(skin, skeleton)
    return instances ? placeInstances(instances, skeleton.bones, tables).map(toSkeleton) : [skeleton]
  }

  private pickCorners(primitive: Primitive): Uint32Array {
    const vertexCount = (this.data.attribute(primitive, 'POSITION') as Table).count
    const indices = this.data.indices(primitive)
    const corners = new Uint32Array(indices?.length ?? vertexCount)
    if (vertexCount > this.pickerSize) this.picker = new VertexPicker((this.pickerSize = vertexCount))
    this.picker.reset()
    for (let at = 0; at < corners.length; at++) {
      const vertex = indices ? indices[at] : at
      if (vertex >>> 0 !== vertex || vertex >= vertexCount) {
        const path = `accessors[${primitive.indices}], item ${at}`
        throw this.json.fault(path, vertex, `the index of one of ${vertexCount} vertices`)
      }
      corners[at] = this.picker.pick(vertex, 0)
    }
    return corners
  }

  private attributeOf(primitive: Primitive, name: string): Float32Array | null {
    return this.rowsOf(this.data.attribute(primitive, name))
  }

  /** The rows of the picked vertices. */
  private rowsOf(table: Table | undefined): Float32Array | null {
    return table ? gather(table.values, table.width, this.picker.sources) : null
  }

  private influencesOf(primitive: Primitive, skin: Skin) {
    const sets: InfluenceSet[] = []
    for (;;) {
      const [joints, weights] = ['JOINTS', 'WEIGHTS'].map((name) =>
        this.attributeOf(primitive, `${name}_${sets.length}`),
      )
      if (!joints || !weights) return packInfluences(this.json, sets, skin.joints.length, primitive.path)
      sets.push([joints, weights])
    }
  }

  /** glTF's run down the image, and ours up it. Exporters write NaN for vertices that were never unwrapped. */
  private uvsOf(primitive: Primitive): Float32Array | null {
    const uvs = primitive.uvs ? this.attributeOf(primitive, primitive.uvs) : null
    return uvs && uvs.map((value, at) => (Number.isFinite(value) ? (at & 1 ? 1 - value : value) : 0))
  }

  private colorsOf(table: Table, usesAlpha: boolean): Float32Array {
    const linear = this.rowsOf(table) as Float32Array
    const { width } = table
    const colors = new Float32Array((linear.length / width) * 4)
    for (let at = 0, out = 0; at < linear.length; at += width, out += 4) {
      for (let channel = 0; channel < 3; channel++) colors[out + channel] = toSrgb(linear[at + channel])
      colors[out + 3] = usesAlpha && width === 4 ? clamp(linear[at + 3] || 0, 0, 1) : 1
    }
    return colors
  }
}

const isCurved = ({ triangles }: Topology, normals: Float32Array) =>
  triangles.some((vertex, at) => normalsDiffer(normals, vertex, triangles[at - (at % 3)]))

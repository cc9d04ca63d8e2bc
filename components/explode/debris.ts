import { mat4, vec3 } from 'gl-matrix'
import type { FrameState } from '../../reconciler/frame-state.ts'
import { seededRandom } from '../../src/geometry/random.ts'
import type { Mat4, Vec3 } from '../../src/geometry/vector.ts'
import { GroupNode } from '../../src/scene/group-node.ts'
import { LightNode } from '../../src/scene/light-node.ts'
import { Material } from '../../src/scene/material.ts'
import { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { copyMaterial } from '../copy-material.ts'
import { DEFAULT_COLOR } from '../default-color.ts'
import { planFlight } from './flight.ts'
import { shatter, type Pieces, type Shards } from './shatter.ts'

export interface DebrisOptions {
  pieces?: 'edges' | 'faces'
  distance?: number
  spin: number
  seed: number
}

export interface Debris {
  group: GroupNode
  /** Shows the explosion at a share, 0–1, of its time. */
  show(progress: number): void
}

/** Broken copies of the meshes below `whole`, in its space, and copies of the lights. */
export function createDebris(whole: SceneNode, { scene, view }: FrameState, options: DebrisOptions): Debris {
  const toLocal = mat4.invert([], whole.worldMatrix) ?? whole.worldMatrix
  const parts: { shards: Shards; mesh: MeshNode; material: Material; opacity: number }[] = []

  function breakUp(source: MeshNode, toWorld: Readonly<Mat4>): MeshNode[] {
    const original = source.material ?? scene.material
    // A picture, as of a label or a sprite, cannot be cut up.
    if (original?.picture || !source.geometry.positions.length) return []
    const matrix = mat4.multiply([], toLocal, source.billboard ? source.facing([...toWorld], view.eyeToWorld) : toWorld)
    return piecesOf(source, original, options).flatMap((pieces) => {
      // An edge that is stroked has that colour alone.
      const plain = pieces === 'edges' && original?.stroke && { faceColors: null, vertexColors: null }
      const shards = shatter({ ...source.geometry.buffers, ...plain }, matrix as Mat4, pieces)
      if (!shards.geometry.positions.length) return []
      const material = materialOfPieces(source, original, pieces)
      const mesh = new MeshNode({ geometry: shards.geometry, material })
      parts.push({ shards, mesh, material, opacity: material.opacity })
      return mesh
    })
  }

  /** The groups are kept, with no transforms, for the sake of their layers, their shadows and the reach of their lights. */
  function copy(node: SceneNode): SceneNode[] {
    const { worldMatrix } = node
    const group = new GroupNode({
      layer: node.layer ?? undefined,
      castShadow: node.castShadow ?? undefined,
      receiveShadow: node.receiveShadow ?? undefined,
    })
    group.add(...(node instanceof MeshNode ? breakUp(node, worldMatrix) : []))
    for (const child of node.children) if (child.visible && !child.suspended) group.add(...copy(child))
    return node instanceof LightNode ? [group, copyLight(node, mat4.multiply([], toLocal, worldMatrix))] : [group]
  }
  const [group] = copy(whole) as GroupNode[]

  const min: Vec3 = [Infinity, Infinity, Infinity]
  const max: Vec3 = [-Infinity, -Infinity, -Infinity]
  for (const { mesh } of parts) {
    vec3.min(min, min, mesh.geometry.bounds.min)
    vec3.max(max, max, mesh.geometry.bounds.max)
  }
  const center = vec3.lerp([0, 0, 0], min, max, 0.5) as Vec3
  const distance = options.distance ?? vec3.distance(min, max)
  const blast = { center, distance, spin: options.spin, random: seededRandom(options.seed) }
  const flights = parts.map(({ shards }) => planFlight(shards, blast))

  return {
    group,
    show(progress) {
      for (let i = 0; i < parts.length; i++) {
        const { mesh, material, opacity } = parts[i]
        // Pieces start fast and slow down; they fade the other way round.
        flights[i](1 - (1 - progress) ** 2)
        material.opacity = opacity * (1 - progress ** 2)
        mesh.visible = progress < 1
      }
    },
  }
}

function piecesOf({ geometry }: MeshNode, material: Material | null, options: DebrisOptions): Pieces[] {
  const { triangles, lines } = geometry
  if (triangles.length + lines.length === 0) return ['points']
  if (material?.points) return material.wireframe ? ['points', 'edges', 'lines'] : ['points', 'lines']
  return (options.pieces ?? (material?.wireframe ? 'edges' : 'faces')) === 'edges' ? ['edges', 'lines'] : ['faces']
}

/** Pieces tumble, so they need both sides. */
function materialOfPieces({ geometry: { buffers } }: MeshNode, original: Material | null, pieces: Pieces): Material {
  const hasColors = buffers.faceColors ?? buffers.vertexColors ?? buffers.lineColors
  const copy = original ? copyMaterial(original) : new Material({ color: hasColors ? 'white' : DEFAULT_COLOR })
  if (pieces === 'edges' && copy.stroke) copy.set({ diffuse: copy.stroke })
  return copy.set({ side: 'double', smooth: false, points: pieces === 'points' && copy.points })
}

function copyLight(original: LightNode, matrix: mat4): LightNode {
  const { type, direction, ambient, diffuse, ground, intensity, scope, followCamera } = original
  const position = mat4.getTranslation([], matrix)
  const light = new LightNode({ type, position, direction, ambient, diffuse, ground, intensity, scope, followCamera })
  light.sky = original.sky
  light.shadows = original.castShadow === false ? null : original.shadows
  if (type === 'hemisphere') mat4.getRotation(light.quaternion, matrix)
  else if (!followCamera) vec3.subtract(light.direction, vec3.transformMat4([], direction, matrix), position)
  return light
}

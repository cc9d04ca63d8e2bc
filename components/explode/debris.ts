import { mat4, vec3 } from 'gl-matrix'
import { seededRandom } from '../../src/geometry/random.ts'
import type { Mat4, Vec3 } from '../../src/geometry/vector.ts'
import { Material } from '../../src/scene/material.ts'
import { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { copyMaterial } from '../copy-material.ts'
import { DEFAULT_COLOR } from '../default-color.ts'
import { planFlight } from './flight.ts'
import { shatter } from './shatter.ts'

export interface DebrisOptions {
  pieces?: 'edges' | 'faces'
  distance?: number
  spin: number
  seed: number
}

export interface Debris {
  meshes: MeshNode[]
  /** Shows the explosion at a share, 0–1, of its time. */
  show(progress: number): void
}

/** Broken copies of the meshes below `whole`, in its space. `fallback` is the scene's material. */
export function createDebris(whole: SceneNode, fallback: Material | null, options: DebrisOptions): Debris {
  const toLocal = mat4.invert([], whole.worldMatrix) ?? whole.worldMatrix
  const parts = meshesBelow(whole).map((source) => {
    const original = source.material ?? fallback
    const pieces =
      original?.points || !hasEdges(source) ? 'points' : (options.pieces ?? (original?.wireframe ? 'edges' : 'faces'))
    const shards = shatter(source.geometry, mat4.multiply([], toLocal, source.worldMatrix) as Mat4, pieces)
    const material = materialOfPieces(source, original)
    if (pieces === 'edges' && material.stroke) material.set({ diffuse: material.stroke })
    const mesh = new MeshNode({ geometry: shards.geometry, material, layer: source.layer ?? undefined })
    return { shards, mesh, material, opacity: material.opacity }
  })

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
    meshes: parts.map(({ mesh }) => mesh),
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

/** Labels and sprites are left out: a picture cannot be cut up. */
function meshesBelow(node: SceneNode): MeshNode[] {
  return node.children.flatMap((child) => {
    if (!child.visible || child.suspended) return []
    const breaks = child instanceof MeshNode && child.geometry.positions.length > 0 && !child.material?.picture
    return breaks ? [child, ...meshesBelow(child)] : meshesBelow(child)
  })
}

const hasEdges = ({ geometry }: MeshNode) => geometry.triangles.length + geometry.lines.length > 0

/** Pieces tumble, so they need both sides. */
function materialOfPieces({ geometry: { buffers } }: MeshNode, original: Material | null): Material {
  const hasColors = buffers.faceColors ?? buffers.vertexColors ?? buffers.lineColors
  const copy = original ? copyMaterial(original) : new Material({ color: hasColors ? 'white' : DEFAULT_COLOR })
  return copy.set({ side: 'double', smooth: false })
}

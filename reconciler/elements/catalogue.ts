import type { Shape } from '../../src/geometry/define-shape.ts'
import { SHAPES } from '../../src/geometry/shapes/catalogue.ts'
import { CameraNode } from '../../src/scene/camera-node.ts'
import { GroupNode } from '../../src/scene/group-node.ts'
import { LightNode } from '../../src/scene/light-node.ts'
import { Material } from '../../src/scene/material.ts'
import { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { ShaderMaterial } from '../../src/scene/shader-material.ts'

/** What an element stands for, and how to make it. */
export type Definition =
  | { kind: 'node'; Class: new () => SceneNode }
  | { kind: 'material'; Class: new () => Material }
  | { kind: 'geometry'; shape: Shape<object> }

let definitions: Map<string, Definition> | undefined

/** Every element, by name. */
export function catalogue(): ReadonlyMap<string, Definition> {
  return (definitions ??= new Map<string, Definition>([
    ['group', { kind: 'node', Class: GroupNode }],
    ['mesh', { kind: 'node', Class: MeshNode }],
    ['light', { kind: 'node', Class: LightNode }],
    ['camera', { kind: 'node', Class: CameraNode }],
    ['material', { kind: 'material', Class: Material }],
    ['shader', { kind: 'material', Class: ShaderMaterial }],
    ...Object.entries(SHAPES).map(([name, shape]): [string, Definition] => [name, { kind: 'geometry', shape }]),
  ]))
}

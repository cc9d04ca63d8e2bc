import type { Key, ReactElement, ReactNode, Ref } from 'react'
import type { ShapeOptions } from '../../src/geometry/define-shape.ts'
import type { Geometry } from '../../src/geometry/geometry.ts'
import type { GeometryData } from '../../src/geometry/read-geometry.ts'
import type { SHAPES } from '../../src/geometry/shapes/catalogue.ts'
import type { CameraNode, CameraOptions } from '../../src/scene/camera-node.ts'
import type { GroupNode } from '../../src/scene/group-node.ts'
import type { LightNode, LightOptions } from '../../src/scene/light-node.ts'
import type { Material, MaterialOptions } from '../../src/scene/material.ts'
import type { MeshNode, MeshOptions } from '../../src/scene/mesh-node.ts'
import type { NodeOptions } from '../../src/scene/scene-node.ts'
import type { ShaderMaterial, ShaderOptions } from '../../src/scene/shader-material.ts'
import type { EventProps } from '../events/types.ts'

export interface ElementProps<Target> {
  /** Receives the engine's object, which stays the same while props change. Default: none. */
  ref?: Ref<Target>
  /** React's own. Default: none. */
  key?: Key | null
}

export interface NodeProps<Node> extends NodeOptions, EventProps, ElementProps<Node> {
  /** Nodes that move with this one. Default: none. */
  children?: ReactNode
}

/** An element, your own component included, or an engine object. */
export type Slot<Part> = ReactElement | Part | null | false

export interface GroupProps extends NodeProps<GroupNode> {}
export interface LightProps extends LightOptions, NodeProps<LightNode> {}
export interface CameraProps extends CameraOptions, NodeProps<CameraNode> {}
export interface MaterialProps extends MaterialOptions, ElementProps<Material> {}
export interface ShaderProps extends ShaderOptions, ElementProps<ShaderMaterial> {}
export interface GeometryProps extends GeometryData, ShapeOptions, ElementProps<Geometry> {}

export interface MeshProps extends Omit<MeshOptions, 'geometry' | 'material'>, NodeProps<MeshNode> {
  /** What to draw, such as `<box />`. It may be a child instead. Default: nothing. */
  geometry?: Slot<Geometry>
  /** How to draw it, such as `<material />`. It may be a child instead. Default: the scene's material. */
  material?: Slot<Material>
}

type ShapeElements = {
  [Name in keyof typeof SHAPES]: NonNullable<Parameters<(typeof SHAPES)[Name]>[0]> & ElementProps<Geometry>
}

/** The props of each element, by its name. */
export interface Elements extends ShapeElements {
  group: GroupProps
  mesh: MeshProps
  light: LightProps
  camera: CameraProps
  material: MaterialProps
  shader: ShaderProps
}

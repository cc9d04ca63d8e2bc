import { createElement, type ReactElement } from 'react'
import type { Geometry as EngineGeometry } from '../../src/geometry/geometry.ts'
import type { Material as EngineMaterial } from '../../src/scene/material.ts'
import type { Elements } from './element-props.ts'

/** A component rather than the bare name, since a Server Component can refer to nothing else. */
/* @__NO_SIDE_EFFECTS__ */
function twin<Name extends keyof Elements>(name: Name): (props: Elements[Name]) => ReactElement {
  return Object.assign((props: object) => createElement(name, props), { displayName: name })
}

export const Group = twin('group')
export const Mesh = twin('mesh')
export const Light = twin('light')
export const Camera = twin('camera')
export const Shader = twin('shader')

/** As a value, the `<material>` element. As a type, what its ref holds; the class itself is in `lambent/core`. */
export const Material = twin('material')
export type Material = EngineMaterial

/** As a value, the `<geometry>` element. As a type, what a shape's ref holds; the class itself is in `lambent/core`. */
export const Geometry = twin('geometry')
export type Geometry = EngineGeometry

export const Plane = twin('plane')
export const Box = twin('box')
export const Sphere = twin('sphere')
export const Icosphere = twin('icosphere')
export const Tetrahedron = twin('tetrahedron')
export const Pyramid = twin('pyramid')
export const Cylinder = twin('cylinder')
export const Cone = twin('cone')
export const Torus = twin('torus')
export const Disc = twin('disc')
export const Pipe = twin('pipe')
export const Arrow = twin('arrow')
export const Lathe = twin('lathe')
export const Extrusion = twin('extrusion')

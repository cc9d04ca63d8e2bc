import { CameraNode, Geometry, Material, MeshNode, Scene } from 'lambent/core'
import type { GeometryData, MaterialOptions, NodeOptions, SceneNode } from 'lambent/core'

/** A scene in which x and y are pixels from the centre, whatever z is. */
export const flatScene = (...nodes: SceneNode[]) =>
  new Scene().add(new CameraNode({ projection: 'orthographic', position: [0, 0, 1000] }), ...nodes)

/** A mesh that shows its material's colour as it is. */
export const unlit = (geometry: Geometry | GeometryData, material: MaterialOptions = {}, node: NodeOptions = {}) =>
  new MeshNode({
    geometry: geometry instanceof Geometry ? geometry : new Geometry(geometry),
    material: new Material({ shading: 'unlit', ...material }),
    ...node,
  })

export const segment = (from: [number, number, number], to: [number, number, number]): GeometryData => ({
  vertices: [from, to],
  lines: [[0, 1]],
})

/** A picture that has nothing but text. */
export const textPicture = (lines: string[], align: 'left' | 'center' | 'right' = 'center') => ({
  width: 1,
  height: 1,
  svg: () => ({ tag: 'g', attributes: {} }),
  bitmap: () => null,
  text: { lines, align },
})

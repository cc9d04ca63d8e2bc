import { onTestFinished } from 'vitest'
import {
  Geometry,
  Material,
  MeshNode,
  Renderer,
  Scene,
  type Backend,
  type GeometryData,
  type MaterialOptions,
  type MeshOptions,
  type RendererOptions,
  type RenderOptions,
  type SceneNode,
} from 'lambent/core'

export const WIDTH = 240
export const HEIGHT = 180

export const sceneOf = (...nodes: SceneNode[]) => new Scene().add(...nodes)

export const mesh = (shape: Geometry | GeometryData, material: Material | MaterialOptions, options?: MeshOptions) =>
  new MeshNode({
    geometry: shape instanceof Geometry ? shape : new Geometry(shape),
    material: material instanceof Material ? material : new Material(material),
    ...options,
  })

/** Material options for one exact colour. */
export const unlit = (color: MaterialOptions['color'], more?: MaterialOptions): MaterialOptions => ({
  color,
  shading: 'unlit',
  ...more,
})

/** A box at the top left of the page that lays its children out in rows, until the test ends. */
export function createStage() {
  const stage = document.body.appendChild(document.createElement('div'))
  Object.assign(stage.style, { display: 'inline-flex', flexWrap: 'wrap', position: 'fixed', top: '0', left: '0' })
  onTestFinished(() => stage.remove())
  return stage
}

/** Draws a scene, on black unless told otherwise, and disposes of the renderer when the test ends. */
export function show(
  backend: Backend,
  scene: Scene,
  options?: Partial<RenderOptions>,
  more?: Partial<RendererOptions>,
) {
  const renderer = new Renderer({ backend, ...more, container: more?.container ?? createStage() })
  onTestFinished(() => renderer.dispose())
  const render = (changes?: Partial<RenderOptions>) =>
    renderer.render(scene, { width: WIDTH, height: HEIGHT, background: 'black', ...options, ...changes })
  render()
  return { renderer, render }
}

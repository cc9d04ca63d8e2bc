// The pages that are weighed and timed. Each calls `window.onFirstFrame` in the frame after its first was drawn.

const page = (imports, element) => `
import { createRoot } from 'react-dom/client'
${imports}
createRoot(document.getElementById('app')).render(${element})`

export const barePage = page(`window.onFirstFrame()`, '<p>Hello</p>')

/** The backend is named by the query string. */
export const heroPage = (entry) =>
  page(
    `import { Canvas, FlatSurface } from '${entry}'
const backend = location.search.slice(1) || 'webgl'
function watch(handle) {
  if (handle?.stats.frames && handle.backend === backend) window.onFirstFrame()
  else requestAnimationFrame(() => watch(handle))
}`,
    '<Canvas backend={backend} ref={watch}><FlatSurface /></Canvas>',
  )

/** A faceted, lit sheet of as many triangles as the hero's. */
export const fiberPage = page(
  `import { Canvas } from '@react-three/fiber'
function watch(state) {
  if (state.gl.info.render.frame) window.onFirstFrame()
  else requestAnimationFrame(() => watch(state))
}`,
  `<Canvas onCreated={watch}>
    <ambientLight /><pointLight position={[1, 1, 2]} intensity={9} />
    <mesh><planeGeometry args={[16, 9, 16, 8]} /><meshLambertMaterial color="#635bff" flatShading /></mesh>
  </Canvas>`,
)

/** The engine alone: a lit box on one backend. */
export const corePage = (backend) => `
import { box, CameraNode, LightNode, Material, MeshNode, Renderer, Scene, ${backend}Backend } from 'lambent/core'
const scene = new Scene()
scene.add(new MeshNode({ geometry: box(), material: new Material() }))
scene.add(new LightNode())
scene.add(new CameraNode())
const renderer = new Renderer({ backend: ${backend}Backend, container: document.getElementById('app') })
renderer.render(scene, { width: 640, height: 360 })
window.onFirstFrame()`

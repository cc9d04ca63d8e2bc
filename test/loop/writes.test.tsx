import { GroupNode, useFrame } from 'lambent'
import { box, Material } from 'lambent/core'
import { mount } from 'lambent/testing'
import { expect, test, vi } from 'vitest'

const content = (
  <group>
    <mesh name="mesh" geometry={<box />} material={<material />} />
    <mesh name="shaded" geometry={<box />} material={<shader />} />
    <light name="light" />
  </group>
)

test.each([
  ({ mesh }) => mesh.set({ scale: 2 }),
  ({ mesh }) => (mesh.scale = 2),
  ({ mesh }) => (mesh.position = [1, 2, 3]),
  ({ mesh }) => (mesh.rotation.y = 1),
  ({ mesh }) => (mesh.visible = false),
  ({ mesh }) => (mesh.billboard = true),
  ({ mesh }) => (mesh.geometry = box({ size: 3 })),
  ({ mesh }) => (mesh.material = new Material()),
  ({ mesh }) => (mesh.material.color = 'red'),
  ({ mesh }) => mesh.material.set({ opacity: 0.5 }),
  ({ mesh }) => mesh.lookAt([1, 0, 0]),
  ({ mesh }) => mesh.add(new GroupNode()),
  ({ mesh }) => mesh.parent.remove(mesh),
  ({ shaded }) => (shaded.material.uniforms = { glow: 1 }),
  ({ light }) => (light.intensity = 2),
  ({ camera }) => (camera.zoom = 2),
  ({ camera }) => camera.set({ position: [0, 0, 9] }),
])('%s asks for a frame', (write) => {
  const { scene, state } = mount(content)
  const asked = vi.fn()
  const mounted = mount(content)
  mounted.scene.changes.subscribe(asked)
  mounted.advance(0)
  const [mesh, shaded, light] = ['mesh', 'shaded', 'light'].map((name) => mounted.find(name))
  write({ mesh: scene.find('mesh'), shaded: scene.find('shaded'), light: scene.find('light'), camera: state.camera })
  expect(asked, "a write to another scene's node").not.toHaveBeenCalled()
  write({ mesh, shaded, light, camera: mounted.state.camera })
  expect(asked).toHaveBeenCalled()
})

test('a vector whose numbers go by name still equals a plain array', () => {
  const node = new GroupNode({ position: [1, 2, 3] })
  node.position.y = 5
  expect([node.position, node.position.z]).toStrictEqual([[1, 5, 3], 3])
})

test('the view converts for the camera as it is now, within a frame', () => {
  const seen: number[] = []
  function Mover() {
    useFrame(({ camera, view }) => {
      camera.position[0] = 100
      seen.push(view.worldToScreen([0, 0, 0])[0], view.screenToWorld(200, 150)[0], view.eyeToWorld[12])
      camera.zoom = 2
      seen.push(view.worldToScreen([0, 0, 0])[0])
    })
    return null
  }
  mount(<Mover />, { width: 400, height: 300 })
  expect(seen.map(Math.round)).toEqual([100, 100, 100, 0])
})

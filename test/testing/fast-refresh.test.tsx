// @vitest-environment jsdom
import * as refresh from 'react-refresh/runtime'
import { expect, test } from 'vitest'

// As in a dev server, the hook must be there before any renderer loads.
refresh.injectIntoGlobalHook(globalThis)
const { useState } = await import('react')
const { Canvas, useFrame } = await import('lambent')
const { renderPage } = await import('../support/page.tsx')

function define(color: string, step: number) {
  function Paint() {
    return <material color={color} />
  }
  function Gem() {
    const [name] = useState(color)
    useFrame(({ scene }) => (scene.children[0].position[0] += step))
    return <mesh name={name} material={<Paint />} />
  }
  refresh.register(Paint, 'Paint')
  refresh.register(Gem, 'Gem')
  return Gem
}

test('Fast Refresh swaps components in the scene and in its slots, and keeps their state', () => {
  const Gem = define('red', 1)
  let handle
  renderPage(<Canvas ref={(given) => void (handle = given)} children={<Gem />} />)
  const [mesh] = handle.scene.children
  define('blue', 10)
  refresh.performReactRefresh()
  handle.advance(0)
  expect(handle.scene.children[0]).toBe(mesh)
  expect([mesh.name, mesh.material.color, mesh.position[0]]).toEqual(['red', 'blue', 10])
})

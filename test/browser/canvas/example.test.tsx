import { Canvas, useFrame, useMouseRotate, type MeshNode } from 'lambent'
import { expect, test } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { captureConsole, renderPage } from '../../support/page.tsx'
import { screenshot } from '../../support/screenshot.ts'
import { BACKENDS } from './scene.tsx'

function Gem() {
  const ref = useMouseRotate<MeshNode>({ inertia: true })
  useFrame((_state, delta) => {
    if (ref.current) ref.current.rotation[1] += delta
  })
  return (
    <mesh
      ref={ref}
      geometry={<icosphere radius={120} detail={1} />}
      material={<material color="tomato" shading="phong" />}
    />
  )
}

test.each(BACKENDS)('the first example turns on %s, and is as wide as perspective makes it', async (backend) => {
  const messages = captureConsole()
  const { container } = renderPage(
    <Canvas backend={backend} style={{ height: 400 }}>
      <light position={[200, 200, 400]} ambient="#334" diffuse="white" />
      <Gem />
    </Canvas>,
    { width: '400px' },
  )
  await nextFrames(3)
  const first = await screenshot(container)
  await nextFrames(10)
  const second = await screenshot(container)
  expect(second.data.some((value, i) => value !== first.data[i])).toBe(true)

  const inked = Array.from({ length: 400 * 400 }, (_, i) => i).filter((i) => first.data[i * 4 + 2] < 200)
  const reach = inked.reduce((most, i) => Math.max(most, Math.abs((i % 400) - 200)), 0)
  // A sphere of radius r at distance d has an outline of radius r · d / √(d² − r²) at that distance.
  expect(Math.abs(reach - (120 * 400) / Math.sqrt(400 ** 2 - 120 ** 2))).toBeLessThan(12)
  expect(messages).toEqual([])
})

import { GroundShadow, Studio } from 'lambent'
import { expect, test } from 'vitest'
import { screenshot } from '../../support/screenshot.ts'
import { BACKENDS, show } from '../canvas/scene.tsx'

/** Through a wide lens, where a shadow that was only skewed would come loose. */
const scene = (x = 0) => (
  <>
    <Studio />
    <camera position={[60, 110, 190]} target={[0, 0, 0]} />
    <GroundShadow floor={0} opacity={0.8}>
      <mesh position={[x - 70, 35, 40]} geometry={<sphere radius={35} />} />
      <mesh position={[70, 45, -50]} rotation={[0, 0.4, 0]} geometry={<box size={[60, 30, 120]} />} />
    </GroundShadow>
  </>
)

test('WebGL, Canvas 2D and SVG lay the same shadow over the page, and move it', async () => {
  const shown = await show({ children: scene() }, { background: 'rgb(255, 240, 0)' })
  for (const x of [0, 50]) {
    const shots = []
    for (const backend of ['webgl', 'canvas', 'svg']) {
      shown.set({ backend, children: scene(x) })
      shots.push(await screenshot(shown.container))
    }
    // Black takes no blue from the page, and adds none; the solids do.
    const isFloor = (i) => shots.every(({ data }) => [-1200, -4, 0, 4, 1200].every((step) => !data[i + step + 2]))
    const floor = Array.from({ length: 300 * 200 }, (_, i) => i * 4).filter(isFloor)
    const [{ data: webgl }, ...others] = shots
    expect(floor.filter((i) => webgl[i] < 200).length).toBeGreaterThan(2000)
    for (const { data } of others) {
      expect(floor.filter((i) => Math.abs(data[i] - webgl[i]) > 8).length / floor.length).toBeLessThan(0.003)
    }
    const redAt = (point) => shots[0].pixel(...shown.state.view.worldToScreen(point).slice(0, 2))[0]
    expect(redAt([x - 70, 0, 65])).toBeLessThan(170)
    expect(redAt([90, 0, 90])).toBeGreaterThan(252)
  }
})

test.each(BACKENDS)('a still scene is drawn once on %s, and then rests', async (backend) => {
  const shown = await show({ backend, children: scene() })
  expect(await shown.countFrames()).toBe(0)
  expect(shown.handle.stats.frames).toBe(1)
})

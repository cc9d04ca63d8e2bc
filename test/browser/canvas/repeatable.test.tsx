import { Canvas, FlatSurface } from 'lambent'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, test } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { mouse } from '../../support/input.ts'
import { screenshot } from '../../support/screenshot.ts'

async function photograph(backend, seed, framesToWait) {
  const stage = document.body.appendChild(document.createElement('div'))
  const root = createRoot(stage)
  flushSync(() =>
    root.render(
      <Canvas backend={backend} time={2.5} style={{ width: 240, height: 160 }}>
        <FlatSurface seed={seed} />
      </Canvas>,
    ),
  )
  await nextFrames(framesToWait)
  const { data } = await screenshot(stage.firstElementChild)
  root.unmount()
  stage.remove()
  return data
}

test.each(['webgl', 'canvas', 'svg', 'ascii'])(
  'with a time and a seed, every mount on %s looks the same',
  async (backend) => {
    await mouse.move(900, 700)
    const first = await photograph(backend, 3, 4)
    const differences = (other) => first.reduce((count, byte, i) => count + Number(byte !== other[i]), 0)
    expect(differences(await photograph(backend, 3, 12))).toBe(0)
    expect(differences(await photograph(backend, 4, 4))).toBeGreaterThan(1000)
  },
)

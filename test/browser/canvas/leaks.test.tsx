import { Canvas, useFrame, useMouseRotate } from 'lambent'
import { createRef } from 'react'
import { expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { nextFrames } from '../../support/frames.ts'
import { renderPage } from '../../support/page.tsx'
import { BACKENDS } from './scene.tsx'

function Gem() {
  useFrame(() => {})
  return (
    <mesh
      ref={useMouseRotate()}
      onClick={() => {}}
      geometry={<icosphere radius={20} />}
      material={<material color="currentColor" />}
    />
  )
}

async function measure() {
  await nextFrames(3)
  for (let pass = 0; pass < 2; pass++) await commands.devtools('HeapProfiler.collectGarbage', {})
  return {
    ...(await commands.devtools('Memory.getDOMCounters', {})),
    ...(await commands.devtools('Runtime.getHeapUsage', {})),
  }
}

test(
  'heap, listeners and GL contexts are flat after 200 mounts and backend switches',
  { timeout: 120_000 },
  async () => {
    const contexts: WeakRef<WebGL2RenderingContext>[] = []
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (...given) {
      const context = getContext.apply(this, given)
      if (context instanceof WebGL2RenderingContext) contexts.push(new WeakRef(context))
      return context
    }
    const scenes: WeakRef<object>[] = []
    const { update } = renderPage(null, { width: '64px', height: '64px' })

    function cycle(count: number) {
      for (let i = 0; i < count; i++) {
        const ref = createRef()
        // Making a GL context is slow without a GPU, so only some rounds do.
        for (const backend of [BACKENDS[1 + (i % 3)], BACKENDS[i % 10 ? 1 + ((i + 1) % 3) : 0]]) {
          update(<Canvas backend={backend} ref={ref} children={<Gem />} />)
          ref.current.advance(0.1)
        }
        scenes.push(new WeakRef(ref.current.scene))
        update(null)
      }
    }

    cycle(30)
    const before = await measure()
    cycle(200)
    const after = await measure()
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners)
    expect(after.nodes).toBeLessThanOrEqual(before.nodes + 50)
    expect(after.usedSize - before.usedSize).toBeLessThan(1_500_000)
    expect(scenes.flatMap((scene, i) => (scene.deref() ? [i] : []))).toEqual([])
    expect(contexts.length).toBeGreaterThan(0)
    await vi.waitFor(() => expect(contexts.filter((context) => context.deref()?.isContextLost() === false)).toEqual([]))
  },
)

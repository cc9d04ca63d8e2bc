import { createRef, StrictMode, type CSSProperties, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { onTestFinished, vi } from 'vitest'
import { Canvas, useScene, type CanvasHandle, type CanvasProps, type FrameState } from 'lambent'
import { nextFrames } from '../../support/frames.ts'

export const BACKENDS = ['webgl', 'canvas', 'svg', 'ascii'] as const

/** A canvas of 600 × 400 at the page's top left, so that client coordinates are its own, until the test ends. */
export async function show(children: ReactNode, props: CanvasProps = {}, around: CSSProperties = {}) {
  const container = document.body.appendChild(document.createElement('div'))
  Object.assign(container.style, { width: '1200px', height: '800px', overflow: 'auto' })
  const root = createRoot(container)
  const handle = createRef<CanvasHandle>()
  let state!: FrameState
  function Probe() {
    state = useScene()
    return null
  }
  async function render(scene: ReactNode) {
    const canvas = (
      <Canvas ref={handle} backend="svg" {...props}>
        <Probe />
        {scene}
      </Canvas>
    )
    flushSync(() =>
      root.render(<StrictMode children={<div style={{ width: 600, height: 400, ...around }}>{canvas}</div>} />),
    )
    await nextFrames(3)
  }
  onTestFinished(() => {
    root.unmount()
    container.remove()
  })
  await render(children)
  return {
    state,
    render,
    container,
    element: state.element!,
    handle: handle.current!,
    find: (name: string) => state.scene.find(name)!,
  }
}

/** Resolves once nothing asks for animation frames any more. */
export async function untilAtRest() {
  const request = vi.spyOn(window, 'requestAnimationFrame')
  onTestFinished(() => request.mockRestore())
  const ticks = () => request.mock.calls.length
  await vi.waitUntil(
    async () => {
      const before = ticks()
      await nextFrames(3)
      return ticks() - before <= 3
    },
    { timeout: 10_000 },
  )
}

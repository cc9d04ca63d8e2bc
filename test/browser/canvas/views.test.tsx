import { Canvas, View, type CanvasHandle } from 'lambent'
import { useState } from 'react'
import { expect, test, vi } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pointIn } from '../../support/input.ts'
import { renderPage } from '../../support/page.tsx'
import { colorAt, Square } from './scene.tsx'

test('views share nodes and state, and each draws and picks through its own camera', async () => {
  const [mainMissed, viewMissed] = [vi.fn(), vi.fn()]
  function Toggle() {
    const [on, setOn] = useState(false)
    return <Square size={40} position={[60, 0, 0]} color={on ? 'blue' : 'red'} onClick={() => setOn(!on)} />
  }
  function App({ withView }) {
    const [handle, setHandle] = useState<CanvasHandle | null>(null)
    return (
      <>
        {withView && <View of={handle} backend="svg" camera="upside down" onPointerMissed={viewMissed} />}
        <Canvas ref={setHandle} onPointerMissed={mainMissed}>
          <camera name="upside down" roll={Math.PI} active={false} />
          <Toggle />
        </Canvas>
      </>
    )
  }
  const { container, update } = renderPage(<App withView />, { width: '300px', height: '200px' })
  const [view, main] = container.children
  const colors = async () => (await nextFrames(3), [await colorAt(main, 210, 100), await colorAt(view, 90, 100)])
  expect(await colors()).toEqual([
    [255, 0, 0],
    [255, 0, 0],
  ])
  await mouse.click(...pointIn(view, 210, 100))
  expect([mainMissed.mock.calls.length, viewMissed.mock.calls.length]).toEqual([0, 1])
  await mouse.click(...pointIn(view, 90, 100))
  expect(await colors()).toEqual([
    [0, 0, 255],
    [0, 0, 255],
  ])
  update(<App withView={false} />)
  await mouse.click(...pointIn(main, 210, 100))
  await nextFrames(3)
  expect(await colorAt(main, 210, 100)).toEqual([255, 0, 0])
})

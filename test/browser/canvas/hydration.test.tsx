import { Canvas } from 'lambent'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { captureConsole } from '../../support/page.tsx'
import { screenshot } from '../../support/screenshot.ts'
import { BACKENDS, colorAt, Square } from './scene.tsx'

test.each(BACKENDS)('%s hydrates with no warning, no blank frame and no shift', async (backend) => {
  const messages = captureConsole()
  const app = (
    <StrictMode>
      <Canvas backend={backend} ssr={{ width: 300, height: 200 }} children={<Square />} />
    </StrictMode>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.style.width = '300px'
  container.innerHTML = renderToString(app)
  const box = container.firstElementChild as HTMLElement
  const still = box.firstElementChild as HTMLElement
  const before = box.getBoundingClientRect().toJSON()
  if (backend !== 'ascii') expect(await colorAt(box, 150, 100)).toEqual([255, 0, 0])
  else expect(still.textContent).toMatch(/\S{10}/)

  let handle
  const drawnWhenHidden: number[] = []
  new MutationObserver(() => drawnWhenHidden.push(handle.stats.frames)).observe(still, {
    attributes: true,
    childList: true,
  })
  const withRef = (
    <StrictMode>
      <Canvas {...app.props.children.props} ref={(given) => void (handle = given ?? handle)} />
    </StrictMode>
  )
  const root = hydrateRoot(container, withRef, { onRecoverableError: (error) => messages.push(String(error)) })
  onTestFinished(() => (root.unmount(), container.remove()))
  await vi.waitFor(() => expect(still.isConnected).toBe(false), 5000)
  expect([drawnWhenHidden, box.children.length, messages]).toEqual([[1], 1, []])
  expect(box.getBoundingClientRect().toJSON()).toEqual(before)
})

test.each(['svg', 'ascii'] as const)("the server's %s picture keeps out of the box's padding", async (backend) => {
  const container = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => container.remove())
  container.style.background = 'white'
  container.innerHTML = renderToString(
    <Canvas
      backend={backend}
      background="blue"
      ssr={{ width: 600, height: 300 }}
      style={{ width: 300, height: 200, padding: '10px 20px 30px 40px' }}
      children={<Square size={100} position={[0, 150, 0]} />}
    />,
  )
  const { pixel } = await screenshot(container)
  const reds = (...points: number[][]) => points.map(([x, y]) => pixel(x, y)[0])
  expect(reds([40, 10], [279, 169])).toEqual([0, 0])
  expect(reds([39, 10], [40, 9], [280, 169], [279, 170])).toEqual([255, 255, 255, 255])
  for (let x = 0; x < 300; x++) expect(pixel(x, 8)).toEqual([255, 255, 255, 255])
})

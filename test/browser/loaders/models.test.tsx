import { Canvas, Model } from 'lambent'
import { loadModel } from 'lambent/loaders'
import { Suspense, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import * as stories from '../../../stories/models.stories.tsx'
import { FLAG } from '../../loaders/animated.ts'
import { binaryStl, CRATE_MTL, CRATE_OBJ, gltf, LOGO_SVG, TRIANGLE } from '../../loaders/fixtures.ts'
import { screenshot } from '../../support/screenshot.ts'
import { storiesOf } from '../../support/stories.tsx'

const PATIENCE = { timeout: 20_000 }

function show(element: ReactNode) {
  const stage = document.body.appendChild(document.createElement('div'))
  const root = createRoot(stage)
  onTestFinished(() => (root.unmount(), stage.remove()))
  flushSync(() => root.render(element))
  return stage
}

/** The box around the pixels that are clearly red, and no other hue. */
async function redBox(element: Element) {
  const { width, data } = await screenshot(element)
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] < 60 || data[at + 1] > 20 || data[at + 2] > 25) continue
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)]
    Object.assign(box, { left: Math.min(box.left, x), top: Math.min(box.top, y), right: Math.max(box.right, x + 1) })
    box.bottom = y + 1
  }
  return Object.values(box)
}

test('reads a relative URL with a query, and the library next to it', async () => {
  const { parts, warnings } = await loadModel('/stories/models/rocket.obj?v=2')
  expect([parts.find(({ name }) => name === 'Flame')!.material.color, warnings]).toEqual([[1, 0.7, 0.15], []])
})

test('reads every other format from a Blob', async () => {
  for (const content of [binaryStl([TRIANGLE]), gltf().glb, gltf().text(), LOGO_SVG]) {
    expect((await loadModel(new Blob([content]))).parts).toHaveLength(1)
  }
})

test.each(['webgl', 'canvas', 'svg', 'ascii'] as const)('centres, fits and colours a model on %s', async (backend) => {
  const stage = show(
    <Suspense>
      <Canvas backend={backend} ascii={{ mode: 'blocks', color: true }} style={{ width: 300, height: 300 }}>
        <camera projection="orthographic" position={[0, 0, 500]} />
        <Model src={CRATE_OBJ} resolve={() => CRATE_MTL} fit={300} />
      </Canvas>
    </Suspense>,
  )
  // The 2 × 4 × 6 crate shows a front of 100 × 200 pixels. Text is right to a cell.
  const slack = backend === 'ascii' ? 12 : 1
  const error = async () => Math.max(...(await redBox(stage)).map((edge, i) => Math.abs(edge - [100, 50, 200, 250][i])))
  await expect.poll(error, PATIENCE).toBeLessThanOrEqual(slack)
})

function showDropStory() {
  const stage = show(
    storiesOf('models', stories)
      .find(({ id }) => id.endsWith('drop-a-file'))!
      .element('webgl'),
  )
  function drop(files: Record<string, BlobPart>) {
    const dataTransfer = new DataTransfer()
    for (const [name, content] of Object.entries(files)) dataTransfer.items.add(new File([content], name))
    stage.firstElementChild!.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
  }
  return { stage, drop, status: () => stage.querySelector('output')!.textContent }
}

test('the story lists the clips of a dropped file, and plays the chosen one', async () => {
  const { stage, drop } = showDropStory()
  drop({ 'flag.glb': FLAG })
  const listed = () => [...stage.querySelectorAll('option')].map(({ text }) => text)
  await expect.poll(listed, PATIENCE).toEqual(['Saved pose', 'Slide (2.0 s)', 'Raised (1.0 s)'])
  // Raised takes the flag far out of view.
  for (const [clip, shows] of [
    ['', true],
    ['Raised', false],
    ['', true],
  ] as const) {
    await userEvent.selectOptions(stage.querySelector('select')!, clip || 'Saved pose')
    await expect.poll(() => !!stage.querySelector('svg path[d*="M"]'), PATIENCE).toBe(shows)
  }
})

test('the story shows dropped files, and keeps them when a bad one follows', async () => {
  const { stage, drop, status } = showDropStory()
  drop({ 'CRATE.MTL': CRATE_MTL, 'crate.obj': CRATE_OBJ })
  await expect.poll(status, PATIENCE).toBe('crate.obj: 6 faces.')
  drop({ 'page.glb': '<!doctype html>' })
  await expect.poll(status, PATIENCE).toMatch(/"page.glb".*HTML page/)
  await expect.poll(async () => (await redBox(stage.querySelector('svg')!))[0], PATIENCE).toBeLessThan(Infinity)
})

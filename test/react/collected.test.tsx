// @vitest-environment jsdom
import { Canvas, useFrame, useScene } from 'lambent'
import { renderToPNG, renderToSVG, renderToSVGAsync, renderToText } from 'lambent/server'
import { mount } from 'lambent/testing'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { use, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { expect, test, vi } from 'vitest'
import { renderPage } from '../support/page.tsx'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

function Content({ refs }) {
  const mesh = useRef(null)
  const [, setCount] = useState(0)
  useFrame(() => {})
  useLayoutEffect(() => setCount(2), [])
  useEffect(() => {
    setCount(1)
    refs.push(...[mesh.current, mesh.current.parent, mesh.current.geometry].map((held) => new WeakRef(held)))
  }, [refs])
  return (
    <mesh name="a" ref={mesh} onClick={() => {}} geometry={<box />} material={<material smooth shading="phong" />} />
  )
}

async function expectCollected(refs) {
  const held = () => refs.map((ref) => ref.deref()?.constructor.name).filter(Boolean)
  await vi.waitFor(async () => {
    await new Promise((resolve) => setTimeout(resolve))
    collectGarbage()
    expect(held()).toEqual([])
  }, 5000)
}

test.each(
  Object.entries({
    canvas(content) {
      let handle
      const { update } = renderPage(<Canvas backend="svg" ref={(given) => void (handle = given)} children={content} />)
      handle.advance(1)
      handle.toSVG()
      handle.toText()
      // React DOM holds its last tree until the next.
      update(null)
      update('')
    },
    mount(content) {
      const scene = mount(content)
      scene.click('a')
      scene.unmount()
    },
    renderToSVG,
    renderToPNG,
    renderToText,
  }),
)('the last scene of %s is collected', async (_, show) => {
  const refs = []
  show(<Content refs={refs} />)
  expect(refs).toHaveLength(3)
  await expectCollected(refs)
})

test('the last scene to suspend is collected', async () => {
  const refs = []
  const loaded = new Promise((resolve) => setTimeout(resolve, 20))
  function Waits() {
    refs.push(new WeakRef(useScene().scene))
    use(loaded)
    return null
  }
  await renderToSVGAsync(<Waits />)
  expect(refs).not.toEqual([])
  await expectCollected(refs)
})

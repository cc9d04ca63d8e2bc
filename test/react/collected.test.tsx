// @vitest-environment jsdom
import { Canvas, useFrame } from 'lambent'
import { renderToPNG, renderToSVG, renderToText } from 'lambent/server'
import { mount } from 'lambent/testing'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { useEffect, useLayoutEffect, useRef, useState } from 'react'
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
  const held = () => refs.map((ref) => ref.deref()?.constructor.name).filter(Boolean)
  await vi.waitFor(async () => {
    await new Promise((resolve) => setTimeout(resolve))
    collectGarbage()
    expect(held()).toEqual([])
  }, 5000)
})

import { Canvas } from 'lambent'
import { renderToSVG, renderToSVGAsync } from 'lambent/server'
import { mount } from 'lambent/testing'
import { Suspense, use, useSyncExternalStore } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'

const Square = ({ color }) => <mesh geometry={<plane />} material={<material color={color} shading="unlit" />} />
const Later = ({ color }) => <Square color={use(color)} />
const soon = (settle) => new Promise((resolve) => setTimeout(resolve, 5)).then(settle)
const fillOf = (markup: string) => markup.match(/fill="(#\w+)"/)?.[1]

function fail(): never {
  throw new Error('broken')
}

test('an error in the scene is thrown by the call', async () => {
  const Throws = fail
  expect(() => renderToSVG(<Throws />)).toThrow('broken')
  expect(() => mount(<Throws />)).toThrow('broken')
  await expect(renderToSVGAsync(<Later color={soon(fail)} />)).rejects.toThrow('broken')
})

test('waiting ends when the scene has loaded', async () => {
  expect(fillOf(await renderToSVGAsync(<Later color={soon(() => '#123456')} />))).toBe('#123456')
  const scene = mount(<Suspense children={<Later color={soon(() => '#654321')} />} />)
  await scene.settle()
  expect(fillOf(scene.toSVG())).toBe('#654321')
})

function ByMediaQuery() {
  const dark = useSyncExternalStore(
    (onChange) => {
      window.addEventListener('resize', onChange)
      return () => window.removeEventListener('resize', onChange)
    },
    () => window.matchMedia('(prefers-color-scheme: dark)').matches,
    () => true,
  )
  return <Square color={dark ? '#123456' : '#fedcba'} />
}

const subscribe = () => () => {}
const ByStore = () => (
  <Square
    color={useSyncExternalStore(
      subscribe,
      () => '#abcdef',
      () => '#123456',
    )}
  />
)
const ByBareStore = () => <Square color={useSyncExternalStore(subscribe, () => '#123456')} />

test.each([ByMediaQuery, ByStore, ByBareStore])(
  "<Canvas ssr> draws $name with the server's snapshot, if any",
  (Scene) => {
    const html = renderToString(<Canvas ssr={{ width: 100, height: 100 }} children={<Scene />} />)
    expect(fillOf(html)).toBe('#123456')
  },
)

test('renderToSVG reads a store as it is now, unless that takes a window', () => {
  expect([fillOf(renderToSVG(<ByStore />)), fillOf(renderToSVG(<ByMediaQuery />))]).toEqual(['#abcdef', '#123456'])
})

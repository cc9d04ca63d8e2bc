import { Component, createRef, Suspense, type ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { Canvas, Model, useModel, type GroupNode, type MeshNode } from 'lambent'
import { renderToSVG, renderToSVGAsync, renderToTextAsync } from 'lambent/server'
import { render } from 'lambent/terminal'
import { mount, type MountedScene } from 'lambent/testing'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { pointsOf } from '../shapes/measure.ts'
import { CRATE_MTL, CRATE_OBJ, gltf, TRIANGLE_OBJ } from './fixtures.ts'

const crate = { src: CRATE_OBJ, resolve: () => CRATE_MTL }
const mounted: MountedScene[] = []

async function show(element: ReactNode) {
  const scene = mount(element)
  mounted.push(scene)
  await scene.settle()
  return scene
}

afterEach(() => {
  for (const scene of mounted.splice(0)) scene.unmount()
  useModel.clear()
  vi.restoreAllMocks()
})

test.each([
  [{}, [-1, -2, -3], [1, 2, 3]],
  [{ fit: 300 }, [-50, -100, -150], [50, 100, 150]],
  [{ fit: 300, center: false }, [0, 0, 0], [100, 200, 300]],
  [{ fit: 300, position: [50, 0, 0], scale: 2 }, [-50, -200, -300], [150, 200, 300]],
])('places a model given %j', async (props, min, max) => {
  const ref = createRef<GroupNode>()
  await show(<Model {...crate} {...props} ref={ref} />)
  expect(ref.current!.worldBounds).toMatchObject({ min, max })
})

test('overrides materials and gives named parts their props, and takes that back', async () => {
  const lid = createRef<MeshNode>()
  const parts = { Lid: { ref: lid, material: <material color="gold" />, visible: false } }
  const scene = await show(<Model {...crate} material={<material color="teal" />} parts={parts} />)
  expect(scene.find('Body').material!.color).toBe('teal')
  expect([lid.current!.name, lid.current!.material!.color, lid.current!.visible]).toEqual(['Lid', 'gold', false])
  scene.update(<Model {...crate} />)
  expect([scene.find('Lid').material!.color, scene.find('Lid').visible]).toEqual([[0, 0, 1], true])
})

test('loads a file once for two models, which share buffers but no edits', async () => {
  const resolve = vi.fn(() => CRATE_MTL)
  const refs = [createRef<MeshNode>(), createRef<MeshNode>()]
  await show(refs.map((ref, key) => <Model key={key} src={CRATE_OBJ} resolve={resolve} parts={{ Lid: { ref } }} />))
  const [first, second] = refs.map((ref) => ref.current!)
  expect(resolve).toHaveBeenCalledOnce()
  expect(first.geometry.buffers).toBe(second.geometry.buffers)
  first.material!.color = 'black'
  first.geometry.update((positions) => positions.fill(0))
  expect([second.material!.color, second.geometry.bounds.max]).toEqual([
    [0, 0, 1],
    [2, 4, 6],
  ])
})

test('names a bad prop, and lists the parts for an unknown one', async () => {
  await expect(show(<Model {...crate} fit={-1} />)).rejects.toThrow('<Model> cannot take fit={-1}')
  await expect(show(<Model src={undefined as never} />)).rejects.toThrow('<Model> cannot take src={undefined}')
  await expect(show(<Model {...crate} parts={{ lid: {} }} />)).rejects.toThrow(/"lid".*"Body", "Lid"/)
})

test("logs a file's warnings", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await show(<Model src={`mtllib lost.mtl\n${TRIANGLE_OBJ}`} />)
  await vi.waitFor(() => expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"lost.mtl" is missing')))
})

test('draws on a server: awaited, or at once after a preload', async () => {
  const element = <Model {...crate} fit={100} material={<material shading="unlit" color="#123456" />} />
  expect(await renderToSVGAsync(<Suspense>{element}</Suspense>)).toContain('#123456')
  expect(await renderToTextAsync(<Model {...crate} fit={200} />, { columns: 30, rows: 15 })).toMatch(/\S{3}/)
  useModel.clear(CRATE_OBJ)
  expect(() => renderToSVG(element)).toThrow('suspended')
  useModel.clear(CRATE_OBJ)
  await useModel.preload(CRATE_OBJ, crate)
  expect(renderToSVG(element)).toContain('#123456')
})

test('draws in a terminal once it has loaded', async () => {
  let output = ''
  const stdout = { isTTY: true, columns: 30, rows: 12, write: (text: string) => (output += text), on() {}, off() {} }
  const scene = render(<Model {...crate} fit={100} material={<material glyph="Ж" />} />, { stdout })
  onTestFinished(() => scene.unmount())
  await vi.waitFor(() => expect(output).toContain('Ж'), 10_000)
})

test("never fails a server's page for a URL that only the browser can read", async () => {
  const page = (
    <Canvas ssr={{ width: 100, height: 100 }}>
      <Model src="/only-in-public/logo.glb" />
    </Canvas>
  )
  const first = renderToString(page)
  await expect(useModel.preload('/only-in-public/logo.glb')).rejects.toThrow('there is no file')
  expect(renderToString(page)).toBe(first)
})

class Boundary extends Component<{ children: ReactNode }> {
  state = { error: null as Error | null }
  static getDerivedStateFromError = (error: Error) => ({ error })
  render = () => (this.state.error ? <group name="failed" /> : this.props.children)
}

test('gives a failure to the boundary after one attempt, and tries again when that is reset', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const { text, binary } = gltf(undefined, { nodes: [{ name: 'Sail', mesh: 0 }] })
  const resolve = vi.fn(() => binary).mockRejectedValueOnce(new Error('offline'))
  const attempt = (key: number) => (
    <Boundary key={key}>
      <Suspense>
        <Model src={text('a.bin')} resolve={resolve} />
      </Suspense>
    </Boundary>
  )
  const scene = await show(attempt(1))
  expect(scene.scene.find('failed')).toBeTruthy()
  expect(resolve).toHaveBeenCalledOnce()
  scene.update(attempt(2))
  await scene.settle()
  expect(scene.find('Sail').geometry.faceCount).toBe(1)
})

test('preloads again after a failure', async () => {
  const { text, binary } = gltf()
  await expect(useModel.preload(text('a.bin'))).rejects.toThrow('"a.bin" is missing')
  expect((await useModel.preload(text('a.bin'), { resolve: () => binary })).parts).toHaveLength(1)
})

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg">
  <linearGradient id="a"><stop/><stop offset="1" stop-color="red"/></linearGradient>
  <rect id="Plate" width="100" height="100" fill="url(#a)"/>
</svg>`

test('bevels an SVG file in the units of `fit`, within its size, and takes that back', async () => {
  const ref = createRef<GroupNode>()
  const scene = await show(<Model ref={ref} src={LOGO} fit={300} bevel={12} />)
  const frontStart = () =>
    Math.min(...pointsOf(scene.find('Plate').geometry!).flatMap(([x, , z]) => (z > 5.999 ? x : [])))
  // 4 of the file's units, less the tenth by which the bevel overhangs. The flat front starts a fifth of that early.
  expect(frontStart()).toBeCloseTo(4 * (1 - Math.tan(Math.PI / 16)) - 0.1, 1)
  expect(ref.current!.worldBounds!.max).toEqual([150, 150, 18].map((value) => expect.closeTo(value, 2)))
  scene.update(<Model src={LOGO} fit={300} />)
  expect(frontStart()).toBe(0)
})

test('a material takes the place of the gradients of an SVG file', async () => {
  const scene = await show(<Model src={LOGO} parts={{ Plate: { material: <material color="gold" /> } }} />)
  expect(scene.find('Plate').geometry!.buffers.vertexColors).toBe(null)
  scene.update(<Model src={LOGO} />)
  expect(scene.find('Plate').geometry!.buffers.vertexColors).toBeInstanceOf(Float32Array)
})

import { Fit, Label, OrbitControls, useFrame, type MeshNode } from 'lambent'
import { Suspense, use, useRef } from 'react'
import { expect, test, vi } from 'vitest'
import { expectClose } from '../support/expect-close.ts'
import { captureConsole } from '../support/page.tsx'
import { mounted } from './support.ts'

/** How far a mesh keeps from the view's left, top, right and bottom, in pixels. */
function margins(scene: ReturnType<typeof mounted>) {
  const { view, size } = scene.state
  const mesh = scene.find('it')
  const { positions } = mesh.geometry
  const points = Array.from({ length: positions.length / 3 }, (_, i) =>
    view.worldToScreen(mesh.localToWorld(positions.slice(3 * i, 3 * i + 3))),
  )
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]))
  return [Math.min(...xs), Math.min(...ys), size.width - Math.max(...xs), size.height - Math.max(...ys)]
}

const ball = (radius = 1, props = {}) => (
  <mesh name="it" geometry={<icosphere radius={radius} detail={3} />} {...props} />
)
const WIDE = { width: 900, height: 300 }
const expectMargins = (scene, expected: number[]) =>
  margins(scene).forEach((margin, i) => expect(Math.abs(margin - expected[i])).toBeLessThan(1.5))

test.each([
  [0.001, { active: false }, {}],
  [9000, { position: [3, 4, 5], target: [1, 0, 0], fov: 90, zoom: 2 }, {}],
  [1, { projection: 'orthographic', position: [500, 500, 500], target: [0, 0, 0], zoom: 3 }, {}],
  [1, { active: false }, { position: [5, 6, 7], rotation: [1, 2, 3], scale: 4 }],
])('a ball of radius %d touches the padding, also after a resize', (radius, camera, parent) => {
  const scene = mounted(
    <>
      <camera {...camera} />
      <group {...parent}>
        <Fit padding={20}>{ball(radius, { position: [radius * 7, 0, -radius] })}</Fit>
      </group>
    </>,
    { width: 640, height: 400 },
  )
  expectMargins(scene, [140, 20, 140, 20])
  scene.resize(200, 600)
  scene.advance(0)
  expectMargins(scene, [20, 220, 20, 220])
})

test('with shape="box", a wide thing fills a wide view', () => {
  const bar = <mesh name="it" geometry={<box size={[10, 1, 2]} />} />
  const scene = mounted(<Fit shape="box" padding={20} children={bar} />, { width: 640, height: 200 })
  expectClose(margins(scene), [20, 70, 20, 70], 2)
})

function Animated({ pose }) {
  const mesh = useRef<MeshNode>(null)
  useFrame(({ time }) => mesh.current!.set(pose(time)))
  return <mesh ref={mesh} name="it" geometry={<box size={[6, 1, 2]} />} />
}

test.each([
  ['sphere', 1],
  ['cylinder', 0],
] as const)('in a %s, what turns keeps its scale and stays in view', (shape, tumble) => {
  const fit = () => <Fit shape={shape} children={<Animated pose={(t) => ({ rotation: [tumble * t, 2 * t, 0] })} />} />
  const scene = mounted(fit(), { width: 640, height: 300 })
  const scales = new Set<number>()
  let least = Infinity
  for (let frame = 0; frame < 100; frame++) {
    scene.update(fit())
    scene.advance(0.05)
    scales.add(scene.find('it').parent!.worldMatrix[0])
    least = Math.min(least, ...margins(scene))
  }
  expect(scales.size).toBe(1)
  expect(least).toBeGreaterThan(15.5)
  expect(least).toBeLessThan(22)
})

test('what grows from nothing ends up in view, and then pulses without being refitted', () => {
  const scene = mounted(<Fit children={<Animated pose={(time) => ({ scale: Math.abs(Math.sin(time)) })} />} />)
  scene.advance(Math.PI / 2)
  const full = margins(scene)
  expect(full[1]).toBeGreaterThan(16)
  scene.advance(1)
  expect(margins(scene)[0]).toBeGreaterThan(full[0] + 50)
  scene.advance(Math.PI - 1)
  expectClose(margins(scene), full, 2)
})

test.each(['sphere', 'cylinder', 'box'] as const)(
  'in a %s, parts that draw apart stay in view, with no steps, and keep that room',
  (shape) => {
    const lid = <Animated pose={(time) => ({ position: [0, 9 * Math.abs(Math.sin(time)), 0] })} />
    const base = <mesh geometry={<box size={[6, 1, 2]} />} />
    const scene = mounted(
      <Fit shape={shape} padding={20}>
        {base}
        {lid}
      </Fit>,
      WIDE,
    )
    const scales = Array.from({ length: 120 }, () => {
      scene.advance(Math.PI / 120)
      expect(margins(scene)[1]).toBeGreaterThan(16)
      return scene.scene.children[0].scale[0]
    })
    for (let frame = 15; frame < 55; frame++) expect(scales[frame]).toBeLessThan(scales[frame - 1])
    expect(new Set(scales.slice(60)).size).toBe(1)
  },
)

test('what bobs and turns as one is left to do so', () => {
  const pair = (time: number) => (
    <Fit>
      <group position={[0, Math.sin(time), 0]} rotation={[time, time, 0]}>
        {ball(1)}
        <mesh position={[4, 1, 0]} geometry={<pyramid size={3} />} />
      </group>
    </Fit>
  )
  const scene = mounted(pair(0))
  const fitted = [...scene.find('it').parent!.parent!.worldMatrix]
  for (let time = 0; time < 6; time += 0.2) {
    scene.update(pair(time))
    scene.advance(0)
  }
  expect([...scene.find('it').parent!.parent!.worldMatrix]).toEqual(fitted)
})

test('a box that squashes and stretches stays in view, and is not refitted after its first round', () => {
  const pose = (time: number) => ({ scale: [1 - 0.1 * Math.sin(time), 2 + Math.sin(time), 1] })
  const scene = mounted(<Fit shape="box" children={<Animated pose={pose} />} />, WIDE)
  const scales = Array.from({ length: 80 }, () => {
    scene.advance(Math.PI / 20)
    expect(Math.min(...margins(scene))).toBeGreaterThan(13)
    return scene.scene.children[0].scale[0]
  })
  expect(new Set(scales.slice(40)).size).toBe(1)
})

test('it fits again after a load, a new geometry and a new scale', async () => {
  const loading = Promise.resolve(500)
  const Loaded = () => ball(use(loading))
  const scene = mounted(<Fit padding={0} children={<Suspense fallback={ball(1)} children={<Loaded />} />} />)
  await vi.waitFor(() => expect(Math.max(...scene.find('it').geometry.positions)).toBeCloseTo(500))
  for (const next of [null, ball(3), ball(40), ball(40, { scale: 0.1 })]) {
    if (next) scene.update(<Fit padding={0} children={next} />)
    scene.advance(0)
    expectMargins(scene, [100, 0, 100, 0])
  }
})

test('an orbit keeps it fitted, and a zoom is not undone', () => {
  const app = (tip?) => [
    <Fit key={1} padding={40}>
      {ball()}
      {tip}
    </Fit>,
    <OrbitControls key={2} target={[50, 0, 0]} />,
  ]
  const scene = mounted(app())
  scene.drag([100, 100], [220, 160])
  scene.advance(0.1)
  expectMargins(scene, [140, 40, 140, 40])
  scene.fire('wheel', [100, 100], { deltaY: 300 })
  for (const tip of [null, <Label constantSize position={[0, 0.9, 0]} children="A tip" />, null]) {
    scene.update(app(tip))
    scene.advance(0.1)
    expect(margins(scene)[1]).toBeGreaterThan(60)
  }
})

test('nothing to fit is no error, and a bad prop is named', () => {
  expect(mounted(<Fit />).scene.children[0].scale[0]).toBe(1)
  expect(() => mounted(<Fit padding={-1} />)).toThrow(/Fit.*padding.*-1/)
  const messages = captureConsole()
  mounted(<Fit margin={1.2} />)
  expect(messages.join()).toMatch(/Fit.*margin.*padding/)
})

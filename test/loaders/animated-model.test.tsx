import { createRef, StrictMode, type ReactNode } from 'react'
import { Explode, Model, useModel, type GroupNode, type MeshNode, type ModelProps } from 'lambent'
import { loadModel } from 'lambent/loaders'
import { renderToSVGAsync } from 'lambent/server'
import { mount } from 'lambent/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { aboutZ, animated, BANNER, FLAG } from './animated.ts'
import { TRIANGLE_OBJ } from './fixtures.ts'

const near = (numbers: number[]) => numbers.map((n) => expect.closeTo(n, 3))
const camera = <camera projection="orthographic" position={[0, 0, 500]} />

async function show(element: ReactNode) {
  const scene = mount(element, { width: 200, height: 200 })
  onTestFinished(() => scene.unmount())
  await scene.settle()
  return scene
}

/** A flag in the file's own units. `after` moves the clock on, and tells where its corner is. */
async function showFlag(first: Partial<ModelProps>) {
  const flag = (props: Partial<ModelProps>) => (
    <StrictMode>
      <Model src={FLAG} center={false} {...props} />
    </StrictMode>
  )
  const scene = await show(flag(first))
  return {
    scene,
    change: (props: Partial<ModelProps>) => scene.update(flag({ ...first, ...props })),
    after(seconds: number) {
      scene.advance(seconds)
      return [...scene.find('Flag').worldBounds.min].slice(0, 2)
    },
  }
}

test("loops a clip by the scene's clock, and stands as it was saved without one", async () => {
  const { after, change } = await showFlag({})
  expect(after(0.5)).toEqual(near([0, 0]))
  change({ animation: 'Slide', fade: 0 })
  expect([after(0.5), after(1.5)]).toEqual([near([10, 0]), near([5, 0])])
  change({ animation: undefined })
  expect(after(1)).toEqual(near([0, 0]))
})

test('cross-fades, with no jump when a fade is cut short', async () => {
  const { after, change } = await showFlag({ animation: 'Slide', fade: 0.5 })
  after(1)
  change({ animation: 'Raised' })
  expect(after(0.25)).toEqual(near([12.5 / 2, 20]))
  change({ animation: null })
  expect([after(0), after(0.25), after(0.25)]).toEqual([near([12.5 / 2, 20]), near([0, 20]), near([0, 0])])
})

test('carries on from where it is when the speed changes', async () => {
  const { after, change } = await showFlag({ animation: 'Slide', speed: 2 })
  expect(after(0.5)).toEqual(near([10, 0]))
  change({ speed: 0 })
  expect(after(0)).toEqual(near([10, 0]))
  change({ speed: -1 })
  expect([after(0), after(1.5)]).toEqual([near([10, 0]), near([15, 0])])
})

test('plays once from its start, holds its end and says so once', async () => {
  const onAnimationEnd = vi.fn()
  const { after, change } = await showFlag({ loop: false, fade: 0, onAnimationEnd })
  after(0.7)
  change({ animation: 'Slide' })
  expect(after(1.9)).toEqual(near([19, 0]))
  expect(onAnimationEnd).not.toHaveBeenCalled()
  expect(after(0.1)).toEqual(near([20, 0]))
  change({ animation: 'Slide', fade: 1 })
  expect(after(3)).toEqual(near([20, 0]))
  expect(onAnimationEnd).toHaveBeenCalledExactlyOnceWith('Slide')
})

test('plays once backwards from its end', async () => {
  const { after } = await showFlag({ animation: 'Slide', loop: false, speed: -1 })
  expect([after(0.5), after(5)]).toEqual([near([15, 0]), near([0, 0])])
})

test.each([
  [{ animation: 'Run' }, /<Model> cannot take animation=\{"Run"\}.*"Slide", "Raised"/],
  [{ animation: 'Run', src: TRIANGLE_OBJ }, /a file that has clips: this one has none/],
  [{ speed: '2' }, /<Model> cannot take speed=\{"2"\}/],
  [{ fade: -1 }, /<Model> cannot take fade=\{-1\}/],
])('refuses %j', async (props, message) => {
  await expect(showFlag(props as never)).rejects.toThrow(message)
})

test('fits by the saved pose, and moves two models of one file apart', async () => {
  const refs = [0, 1, 2].map(() => createRef<GroupNode>())
  const scene = await show(
    refs.map((ref, index) => <Model key={index} ref={ref} src={BANNER} fit={80} animation="Stretch" speed={index} />),
  )
  scene.advance(0.5)
  expect(refs.map((ref) => ref.current!.worldBounds.max[0])).toEqual(near([40, 100, 160]))
  expect((await useModel.preload(BANNER)).parts[0].geometry.bounds.max).toEqual([40, 40, 0])
})

test('is culled and picked in its pose', async () => {
  const onClick = vi.fn()
  const scene = await show(
    <>
      {camera}
      <Model src={BANNER} center={false} position={[-150, -20, 0]} animation="Stretch" onClick={onClick} />
    </>,
  )
  const isSeen = () => {
    onClick.mockClear()
    scene.click([5, 100])
    return [/<path/.test(scene.toSVG()), onClick.mock.calls.length]
  }
  expect(isSeen()).toEqual([false, 0])
  scene.advance(1)
  expect(isSeen()).toEqual([true, 1])
})

test('is not culled while any vertex is in view, in any pose', async () => {
  const { parts, animations, rig } = await loadModel('stories/models/astronaut.glb')
  const [{ geometry }] = parts
  const player = rig!.createPlayer(parts)
  for (const { name } of animations) {
    player.play({ animation: name, fade: 0 })
    for (const time of [0.2, 0.5, 0.8]) {
      player.seek(time)
      const [loose, exact] = [geometry.buffers.pose!.bounds, geometry.bounds]
      const spare = [0, 1, 2].flatMap((axis) => [exact.min[axis] - loose.min[axis], loose.max[axis] - exact.max[axis]])
      expect(Math.min(...spare)).toBeGreaterThan(-1e-5)
      expect(loose.radius).toBeLessThan(exact.radius * 1.5)
    }
  }
})

test('can be shattered in its pose', async () => {
  const ref = createRef<GroupNode>()
  const banner = (active: boolean) => (
    <group ref={ref}>
      <Explode active={active} distance={0} spin={0}>
        <Model src={BANNER} center={false} animation="Stretch" />
      </Explode>
    </group>
  )
  const scene = await show(banner(false))
  scene.advance(1)
  await scene.update(banner(true))
  scene.advance(0)
  expect(ref.current!.worldBounds.max[0]).toBeCloseTo(100, 0)
})

describe('a part that moves as a whole', () => {
  test('shares its arrays, and leaves its own transform to `parts`', async () => {
    const ref = createRef<MeshNode>()
    const { after } = await showFlag({ animation: 'Slide', parts: { Flag: { ref, position: [0, 7, 0] } } })
    expect(after(1)).toEqual(near([10, 7]))
    expect([...ref.current!.position]).toEqual([0, 7, 0])
    expect(ref.current!.geometry.buffers).toBe((await useModel.preload(FLAG)).parts[0].geometry.buffers)
  })

  test('shears when it turns in a stretched parent', async () => {
    const turn = { node: 1, path: 'rotation', times: [0, 2], values: [...aboutZ(0), ...aboutZ(90)] }
    const nodes = [
      { scale: [2, 1, 1], children: [1] },
      { name: 'Flag', mesh: 0 },
    ]
    const { after } = await showFlag({ src: animated([{ channels: [turn] }], { nodes }), animation: 'animation_0' })
    expect(after(1)).toEqual(near([-6 * Math.SQRT1_2, 0]))
  })

  test('grows from nothing', async () => {
    const grow = { path: 'scale', times: [0, 2], values: [0, 0, 0, -4, -4, -4] }
    const src = animated([{ channels: [grow] }], { nodes: [{ name: 'Flag', mesh: 0, scale: [0, 0, 0] }] })
    const { after } = await showFlag({ src, animation: 'animation_0' })
    expect(after(1)).toEqual(near([-4, -6]))
  })
})

test.each([
  [true, 2.5, 5],
  [false, 0.5, 5],
  [false, 2.5, 20],
])('on a server, with loop %s, is after %f s as if moved by %i', async (loop, time, x) => {
  const draw = (props: object) => renderToSVGAsync(<Model src={FLAG} center={false} scale={2} {...props} />, { time })
  expect(await draw({ animation: 'Slide', loop })).toBe(await draw({ position: [x * 2, 0, 0] }))
})

import * as lambent from 'lambent'
import { Box, Material, Mesh, type Geometry } from 'lambent'
import * as core from 'lambent/core'
import { mount } from 'lambent/testing'
import { createContext, createElement, createRef, Fragment, Suspense, use, useState } from 'react'
import { describe, expect, test } from 'vitest'
import { catalogue } from '../../reconciler/elements/catalogue.ts'
import { Boundary, captureConsole, deferred } from '../support/page.tsx'

const production = process.env.NODE_ENV === 'production'
const widthOf = ({ bounds }: Geometry) => bounds.max[0] - bounds.min[0]

describe('props', () => {
  test('a plain write survives a re-render with equal props, and a removed prop returns to its default', () => {
    const scene = mount(<mesh name="a" position={[1, 2, 3]} scale={2} visible={false} />)
    const node = scene.find('a')
    node.position[0] = 9
    scene.update(<mesh name="a" position={[1, 2, 3]} />)
    expect([node.position, node.scale, node.visible]).toEqual([[9, 2, 3], [1, 1, 1], true])
    scene.update(<mesh name="a" position={[1, 2, 4]} />)
    expect(node.position).toEqual([1, 2, 4])
  })

  test('equal inline shapes rebuild nothing, and a ref outlasts a change', () => {
    const ref = createRef<Geometry>()
    const sheet = (width: number) => <mesh geometry={<plane ref={ref} width={width} segments={[2, 2]} />} />
    const scene = mount(sheet(10))
    const geometry = ref.current!
    geometry.update((positions) => (positions[2] = 7))
    const { buffers } = geometry
    scene.update(sheet(10))
    expect(geometry.buffers).toBe(buffers)
    scene.update(sheet(30))
    expect(ref.current).toBe(geometry)
    expect([widthOf(geometry), geometry.positions[2]]).toEqual([30, 0])
  })

  test('a long list that is equal by value is not read again', () => {
    const cloud = () => <mesh name="a" geometry={<geometry vertices={new Float32Array(30_000).fill(1)} />} />
    const scene = mount(cloud())
    const { buffers } = scene.find('a').geometry
    scene.update(cloud())
    expect(scene.find('a').geometry.buffers).toBe(buffers)
  })

  test('every element has a capitalised twin', () => {
    for (const name of catalogue().keys()) {
      expect(lambent[name[0].toUpperCase() + name.slice(1)]({}).type).toBe(name)
    }
    const mesh = mount(<Mesh name="a" geometry={<Box size={5} />} material={<Material color="red" />} />).find('a')
    expect([widthOf(mesh.geometry), mesh.material?.color]).toEqual([5, 'red'])
  })
})

describe('geometry and material', () => {
  test('take elements, engine objects or children, with no remount of the other children', () => {
    const [geometry, material] = [core.box({ size: 2 }), new core.Material()]
    const child = <group name="child" />
    const scene = mount(<mesh name="a" geometry={geometry} material={material} children={child} />)
    const [mesh, first] = [scene.find('a'), scene.find('child')]
    expect(mesh.geometry).toBe(geometry)
    scene.update(<mesh name="a" geometry={<box size={3} />} material={false} children={child} />)
    expect([widthOf(mesh.geometry), mesh.material]).toEqual([3, null])
    expect(scene.find('child')).toBe(first)
    scene.update(<mesh name="a" material={material} children={<box size={4} />} />)
    expect(widthOf(mesh.geometry)).toBe(4)
    expect(mesh.material).toBe(material)
  })

  test('take components, with state, context and refs', () => {
    const messages = captureConsole()
    const Hue = createContext('')
    const ref = createRef<Material>()
    let setOpacity
    function Brand() {
      const [opacity, set] = useState(1)
      setOpacity = set
      return <material ref={ref} color={use(Hue)} opacity={opacity} />
    }
    const mesh = <mesh name="a" geometry={<box />} material={<Brand />} />
    const scene = mount(<Hue value="red">{mesh}</Hue>)
    scene.act(() => setOpacity(0.5))
    scene.update(<Hue value="blue">{mesh}</Hue>)
    expect(scene.find('a').material).toBe(ref.current)
    expect([ref.current?.color, ref.current?.opacity, messages]).toEqual(['blue', 0.5, []])
  })

  test('show a Suspense fallback in place of a part that is loading', async () => {
    const size = deferred<number>()
    const Loaded = ({ from }) => <box size={from ? use(from) : 1} />
    const mesh = (from?) => (
      <mesh name="a" geometry={<Suspense fallback={<box size={2} />} children={<Loaded from={from} />} />} />
    )
    const scene = mount(mesh())
    scene.update(mesh(size.promise))
    expect(widthOf(scene.find('a').geometry)).toBe(2)
    size.resolve(3)
    await scene.settle()
    expect(widthOf(scene.find('a').geometry)).toBe(3)
  })

  test('throw to the nearest boundary', () => {
    captureConsole()
    const Broken = () => <material color="nonsense" />
    const scene = mount(<Boundary fallback={<group name="caught" />} children={<mesh material={<Broken />} />} />)
    expect(scene.scene.children.map(({ name }) => name)).toEqual(['caught'])
  })

  test('fall back to the material of the scene', () => {
    const cube = <mesh geometry={<box />} />
    expect(mount(cube, { material: <material color="#123456" shading="unlit" /> }).toSVG()).toContain('#123456')
    expect(mount(cube, { material: new core.Material({ color: '#654321', shading: 'unlit' }) }).toSVG()).toContain(
      '#654321',
    )
  })
})

describe('mistakes', () => {
  const Paint = () => <material />
  test.each([
    [<div />, /<div> is not a scene element\. Put HTML and SVG outside <Canvas>/],
    [<group>hello</group>, /<group> cannot hold the text "hello"\. Use <Text>/],
    [<mesh geometry={<material />} />, /<material> cannot go in the geometry prop\. Use <mesh material=/],
    [<mesh geometry={<Paint />} />, /<material> cannot go in the geometry prop/],
    [<mesh material={<light />} />, /<light> cannot go in the material prop/],
    [<mesh geometry={new core.Material() as never} />, /<mesh> cannot take geometry=\{a Material\}\. Use a shape/],
    [<group children={<box />} />, /<box> cannot go in <group>\. Use <mesh geometry=\{<box \/>\} \/>/],
    [<mesh children={createElement('box', null, <mesh />)} />, /<mesh> cannot go in <box>/],
    [<mesh material={<material color="tomatoe" />} />, /<material> cannot take color=\{"tomatoe"\}\. Use a CSS colour/],
    [<mesh position={[0, NaN, 0]} />, /<mesh> cannot take position=\{\[0, NaN, 0\]\}/],
    [
      <mesh geometry={<geometry vertices={[0, 0, 0]} faces={[[0, 1, 2]]} />} />,
      /faces\[0\]=\{\[0, 1, 2\]\}.*from 0 to 0/,
    ],
    [<mesh onClick={'go' as never} />, /<mesh> cannot take onClick=\{"go"\}\. Use a function/],
  ])('%#: on mount and on update', (element, message) => {
    expect(() => mount(element)).toThrow(message)
    expect(() => mount(<mesh />).update(element)).toThrow(message)
  })

  test('a misspelt prop warns in development only', () => {
    const messages = captureConsole()
    mount(createElement('mesh', { postion: [1, 2, 3] }, createElement('sphere', { raduis: 4 })))
    expect(messages.sort()).toEqual(
      production
        ? []
        : [
            expect.stringMatching(/<mesh>.*postion=\{\[1, 2, 3\]\}.*mean position\?/),
            expect.stringMatching(/<sphere>.*raduis=\{4\}.*radius/),
          ],
    )
  })
})

test('a ref cleanup runs on unmount, and a Fragment ref does no harm', () => {
  const log: string[] = []
  const ref = (node) => {
    log.push(node.element)
    return () => void log.push('cleanup')
  }
  const scene = mount(<Fragment ref={() => {}} children={<light ref={ref} />} />)
  scene.update(<Fragment children={<group />} />)
  expect(log).toEqual(['light', 'cleanup'])
})

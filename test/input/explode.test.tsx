import { vec3 } from 'gl-matrix'
import { expect, test, vi } from 'vitest'
import { Explode, MeshNode, Text, type ExplodeProps, type MaterialProps, type SceneNode } from 'lambent'
import { renderToPNG, renderToSVG } from 'lambent/server'
import { decodePng } from '../support/decode-png.ts'
import { expectClose } from '../support/expect-close.ts'
import { mounted } from './support.ts'

const cube = (props?: ExplodeProps, material?: MaterialProps) => (
  <Explode duration={2} {...props}>
    <mesh position={[30, 0, 0]} scale={2} geometry={<box size={50} />} material={<material {...material} />} />
  </Explode>
)
const shownBelow = (node: SceneNode): MeshNode[] =>
  node.visible ? [...(node instanceof MeshNode ? [node] : []), ...node.children.flatMap(shownBelow)] : []

function edgesOf({ geometry: { positions, lines } }: MeshNode) {
  const at = (end: number) => [...positions.subarray(lines[end] * 3, lines[end] * 3 + 3)]
  return Array.from({ length: lines.length / 2 }, (_, edge) => {
    const [a, b] = [at(edge * 2), at(edge * 2 + 1)]
    return { middle: vec3.lerp([], a, b, 0.5), along: vec3.subtract([], b, a) }
  })
}

test('the twelve edges of a wireframe cube fly outwards, turn, keep their length and fade', () => {
  const scene = mounted(cube({ distance: 100 }, { wireframe: true, opacity: 0.8 }))
  const [debris, ...others] = shownBelow(scene.scene)
  const before = edgesOf(debris)
  expect([before.length, debris.geometry.faceCount, others.length]).toEqual([12, 0, 0])
  expectClose([...debris.worldBounds.min, ...debris.worldBounds.max], [-20, -50, -50, 80, 50, 50])
  scene.advance(1)
  for (const [i, { middle, along }] of edgesOf(debris).entries()) {
    expect(vec3.length(along)).toBeCloseTo(100, 3)
    expect(vec3.distance(middle, [30, 0, 0])).toBeGreaterThan(50 * Math.SQRT2 + 20)
    expect(vec3.distance(middle, before[i].middle)).toBeLessThan(100)
    expect(vec3.angle(along, before[i].along)).toBeGreaterThan(0.01)
  }
  expect(debris.material!.opacity).toBeCloseTo(0.8 * 0.75)
})

test('a solid loses whole faces, unless edges are asked for, and colours go with the pieces', () => {
  const [faces] = shownBelow(mounted(cube({}, { color: 'red' })).scene)
  expect([faces.geometry.faceCount, faces.material!.color, faces.material!.side]).toEqual([6, 'red', 'double'])
  expect(shownBelow(mounted(cube({ pieces: 'edges' })).scene)[0].geometry.lines).toHaveLength(24)
  const corner = <geometry vertices={[0, 0, 0, 90, 0, 0, 0, 90, 0]} lines={[0, 1, 0, 2]} lineColors={['red', 'blue']} />
  const [lines] = shownBelow(mounted(<Explode children={<mesh geometry={corner} />} />).scene)
  expect([...lines.geometry.buffers.lineColors!]).toEqual([1, 0, 0, 1, 0, 0, 1, 1])
})

test('it starts when it turns active, completes once, and can be whole again', () => {
  const onComplete = vi.fn()
  const scene = mounted(cube({ active: false }))
  const [whole] = shownBelow(scene.scene)
  scene.advance(5)
  scene.update(cube({ onComplete }))
  scene.advance(1.9)
  expect(shownBelow(scene.scene)).not.toContain(whole)
  expect(onComplete).not.toHaveBeenCalled()
  scene.advance(1)
  expect([shownBelow(scene.scene).length, onComplete.mock.calls.length]).toEqual([0, 1])
  scene.update(cube({ active: false }))
  expect(shownBelow(scene.scene)).toEqual([whole])
  expectClose(whole.geometry.bounds.max, [25, 25, 25])
})

test('the seed and the time decide the picture', () => {
  const draw = (seed: number, time: number) => renderToSVG(cube({ seed }), { width: 600, height: 400, time })
  expect(draw(1, 0.5)).toBe(draw(1, 0.5))
  expect(new Set([draw(1, 0.5), draw(2, 0.5), draw(1, 0.6)]).size).toBe(3)
})

test('nothing to explode still completes', () => {
  const onComplete = vi.fn()
  mounted(<Explode onComplete={onComplete} />).advance(2)
  expect(onComplete).toHaveBeenCalledOnce()
})

test('a distance of NaN is refused by name', () => {
  expect(() => mounted(cube({ distance: NaN }))).toThrow('<Explode> cannot take distance={NaN}')
})

test('at its first instant an explosion looks as the whole did', () => {
  const draw = (active) =>
    renderToPNG(
      <>
        <camera position={[300, 40, 0]} target={[0, 0, 0]} />
        <Explode active={active} rotation={[0, 0.2, 0]}>
          <mesh position={[0, 0, 130]} geometry={<icosphere radius={50} detail={0} />}>
            <material wireframe points pointSize={8} color="aqua" />
          </mesh>
          <Text billboard color="white" children="HIT" />
          <group position={[0, 0, -130]} rotation={[0.3, 0, 0]}>
            <light scope="group" diffuse="red" position={[200, 50, 0]} />
            <light scope="group" diffuse="#080" type="directional" direction={[-1, -1, 0]} />
            <mesh geometry={<box size={60} />} material={<material />} />
            <group layer={1} children={<mesh geometry={<box size={20} />} />} />
          </group>
        </Explode>
      </>,
      { width: 400, height: 200, background: 'black', time: 0 },
    )
  const [whole, broken] = [false, true].map((active) => decodePng(draw(active)).data)
  expect(whole.filter((value) => value > 0 && value < 255).length).toBeGreaterThan(5000)
  expect(whole.filter((value, i) => Math.abs(value - broken[i]) > 64).length).toBeLessThan(whole.length / 2000)
})

test("a stroked wireframe's edges keep the stroke's colour, and its lines their own", () => {
  const vertices = [0, 0, 0, 90, 0, 0, 0, 90, 0, -90, -90, 0]
  const shape = (
    <geometry vertices={vertices} faces={[[0, 1, 2]]} lines={[0, 3]} faceColors={['lime']} lineColors={['cyan']} />
  )
  const svg = renderToSVG(
    <Explode children={<mesh geometry={shape} material={<material wireframe stroke="red" />} />} />,
  )
  expect(new Set(svg.match(/(?<= stroke=")#\w+/g))).toEqual(new Set(['#ff0000', '#00ffff']))
})

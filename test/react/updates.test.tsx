import fc from 'fast-check'
import { Material, type MeshNode, type SceneNode } from 'lambent'
import * as core from 'lambent/core'
import { mount } from 'lambent/testing'
import { Activity, createElement, Fragment } from 'react'
import { expect, test } from 'vitest'

const some = <Value,>(...values: Value[]) => fc.constantFrom(...values)
const triple = fc.tuple(some(0, 40), some(0, -30), some(0, 1))
const optional = <Model extends object>(model: Model) => fc.record(model as never, { requiredKeys: [] })

const shape = fc.oneof(
  optional({ size: some(20, 50) }).map((props) => <box {...props} />),
  optional({ radius: some(20, 30), detail: some(0, 1) }).map((props) => <icosphere {...props} />),
)
const paint = fc
  .tuple(
    some('material', Material),
    optional({ color: some('red', 'teal'), opacity: some(0.5, 1), wireframe: fc.boolean() }),
  )
  .map(([type, props]) => createElement(type, props))
const common = { position: triple, rotation: triple, scale: some(1, 2), visible: fc.boolean(), name: some('a', 'b') }
const own = {
  group: {},
  light: { intensity: some(0.5, 1), type: some('point', 'ambient') },
  camera: { zoom: some(1, 2), active: fc.boolean() },
  mesh: {
    geometry: fc.oneof(shape, some(null, core.box({ size: 9 }))),
    material: fc.oneof(paint, some(null, new core.Material({ color: 'gold' }))),
  },
}

/** Few keys and types, so that most updates move and change elements rather than replace them. */
function siblings(depth: number, inMesh: boolean): fc.Arbitrary<unknown[]> {
  if (depth === 0) return fc.constant([])
  const element = (type: keyof typeof own) =>
    fc
      .tuple(optional({ ...common, ...own[type] }), siblings(depth - 1, type === 'mesh'))
      .map(([props, children]) => createElement(type, props, children as never))
  const wrapped = fc
    .tuple(some('visible', 'hidden'), siblings(depth - 1, inMesh))
    .map(([mode, children]) => <Activity mode={mode}>{children as never}</Activity>)
  const child = fc.oneof(
    { weight: 6, arbitrary: element('mesh') },
    ...[element('group'), element('light'), element('camera'), wrapped, fc.constant(null)],
    ...(inMesh ? [shape, paint] : []),
  )
  return fc
    .uniqueArray(fc.tuple(some(1, 2, 3, 4), child), { selector: ([key]) => key, maxLength: 4 })
    .map((entries) => entries.map(([key, content]) => <Fragment key={key}>{content}</Fragment>))
}

function describeNode(node: SceneNode): unknown {
  const { geometry, material, ...props } = Object.fromEntries(
    Object.keys(node.propTable).map((prop) => [prop, node[prop]]),
  )
  // The position of a camera that was given none is the pipeline's, and is set only while it is in use.
  if (node.element === 'camera') delete props.position
  return {
    element: node.element,
    props,
    positions: geometry?.positions,
    surface: (node as MeshNode).material?.surface(),
    children: node.children.filter((child) => !child.suspended).map(describeNode),
  }
}

test('after any sequence of updates, the scene equals a fresh mount of the last', () => {
  const property = fc.property(fc.array(siblings(3, false), { minLength: 2, maxLength: 5 }), (trees) => {
    const updated = mount(null)
    for (const tree of trees) updated.update(tree as never)
    const fresh = mount(trees.at(-1) as never)
    expect(describeNode(updated.scene)).toEqual(describeNode(fresh.scene))
    expect(updated.toText({ columns: 40 })).toBe(fresh.toText({ columns: 40 }))
    updated.unmount()
    fresh.unmount()
    expect(updated.scene.children).toEqual([])
  })
  fc.assert(property, { seed: 20, numRuns: 120 })
})

test('keyed children keep their nodes through every reordering', () => {
  const list = (names: string[]) => (
    <mesh>{names.map((name) => (name === 'x' ? <box key="x" /> : <group key={name} name={name} />))}</mesh>
  )
  const names = [...'abxcde']
  const scene = mount(list(names))
  const [mesh] = scene.scene.children
  const nodes = new Map(mesh.children.map((node) => [node.name, node]))
  for (const order of fc.sample(fc.shuffledSubarray(names, { minLength: 6 }), { seed: 1, numRuns: 50 })) {
    scene.update(list(order))
    expect(mesh.children.map((node) => nodes.get(node.name) === node && node.name)).toEqual(
      order.filter((name) => name !== 'x'),
    )
  }
})

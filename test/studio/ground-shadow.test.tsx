import { Fit, GroundShadow, Label, Model, OrbitControls, Studio } from 'lambent'
import { createTexture, toPNG } from 'lambent/core'
import { renderToPNG, renderToSVG, renderToText } from 'lambent/server'
import { describe, expect, test, vi } from 'vitest'
import { blur } from '../../components/ground-shadow/blur.ts'
import { contoursOf } from '../../components/ground-shadow/contours.ts'
import { mounted } from '../input/support.ts'
import { BANNER } from '../loaders/animated.ts'
import { decodePng } from '../support/decode-png.ts'

const SIZE = { width: 300, height: 300 }

/** Looks straight down from just over a floor at y = 0, so that nothing hides the shadow. */
const plan = <camera projection="orthographic" position={[0, 0.01, 0]} rotation={[-Math.PI / 2, 0, 0]} near={0.001} />

function show(children, props = {}) {
  const content = (inside) => (
    <>
      {plan}
      <GroundShadow opacity={1} {...props}>
        {inside}
      </GroundShadow>
    </>
  )
  const scene = mounted(content(children), SIZE)
  return {
    scene,
    change: (next) => scene.update(content(next)),
    /** The shadow's alpha, from 0 to 1, by x and z. */
    look() {
      scene.advance(0)
      const { pixel } = decodePng(toPNG(scene.scene, SIZE))
      return (x: number, z: number) => pixel(150 + x, 150 + z)[3] / 255
    },
  }
}

const block = (from, to, props = {}) => <mesh name="block" geometry={<box from={from} to={to} />} {...props} />
const ball = (props = {}) => <mesh name="ball" position={[0, 50, 0]} geometry={<sphere radius={50} />} {...props} />
const shadowOf = ({ scene }) => {
  const search = (node) => (node.material?.picture?.soft ? node : node.children.map(search).find(Boolean))
  return search(scene)
}

/** The mean x and z of a shadow, by its darkness. */
function centreOf(at) {
  const sums = [0, 0, 0]
  for (let x = -150; x < 150; x += 2) {
    for (let z = -150; z < 150; z += 2) [x + 0.5, z + 0.5, 1].forEach((value, i) => (sums[i] += value * at(x, z)))
  }
  return [sums[0] / sums[2], sums[1] / sums[2]]
}
const near = (values: number[], most = 1) =>
  values.map((wanted) => expect.toSatisfy((found) => Math.abs(found - wanted) <= most, `${wanted} ± ${most}`))

describe('its shape', () => {
  test('is full under a slab, three quarters at its edge, and nothing far away', () => {
    const at = show(block([-100, 0, -60], [60, 20, 100]), { opacity: 0.8 }).look()
    // A blurred step is a half at its edge and a quarter at a corner, and twice that darkness is 1 − (1 − d)².
    const expected = [1, 0.75, 0.75, 1 - 0.75 ** 2, 0].map((darkness) => darkness * 0.8)
    const edge = (at(59, 20) + at(60, 20)) / 2
    const back = (at(-20, -61) + at(-20, -60)) / 2
    expect([at(-20, 20), edge, back, (at(59, 99) + at(60, 100)) / 2, at(110, 20)]).toEqual(near(expected, 0.07))
  })

  test('is darkest where a ball touches, and falls off alike in all directions', () => {
    const at = show(ball({ position: [20, 50, -30] })).look()
    expect(centreOf(at)).toEqual(near([20, -30]))
    const ray = [0, 15, 30, 45, 60, 80].map((x) => at(20 + x, -30))
    ray.slice(1).forEach((darkness, i) => expect(darkness).toBeLessThan(ray[i]))
    expect([at(20, 20), at(-30, -30), at(50, 10)]).toEqual(near(Array(3).fill(at(70, -30)), 0.03))
  })

  test('is that of the solid half of a cut-out, as if the other half were not there', () => {
    const map = createTexture(
      { width: 2, height: 1, data: new Uint8ClampedArray([0, 99, 0, 255, 0, 99, 0, 0]) },
      { wrap: 'clamp' },
    )
    const card = (width, x, material) => (
      <mesh
        position={[x, 10, 0]}
        rotation={[-Math.PI / 2, 0, 0]}
        geometry={<plane width={width} height={100} />}
        material={material}
      />
    )
    const cut = show(card(200, 0, <material map={map} alphaTest={0.5} />), { floor: 0 }).look()
    const half = show(card(100, -50, <material />), { floor: 0 }).look()
    const places = [-110, -50, -5, 5, 50]
    expect(centreOf(cut)).toEqual(near([-50, 0]))
    expect(places.map((x) => cut(x, 0))).toEqual(
      near(
        places.map((x) => half(x, 0)),
        0.03,
      ),
    )
  })

  test("has a ring's hole", () => {
    const ring = (
      <mesh position={[0, 10, 0]} rotation={[Math.PI / 2, 0, 0]} geometry={<torus radius={80} tube={10} />} />
    )
    const at = show(ring).look()
    expect([at(0, 0), at(85, 85)]).toEqual(near([0, 0], 0.01))
    expect(Math.min(at(80, 0), at(0, -80), at(-57, 57))).toBeGreaterThan(0.7)
  })

  test("is darker under a table's leg than under its top", () => {
    const at = show(
      <>
        {block([-90, 90, -60], [90, 100, 60])}
        {block([-70, 0, -10], [-50, 90, 10])}
      </>,
    ).look()
    expect(at(60, 0)).toBeGreaterThan(0.1)
    expect(at(-60, 0)).toBeGreaterThan(at(60, 0) * 1.8)
  })

  test('is a line under an upright card, mirrored or not', () => {
    for (const flip of [1, -1]) {
      const card = <mesh position={[0, 40, 30]} scale={[flip, 1, 1]} geometry={<plane width={160} height={80} />} />
      const at = show(card).look()
      expect(centreOf(at)).toEqual(near([0, 30]))
      expect(at(60, 30)).toBeGreaterThan(0.05)
    }
  })

  test('spreads in proportion to softness', () => {
    const slab = block([-50, 0, -50], [50, 100, 50])
    const [hard, usual, soft] = [0, 1, 2].map((softness) => show(slab, { softness }).look())
    expect([hard(46, 0), hard(54, 0)]).toEqual(near([1, 0], 0.02))
    expect(soft(50, 0) - usual(50, 0)).toBeLessThan(0.02)
    expect(soft(70, 0) - usual(70, 0)).toBeGreaterThan(0.05)
  })

  test('is the same at any scale', () => {
    const unit = (size: number) => (
      <>
        {plan}
        <group scale={100 / size}>
          <GroundShadow>{ball({ position: [0, size / 2, 0], geometry: <sphere radius={size / 2} /> })}</GroundShadow>
        </group>
      </>
    )
    const rows = [0.001, 100, 1e5].map((size) => {
      const { pixel } = decodePng(renderToPNG(unit(size), SIZE))
      return [150, 170, 190, 210].map((x) => pixel(x, 150)[3])
    })
    expect(rows).toEqual(Array(3).fill(near(rows[1], 3)))
    expect(rows[1][0]).toBeGreaterThan(100)
  })

  test('fades with what casts it, and comes only from filled faces that are shown', () => {
    const slab = (material, props = {}) =>
      block([-100, 0, -100], [100, 20, 100], { material: <material {...material} />, ...props })
    const { look, change } = show(slab({ opacity: 0.5 }))
    expect(look()(0, 0)).toBeCloseTo(0.75, 1)
    const others = [slab({ wireframe: true }), slab({}, { visible: false }), slab({ blending: 'additive' })]
    for (const other of [...others, <Label position={[0, 9, 0]}>word</Label>, null]) {
      change(slab({}))
      expect(look()(60, 60)).toBeGreaterThan(0.9)
      change(other)
      expect(look()(60, 60)).toBe(0)
    }
  })
})

describe('in motion', () => {
  test('it follows a plain write, and fades as the ball leaves the floor', () => {
    const { scene, look } = show(ball())
    const resting = look()(0, 0)
    scene.find('ball').position[0] = 40
    expect(centreOf(look())).toEqual(near([40, 0]))
    scene.find('ball').position[1] = 130
    expect(look()(40, 0)).toSatisfy((darkness) => darkness > 0.1 && darkness < resting * 0.6)
  })

  test('the floor gives way to what goes lower, and is found anew for another size', () => {
    const { scene, change } = show(ball())
    const floor = () => (scene.advance(0), shadowOf(scene).worldPosition[1])
    scene.find('ball').position[1] = 20
    expect(floor()).toBeCloseTo(-30)
    scene.find('ball').position[1] = 50
    expect(floor()).toBeCloseTo(-30)
    change(ball({ scale: 0.5 }))
    expect(floor()).toBeCloseTo(25)
  })

  test('it takes a new colour and opacity while nothing moves', () => {
    const slab = block([-100, 0, -100], [100, 20, 100])
    const content = (props) => [
      <group key="plan">{plan}</group>,
      <GroundShadow key="shadow" {...props}>
        {slab}
      </GroundShadow>,
    ]
    const scene = mounted(content({}), SIZE)
    scene.update(content({ color: 'red', opacity: 0.2 }))
    expect(decodePng(toPNG(scene.scene, SIZE)).pixel(150, 150)).toEqual([255, 0, 0, 51])
  })

  test('a given floor stays', () => {
    const { scene } = show(ball(), { floor: -12 })
    scene.find('ball').position[1] = -40
    scene.advance(0)
    expect(shadowOf(scene).worldPosition[1]).toBe(-12)
  })

  test("it follows a skinned model's joints", async () => {
    const { scene, look } = show(<Model src={BANNER} center={false} animation="Stretch" position={[-60, 0, 0]} />)
    await scene.settle()
    expect(centreOf(look())).toEqual(near([-60 + 40 / 2, 0], 2))
    scene.advance(1, { fps: 2 })
    expect(centreOf(look())).toEqual(near([-60 + 100 / 2, 0], 2))
  })

  test('it is not worked out again while its children are still, or only move together', () => {
    const scene = mounted(
      <group name="table">
        <OrbitControls autoRotate={1} />
        <GroundShadow>{ball()}</GroundShadow>
      </group>,
    )
    const { picture } = shadowOf(scene).material
    scene.find('table').set({ rotation: [0.3, 1, 0], position: [700, 8, 9], scale: 3 })
    scene.advance(0.1)
    expect(shadowOf(scene).material.picture).toBe(picture)
  })
})

describe('among other parts', () => {
  test('the pointer passes through it', () => {
    const [onClick, onPointerMissed] = [vi.fn(), vi.fn()]
    const scene = mounted(
      <group onClick={onClick}>
        <camera position={[0, 300, 400]} target={[0, 0, 0]} />
        <GroundShadow>{ball()}</GroundShadow>
      </group>,
      { onPointerMissed },
    )
    scene.click(scene.state.view.worldToScreen([0, 0, 45]).slice(0, 2))
    expect([onClick.mock.calls.length, onPointerMissed.mock.calls.length]).toEqual([0, 1])
    scene.click('ball')
    expect(onClick).toHaveBeenCalledOnce()
  })

  test("it adds nothing to its children's box", () => {
    const scene = mounted(<GroundShadow>{block([10, 20, 30], [90, 60, 70])}</GroundShadow>)
    const { min, max } = scene.scene.worldBounds
    expect([...min, ...max]).toEqual(near([10, 20, 30, 90, 60, 70], 0.001))
  })

  test('Fit keeps it in view with what casts it', () => {
    const fitted = (
      <Fit>
        <Studio />
        <GroundShadow>{ball({ position: [900, -400, 30], scale: 0.01 })}</GroundShadow>
      </Fit>
    )
    const { pixel } = decodePng(renderToPNG(fitted, SIZE))
    const column = Array.from({ length: 300 }, (_, y) => pixel(150, y)[3])
    expect(column.filter((alpha) => alpha === 255).length).toBeGreaterThan(160)
    expect(column[column.lastIndexOf(255) + 3]).toBeGreaterThan(30)
    expect([column[0], column[299]]).toEqual([0, 0])
  })

  test('it stays under what a Fit inside it resizes', () => {
    const scene = mounted(
      <GroundShadow>
        <Fit>{ball()}</Fit>
      </GroundShadow>,
    )
    for (const height of [400, 150]) {
      scene.resize(600, height)
      scene.advance(0)
      expect(shadowOf(scene).worldPosition[1]).toBeCloseTo(scene.find('ball').worldBounds.min[1])
    }
  })

  test.each([
    [{ floor: NaN }, /<GroundShadow>.*floor.*NaN/],
    [{ opacity: 2 }, /<GroundShadow>.*opacity.*2/],
    [{ softness: -1 }, /<GroundShadow>.*softness.*-1/],
    [{ color: 'shady' }, /<GroundShadow>.*color.*shady/],
  ])('it refuses %j', (props, message) => expect(() => renderToSVG(<GroundShadow {...props} />)).toThrow(message))
})

test('in SVG it is paths in its own colour', () => {
  const svg = renderToSVG(
    <>
      {plan}
      <GroundShadow color="#123456">{ball()}</GroundShadow>
    </>,
  )
  expect(svg).toMatch(/<path [^>]*><\/mask><rect [^>]*fill="#123456"/)
  expect(svg).not.toMatch(/<image|<filter/)
})

test.each([
  ['fine', undefined, '.:'],
  ['shade', '#12131c', '.:'],
  ['edges', 'white', '.'],
  ['blocks', undefined, '·░'],
  ['braille', undefined, '⠄⠡'],
])('in %s text it is a stipple, which leaves the characters of what casts it alone', (mode, background, marks) => {
  const write = (Wrapper) => [
    ...renderToText(
      <>
        <camera position={[0, 200, 300]} target={[0, 30, 0]} fov={35} />
        <Wrapper>{ball()}</Wrapper>
      </>,
      { mode, background, columns: 60, rows: 30 },
    ).split('\n'),
  ]
  const [bare, shadowed] = [write('group'), write(GroundShadow)]
  const changes = shadowed.flatMap((line, row) =>
    [...line].map((now, column) => [bare[row]?.[column] ?? ' ', now]).filter(([before, now]) => before !== now),
  )
  expect(changes.filter(([before]) => !/[ \u2800]/.test(before))).toEqual([])
  expect(new Set(changes.map(([, now]) => now).filter((now) => !/[ \u2800]/.test(now)))).toEqual(new Set(marks))
})

test.each([0.3, 4, 30])('a blur keeps the sum and the middle, and adds the variance %d', (variance) => {
  const values = new Float32Array(101 * 101)
  values[50 * 101 + 50] = 1
  blur(values, 101, 101, variance)
  const moment = (of) => values.reduce((sum, value, i) => sum + value * of((i % 101) - 50, ((i / 101) | 0) - 50), 0)
  const moments = [() => 1, (x) => x, (_, y) => y, (x) => x * x, (_, y) => y * y].map(moment)
  expect(moments).toEqual(near([1, 0, 0, variance, variance], 0.01))
})

test('a blur treats what is beyond its edges as an empty plane', () => {
  const [small, large] = [5, 105].map((side) => {
    const values = new Float32Array(side * side)
    const corner = ((side - 5) / 2) * (side + 1)
    values[corner + side + 4] = 1
    blur(values, side, side, 9)
    return Array.from({ length: 25 }, (_, i) => values[corner + ((i / 5) | 0) * side + (i % 5)])
  })
  expect(small).toEqual(near(large, 1e-6))
})

test('the contours of a ridge around a ring are circles, with the inner one wound the other way', () => {
  const heightAt = (x, y) => Math.max(0, 1 - Math.abs(Math.hypot(x - 40, y - 40) - 22) / 16)
  const values = Float32Array.from({ length: 80 * 80 }, (_, i) => heightAt((i % 80) + 0.5, ((i / 80) | 0) + 0.5))
  const areaOf = (loop) =>
    loop.reduce(
      (sum, value, i) => sum + (value * (i % 2 ? -loop[(i + 1) % loop.length] : loop[(i + 3) % loop.length])) / 2,
      0,
    )
  const radii = contoursOf(values, 80, 4).map((loops) =>
    loops.map(areaOf).map((area) => Math.sign(area) * Math.sqrt(Math.abs(area) / Math.PI)),
  )
  expect(radii).toEqual([14, 10, 6, 2].map((reach) => near([22 + reach, reach - 22], 0.2)))
})

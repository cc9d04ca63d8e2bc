import { FlatSurface, OrbitControls, Studio } from 'lambent'
import { renderToPNG } from 'lambent/server'
import { describe, expect, test } from 'vitest'
import { mounted } from '../input/support.ts'
import { decodePng } from '../support/decode-png.ts'

const draw = (element) => decodePng(renderToPNG(element, { width: 100, height: 100 }))
const middleOf = (element) => draw(element).pixel(50, 50).slice(0, 3)
const within = (most: number, channels: number[]) =>
  channels.map((wanted) => expect.toSatisfy((found) => Math.abs(found - wanted) <= most, `${wanted} ± ${most}`))

/** It faces +z until it is turned. */
const card = (material = {}, props = {}) => (
  <mesh geometry={<plane width={80} height={80} />} material={<material side="double" {...material} />} {...props} />
)

describe('Studio', () => {
  test.each([
    ['#ffffff', [255, 255, 255]],
    ['#635bff', [99, 91, 255]],
    ['#808080', [128, 128, 128]],
    ['#ff7a59', [255, 122, 89]],
  ])('shows %s on a face that is turned to the camera, wherever that is', (color, channels) => {
    for (const position of [
      [0, 0, 300],
      [300, 200, -100],
      [-20, -300, 40],
    ]) {
      const seen = (shading) =>
        middleOf(
          <>
            <Studio />
            <camera position={position} target={[0, 0, 0]} />
            {card({ color, shading }, { billboard: true })}
          </>,
        )
      expect(seen('lambert')).toEqual(within(1, channels))
      expect(seen('phong')).toEqual(within(6, channels))
    }
  })

  test.each([0.3, 0.6])(
    'tells the sides of a white cube, tipped by %d, from each other and from a white page',
    (tip) => {
      const { pixel } = draw(
        <>
          <Studio />
          <mesh rotation={[tip, Math.PI / 4, 0]} geometry={<box size={50} />} material={<material />} />
        </>,
      )
      const [top, left, right] = [pixel(50, 23)[1], pixel(32, 60)[1], pixel(68, 60)[1]]
      expect(Math.min(top - left, left - right)).toBeGreaterThan(12)
      expect(top).toBeLessThan(252)
      expect(right).toBeGreaterThan(160)
    },
  )

  test('multiplies its light by intensity', () => {
    const dimmed = (
      <>
        <Studio intensity={0.4} />
        {card()}
      </>
    )
    expect(middleOf(dimmed)).toEqual(within(1, [102, 102, 102]))
  })

  test('leaves a background, which has its own lights, as it is', () => {
    const own = [<camera key="camera" />, <FlatSurface key="surface" />]
    expect(draw([...own, <Studio key="studio" />]).data).toEqual(draw(own).data)
  })

  test('lengthens the lens, with a unit still a pixel, for as long as it is there', () => {
    const scene = mounted(<Studio fov={20} />)
    const expectLens = (degrees: number) => {
      const { view, size } = scene.state
      const distance = size.height / 2 / Math.tan((degrees * Math.PI) / 360)
      const place = [size.width / 2 + 100, size.height / 2 - 50, distance]
      expect(view.worldToScreen([100, 50, 0])).toEqual(place.map((value) => expect.closeTo(value, 1)))
    }
    expectLens(20)
    scene.resize(300, 700)
    expectLens(20)
    scene.update(<Studio />)
    expectLens(26)
    scene.update(null)
    expectLens(53.13)
  })

  test("yields to the scene's own camera, before it or after", () => {
    const [own, studio] = [<camera key="own" name="own" fov={70} />, <Studio key="studio" />]
    for (const scene of [mounted([own, studio]), mounted([studio, own])]) {
      expect(scene.state.camera).toBe(scene.find('own'))
      expect(scene.state.camera.fov).toBe(70)
    }
  })

  test('lets OrbitControls turn its camera, and stays turned through a render', () => {
    const content = (intensity) => [<OrbitControls key="controls" />, <Studio key="studio" intensity={intensity} />]
    const scene = mounted(content(1))
    scene.drag([300, 200], [150, 200])
    scene.update(content(0.9))
    const distance = 200 / Math.tan((13 * Math.PI) / 180)
    const turned = [Math.sin(1) * distance, 0, Math.cos(1) * distance]
    expect([...scene.state.camera.position]).toEqual(turned.map((value) => expect.closeTo(value, 2)))
  })

  test.each([
    [{ intensity: -1 }, /<Studio>.*intensity.*-1/],
    [{ fov: 180 }, /<Studio>.*fov.*180/],
  ])('refuses %j', (props, message) => expect(() => draw(<Studio {...props} />)).toThrow(message))
})

describe('a hemisphere light', () => {
  const sky = (props = {}) => <light type="hemisphere" sky={[1, 0.6, 0]} ground={[0, 0.2, 1]} {...props} />
  const mixed = (up: number) => [255 * up, 51 + 102 * up, 255 * (1 - up)]

  test.each([0, 0.5, -1.2])('mixes sky and ground by the height of a normal that is tipped up by %d', (angle) => {
    const seen = middleOf(
      <>
        {sky()}
        {card({}, { rotation: [-angle, 0, 0] })}
      </>,
    )
    expect(seen).toEqual(within(1, mixed((1 + Math.sin(angle)) / 2)))
  })

  test('turns with its node, and adds to another', () => {
    const seen = middleOf(
      <>
        {sky({ rotation: [Math.PI / 2, 0, 0], intensity: 0.6 })}
        {sky({ rotation: [-Math.PI / 2, 0, 0], intensity: 0.4 })}
        {card()}
      </>,
    )
    expect(seen).toEqual(within(1, mixed(0.6)))
  })
})

test.each([
  [0.8, [1, 1, 1], 0.8],
  ['#00ff00', [0, 1, 0], 1],
  ['rgb(0 0 255 / 0.5)', [0, 0, 1], 0.5],
])('rim=%j takes over by (1 − cosine)³ as a face turns away', (rim, color, strength) => {
  for (const angle of [0, 1, 1.4]) {
    const seen = middleOf(
      <>
        <camera projection="orthographic" />
        <light type="ambient" />
        {card({ color: [0.4, 0, 0], rim }, { rotation: [0, angle, 0] })}
      </>,
    )
    const share = strength * (1 - Math.cos(angle)) ** 3
    expect(seen).toEqual(
      within(
        1,
        [0.4, 0, 0].map((own, i) => 255 * (own + (color[i] - own) * share)),
      ),
    )
  }
})

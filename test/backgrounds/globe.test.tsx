import { geoContains, geoDistance, geoInterpolate, geoOrthographic } from 'd3-geo'
import { Globe, MeshNode, Place, type Coordinates, type GlobeProps, type GroupNode, type SceneNode } from 'lambent'
import { renderToSVG } from 'lambent/server'
import { createRef } from 'react'
import { feature } from 'topojson-client'
import { expect, test, vi } from 'vitest'
import atlas from 'world-atlas/land-110m.json'
import { CITIES } from '../../stories/globe-places.ts'
import { open, sample } from './support.ts'

const size = { width: 800, height: 500 }
const RADIUS = 200
const { London, Tokyo, Sydney, Lagos, 'San Francisco': SanFrancisco } = CITIES

/** d3 puts the longitude first. */
const flip = ([a, b]: Coordinates): [number, number] => [b, a]

/** A globe with a pin in it. */
function pinned(location: Coordinates, props: GlobeProps, options = {}) {
  const pin = createRef<GroupNode>()
  const globe = (more?: GlobeProps) => (
    <Globe size={0.8} density={0.1} {...props} {...more}>
      <Place location={location}>
        <group ref={pin} />
      </Place>
    </Globe>
  )
  const mounted = open(globe(), { ...size, ...options })
  const where = () => mounted.state.view.worldToScreen(pin.current!.localToWorld([0, 0, 0])).slice(0, 2)
  return { mounted, where, update: (more: GlobeProps) => mounted.update(globe(more)) }
}

const near = (point: number[]) => point.map((value) => expect.closeTo(value, 1))
const meshesIn = (node: SceneNode): MeshNode[] =>
  node.children.flatMap((child) => (child instanceof MeshNode ? [child] : meshesIn(child)))

/** The vertices of a geometry around the origin, as `[longitude, latitude]`. */
function placesOf({ geometry: { positions } }: MeshNode) {
  return Array.from({ length: positions.length / 3 }, (_, i): [number, number] => {
    const [x, y, z] = positions.subarray(i * 3, i * 3 + 3)
    return [(Math.atan2(x, z) * 180) / Math.PI, (Math.atan2(y, Math.hypot(x, z)) * 180) / Math.PI]
  })
}

test.each(Object.entries(CITIES))('%s is where an orthographic map has it', (_, city) => {
  const map = geoOrthographic().rotate([-20, -35]).scale(RADIUS).translate([480, 300])
  const { where } = pinned(city, { focus: [35, 20], offset: [0.1, -0.1] })
  expect(where()).toEqual(near(map(flip(city))!))
})

test('the dots lie on land, and cover its share of the Earth', () => {
  const land = feature(atlas as never, atlas.objects.land as never)
  const dots = meshesIn(open(<Globe />, size).scene).find((mesh) => mesh.material?.points)!
  const places = placesOf(dots)
  const some = places.filter((_, i) => i % 40 === 0)
  expect(some.filter((place) => geoContains(land, place)).length / some.length).toBeGreaterThan(0.93)
  // Rings a step apart, with dots a step apart, put 4π / step² dots on a sphere. Land is 29% of the Earth.
  const rings = [...new Set(places.map(([, latitude]) => latitude.toFixed(2)))].map(Number)
  const step = ((rings[20] - rings[21]) * Math.PI) / 180
  expect(places.length / ((4 * Math.PI) / step ** 2)).toBeCloseTo(0.29, 1.8)
})

test('an arc follows the great circle, even across the date line', () => {
  const { scene } = open(<Globe density={0.1} arcs={[{ from: Tokyo, to: SanFrancisco }]} />, size)
  const track = placesOf(meshesIn(scene).find((mesh) => mesh.name === 'arcs')!)
  const route = geoInterpolate(flip(Tokyo), flip(SanFrancisco))
  track.forEach((place, i) => expect(geoDistance(place, route(i / (track.length - 1)))).toBeLessThan(1e-5))
})

test('an arc may end where it starts, or at its antipode', () => {
  const arcs = [
    { from: London, to: London },
    { from: [0, 90], to: [0, -90] },
    { from: [90, 0], to: [-90, 0] },
  ]
  const { scene } = open(<Globe density={0.1} arcs={arcs} />, size)
  for (const { geometry } of meshesIn(scene)) expect(geometry.positions.every(Number.isFinite)).toBe(true)
})

test('flies to a new focus the short way, and stays', () => {
  const { mounted, where, update } = pinned(SanFrancisco, { focus: Tokyo })
  update({ focus: SanFrancisco })
  const xs = Array.from({ length: 20 }, () => (mounted.advance(0.1, { fps: 10 }), where()[0]))
  // Eastwards over the Pacific, so it comes in from the right.
  expect(xs[0]).toBeGreaterThan(500)
  expect(Math.min(...xs)).toBeCloseTo(400)
  expect(xs.filter((x) => x > 420 && x < 530).length).toBeGreaterThan(2)
  expect(where()).toEqual(near([400, 250]))
  mounted.advance(30, { fps: 1 })
  expect(where()).toEqual(near([400, 250]))
})

test('spins on eastwards from where it is once the focus is gone', () => {
  const { mounted, where, update } = pinned(Sydney, { focus: Sydney })
  update({ focus: null })
  mounted.advance(0.5, { fps: 10 })
  expect(where()[0]).toBeGreaterThan(401)
  expect(where()[0]).toBeLessThan(415)
})

test.each([true, false])('a drag carries the ground along with interactive={%s}, or leaves it', (interactive) => {
  const { mounted, where } = pinned([0, 0], { focus: [0, 0], interactive })
  mounted.fire('pointerdown', [400, 250])
  mounted.fire('pointermove', [420, 250])
  mounted.fire('pointermove', [440, 250])
  mounted.advance(0.01, { fps: 100 })
  expect(where()).toEqual(near([400 + (interactive ? RADIUS * Math.sin(40 / RADIUS) : 0), 250]))
})

test('what is on the far side cannot be clicked', () => {
  const clicks = [Lagos, [-Lagos[0], Lagos[1] + 180]].map((focus) => {
    const onClick = vi.fn()
    const scene = (
      <Globe density={0.1} focus={focus}>
        <Place location={Lagos}>
          <mesh geometry={<box size={20} />} onClick={onClick} />
        </Place>
      </Globe>
    )
    open(scene, size).click([400, 250])
    return onClick.mock.calls.length
  })
  expect(clicks).toEqual([1, 0])
})

test('a marker shows on the near side only', () => {
  const still = (focus: Coordinates) => (
    <Globe density={0.1} focus={focus} markers={[{ location: London, color: 'red' }]} />
  )
  const reds = [London, Sydney].map((focus) => {
    const bytes = sample(open(still(focus), size), 200)
    return new Uint32Array(bytes.buffer).includes(0xff0000ff)
  })
  expect(reds).toEqual([true, false])
})

test.each([
  [<Globe markers={[[139.7, 35.7]]} />, '<Globe> cannot take markers[0]={[139.7, 35.7]}'],
  [<Globe markers={[{ location: London, size: -1 }]} />, 'markers[0].size={-1}'],
  [<Globe markers={London as never} />, 'markers[0]={51.5}'],
  [<Globe arcs={[{ from: London } as never]} />, 'arcs[0].to={undefined}'],
  [<Globe focus={'London' as never} />, '[latitude, longitude] in degrees'],
  [<Place location={London} />, 'Put it inside <Globe>'],
])('names bad input: %#', (scene, message) => {
  expect(() => renderToSVG(scene)).toThrow(message)
})

import { FlatSurface, Horizon, MeshNode, Terrain, type BackgroundProps } from 'lambent'
import { renderToSVG, renderToText } from 'lambent/server'
import { describe, expect, test } from 'vitest'
import { edgesOf } from '../../src/geometry/topology.ts'
import { BACKGROUNDS, meanDifference, open, sample } from './support.ts'

const size = { width: 320, height: 200 }

const gapsIn = (bytes: Uint8Array) => bytes.filter((value, i) => i % 4 === 3 && value < 255).length

describe.each(Object.entries(BACKGROUNDS))('%s', (name, Background) => {
  const still = (props: BackgroundProps, time = 2) => renderToSVG(<Background {...props} />, { ...size, time })

  test.each([
    [1280, 720],
    [390, 844],
    [4000, 60],
    [40, 3000],
    [1, 1],
  ])('leaves no gap at %i × %i', (width, height) => {
    const mounted = open(<Background density={0.3} />, { width, height })
    for (const seconds of [0, 7.3, 86_400]) {
      mounted.advance(seconds, { fps: 1 / (seconds || 1) })
      expect(gapsIn(sample(mounted))).toBe(0)
    }
  })

  test('depends on time × speed and on the seed, and on nothing else', () => {
    expect(still({ speed: 2 }, 1)).toBe(still({}))
    expect(still({ speed: 0 }, 9)).toBe(still({}, 0))
    expect(still({}, 3)).not.toBe(still({}))
    expect(still({ seed: 2 })).not.toBe(still({}))
    expect(still({ density: 2 }).length).toBeGreaterThan(still({}).length)
  })

  // A globe answers a drag instead.
  test.skipIf(name === 'Globe')('follows the pointer alike at any frame rate, and forgets it afterwards', () => {
    const [slow, fast, idle] = [30, 144, 0].map((fps) => {
      const mounted = open(<Background interactive={fps > 0} />, size)
      mounted.fire('pointermove', [30, 40])
      mounted.advance(0.5, { fps: fps || 2 })
      return mounted
    })
    expect(meanDifference(sample(slow), sample(fast))).toBeLessThan(0.001)
    expect(meanDifference(sample(slow), sample(idle))).toBeGreaterThan(0.2)
    slow.fire('pointerleave', [-1, -1])
    for (const mounted of [slow, idle]) mounted.advance(5, { fps: 2 })
    expect(meanDifference(sample(slow), sample(idle))).toBeLessThan(0.001)
  })

  test('uses only the colours that it is given', () => {
    const bytes = sample(open(<Background colors={['black', [0, 1, 0]]} />, size))
    const brightest = (channel: number) => Math.max(...bytes.filter((_, i) => i % 4 === channel))
    expect([brightest(0), brightest(2)]).toEqual([0, 0])
    expect(brightest(1)).toBeGreaterThan(128)
  })

  test('takes the fallbacks of page colours on a server', () => {
    expect(still({ colors: ['var(--a, navy)', 'var(--b, gold)'] })).toBe(still({ colors: ['navy', 'gold'] }))
  })

  test('stays behind other meshes, and neither lights nor fogs them', () => {
    const cube = <mesh position={[0, 0, -60]} geometry={<box />} />
    const middle = (bytes: Uint8Array) => [...bytes.subarray(32 * 65 * 4, 32 * 65 * 4 + 4)]
    expect(
      middle(
        sample(
          open(
            <>
              {cube}
              <Background />
            </>,
            size,
          ),
        ),
      ),
    ).toEqual(middle(sample(open(cube, size))))
  })

  test('shows in text, on bare paper unless it is all surface', () => {
    const text = renderToText(<Background />, { columns: 80, rows: 24 }).replaceAll('\n', '')
    const blank = text.replace(/[^ ]/g, '').length / text.length
    expect(new Set(text).size).toBeGreaterThan(3)
    const isSurface = name === 'FlatSurface' || name === 'Silk'
    expect(blank).toBeLessThan(isSurface ? 0.001 : 0.9)
    if (!isSurface) expect(blank).toBeGreaterThan(0.2)
  })

  test('names a bad prop', () => {
    expect(() => still({ density: 1e6 })).toThrow(`<${name}> cannot take density={1000000}`)
    expect(() => still({ palette: 'plaid' as never })).toThrow('"dusk"')
    expect(() => still({ colors: ['red', 'bleu'] })).toThrow(`<${name}> cannot take colors[1]={"bleu"}`)
  })
})

test.each(['delaunay', 'grid'] as const)(
  'no facet of a %s FlatSurface reaches in from the edge, whatever the seed or camera',
  (pattern) => {
    for (let seed = 0; seed < 24; seed++) {
      const camera = [null, <camera projection="orthographic" />, <camera fov={20} />][seed % 3]
      const scene = (
        <>
          {camera}
          <FlatSurface {...{ pattern, seed }} relief={3} density={[0.1, 1][seed % 2]} />
        </>
      )
      expect(gapsIn(sample(open(scene, { width: 200 + seed * 53, height: 500, time: seed * 1.7 })))).toBe(0)
    }
  },
)

test.each([Terrain, Horizon])('%o glides from row to row without a jump', (Background) => {
  const mounted = open(<Background density={0.3} />, size)
  let before = sample(mounted)
  // Longer than one row takes to pass.
  const steps = Array.from({ length: 36 }, () => {
    mounted.advance(0.1, { fps: 10 })
    return meanDifference(before, (before = sample(mounted)))
  }).sort((a, b) => a - b)
  expect(steps[35]).toBeLessThan(steps[18] * 3)
})

test.each([
  [4000, 60],
  [60, 4000],
  [9000, 2],
])('the rim of a FlatSurface stays outside a view of %i × %i', (width, height) => {
  const mounted = open(<FlatSurface relief={3} />, { width, height })
  const mesh = mounted.scene.children[0].children.find((node) => node instanceof MeshNode)!
  for (let step = 0; step < 10; step++) {
    mounted.advance(1.3, { fps: 1 })
    const { positions, buffers } = mesh.geometry
    const { vertices, faces } = edgesOf(buffers.topology)
    const rim = vertices.filter((_, i) => faces[i] === faces[i ^ 1])
    const inView = rim.filter((vertex) => {
      const [x, y] = mounted.state.view.worldToScreen(mesh.localToWorld(positions.subarray(vertex * 3, vertex * 3 + 3)))
      return x > 0 && x < width && y > 0 && y < height
    })
    expect([rim.length > 0, inView.length]).toEqual([true, 0])
  }
})

import { loadModel } from 'lambent/loaders'
import { describe, expect, test } from 'vitest'
import { aboutZ, animated, FLAG } from './animated.ts'
import { TRIANGLE } from './fixtures.ts'

const near = (numbers: number[]) => numbers.map((n) => expect.closeTo(n, 4))

/** The first part's geometry, `time` seconds into the first clip. */
async function poseAt(file: Uint8Array, time: number) {
  const { parts, animations, rig } = await loadModel(file)
  const player = rig!.createPlayer(parts)
  player.play({ animation: animations[0].name, loop: false })
  player.seek(time)
  return parts[0].geometry
}

/** Where one track takes the corner that was saved at (2, 0, 0). */
const cornerAt = async (channel, time: number) => [
  ...(await poseAt(animated([{ channels: [channel] }]), time)).positions.subarray(3, 6),
]

describe('a track', () => {
  const rise = { path: 'translation', times: [1, 3, 4], values: [0, 10, 0, 0, 30, 0, 0, 0, 0] }

  test.each([
    ['LINEAR', 0, 10],
    ['LINEAR', 1.5, 15],
    ['LINEAR', 3.5, 15],
    ['LINEAR', 9, 0],
    ['STEP', 2.99, 10],
    ['STEP', 3, 30],
  ])('that is %s is, after %f s, at %f', async (interpolation, time, y) => {
    expect(await cornerAt({ ...rise, interpolation }, time)).toEqual(near([2, y, 0]))
  })

  test('that is cubic follows the cubic that its values and slopes come from', async () => {
    const key = (t: number) => [3 * t * t, t ** 3, 3 * t * t].flatMap((y) => [0, y, 0])
    const cubic = { path: 'translation', interpolation: 'CUBICSPLINE', times: [1, 3], values: [...key(1), ...key(3)] }
    for (const t of [1, 1.4, 2.5, 3]) expect(await cornerAt(cubic, t)).toEqual(near([2, t ** 3, 0]))
  })

  test('turns at an even pace, by the shorter way', async () => {
    const turn = { path: 'rotation', times: [0, 1], values: [...aboutZ(0), ...aboutZ(120).map((n) => -n)] }
    expect(await cornerAt(turn, 0.25)).toEqual(near([Math.sqrt(3), 1, 0]))
  })

  test('keeps a cubic turn from scaling', async () => {
    const values = [0, 180].flatMap((angle) => [0, 0, 0, 0, ...aboutZ(angle), 0, 0, 0, 0])
    const turn = { path: 'rotation', interpolation: 'CUBICSPLINE', times: [0, 1], values }
    expect(await cornerAt(turn, 0.5)).toEqual(near([0, 2, 0]))
  })

  test('moves the nodes below its own, and keeps the rest of the saved transform', async () => {
    const nodes = [
      { translation: [0, 0, 5], children: [1] },
      { mesh: 0, translation: [1, 0, 0] },
    ]
    const file = animated([{ channels: [{ path: 'scale', times: [0, 1], values: [1, 1, 1, 5, 1, 1] }] }], { nodes })
    expect([...(await poseAt(file, 0.5)).positions]).toEqual(near([3, 0, 5, 9, 0, 5, 3, 3, 5]))
  })
})

test('morphs before it skins, and turns the normals too', async () => {
  const attributes = { POSITION: 0, NORMAL: 1, JOINTS_0: 2, WEIGHTS_0: 3 }
  const file = animated(
    [
      {
        channels: [
          { node: 1, path: 'rotation', times: [0, 2], values: [...aboutZ(0), ...aboutZ(180)] },
          { path: 'weights', times: [0, 2], values: [0, 1] },
        ],
      },
    ],
    {
      nodes: [{ mesh: 0, skin: 0 }, {}, {}],
      skins: [{ joints: [1, 2] }],
      meshes: [{ primitives: [{ attributes, targets: [{ POSITION: 4 }] }] }],
    },
    [
      ['VEC3', Float32Array.from(TRIANGLE.flat())],
      ['VEC3', Float32Array.of(0, 0, 1, 0.6, 0, 0.8, 0, 0, 1)],
      ['VEC4', Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0)],
      ['VEC4', Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0)],
      ['VEC3', Float32Array.of(0, 0, 0, 4, 0, 0, 0, 0, 0)],
    ],
  )
  const { positions, normals } = await poseAt(file, 1)
  expect([...positions]).toEqual(near([0, 0, 0, 0, 4, 0, -1.5, 1.5, 0]))
  expect([...normals.subarray(3, 6)]).toEqual(near([0, 0.6, 0.8]))
})

describe('the list of clips', () => {
  const lasting = (seconds: number) => [{ path: 'scale', times: [0, seconds], values: [1, 1, 1, 2, 2, 2] }]

  test('gives each a name of its own', async () => {
    const names = [undefined, 'Walk', undefined, 'Walk']
    const { animations } = await loadModel(
      animated(names.map((name, index) => ({ name, channels: lasting(index + 1) }))),
    )
    expect(animations).toEqual([
      { name: 'animation_0', duration: 1 },
      { name: 'Walk', duration: 2 },
      { name: 'animation_2', duration: 3 },
      { name: 'Walk_3', duration: 4 },
    ])
  })

  test('is empty for other formats', async () => {
    expect(await loadModel('v 0 0 0\n')).toMatchObject({ animations: [], rig: null })
  })

  test.each([
    [{ times: [1, 0] }, 'a time that is not before the last'],
    [{ values: [1, 1, 1] }, 'to match its times'],
    [{ values: [1, 1, 1, NaN, 1, 1] }, 'not a finite number'],
    [{ interpolation: 'BEZIER' }, '"BEZIER" stands where LINEAR or STEP or CUBICSPLINE'],
  ])('leaves out one with %j, and warns', async (fault, reason) => {
    const clips = [
      { name: 'Bad', channels: [{ ...lasting(1)[0], ...fault }] },
      { name: 'Good', channels: lasting(1) },
    ]
    const { animations, warnings } = await loadModel(animated(clips))
    expect(animations.map(({ name }) => name)).toEqual(['Good'])
    expect(warnings).toEqual([
      expect.stringMatching(new RegExp(`^The clip "Bad" was skipped, at .*${reason}[^.]*\\.$`)),
    ])
  })
})

test('a player names what it cannot take', async () => {
  const { parts, rig } = await loadModel(FLAG)
  const player = rig!.createPlayer(parts)
  expect(() => player.play({ animation: 'Run' })).toThrow(/"Run".*"Slide", "Raised"/)
  expect(() => player.play({ speed: NaN })).toThrow('speed: NaN')
  expect(() => rig!.createPlayer([])).toThrow('got 0 targets')
})

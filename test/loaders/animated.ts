import { gltf, TRIANGLE, type Data } from './fixtures.ts'

interface Channel {
  path: string
  node?: number
  times: number[]
  values: number[]
  interpolation?: string
}

const TYPES = { translation: 'VEC3', scale: 'VEC3', rotation: 'VEC4' }

/** A GLB file with clips. By default they move one node, named Flag, which draws `TRIANGLE`. */
export function animated(
  clips: { name?: string; channels: Channel[] }[],
  fields: object = {},
  data: Data[] = [['VEC3', Float32Array.from(TRIANGLE.flat())]],
) {
  const all = [...data]
  const add = (type: Data[0], numbers: number[]) => all.push([type, Float32Array.from(numbers)]) - 1
  const animations = clips.map(({ name, channels }) => ({
    name,
    channels: channels.map(({ path, node = 0 }, sampler) => ({ sampler, target: { node, path } })),
    samplers: channels.map(({ path, times, values, interpolation }) => ({
      input: add('SCALAR', times),
      output: add(TYPES[path] ?? 'SCALAR', values),
      interpolation,
    })),
  }))
  return gltf(all, { nodes: [{ name: 'Flag', mesh: 0 }], animations, ...fields }).glb
}

/** A quaternion. */
export const aboutZ = (degrees: number) => [
  0,
  0,
  Math.sin((degrees * Math.PI) / 360),
  Math.cos((degrees * Math.PI) / 360),
]

/** Slide goes 10 along x in each of its 2 seconds. Raised holds still, 40 up. */
export const FLAG = animated(
  [
    { name: 'Slide', channels: [{ path: 'translation', times: [0, 2], values: [0, 0, 0, 20, 0, 0] }] },
    { name: 'Raised', channels: [{ path: 'translation', times: [0, 1], values: [0, 40, 0, 0, 40, 0] }] },
  ],
  { materials: [{ doubleSided: true }], meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }] },
)

/**
 * A red square, 40 wide and with a corner at the origin, whose right edge hangs on a joint of its own. In the 2 seconds of
 * Stretch that joint goes 120 to the right. The normals lean apart, so that it is smooth.
 */
export const BANNER = animated(
  [{ name: 'Stretch', channels: [{ node: 2, path: 'translation', times: [0, 2], values: [0, 0, 0, 120, 0, 0] }] }],
  {
    scenes: [{ nodes: [0, 1] }],
    nodes: [{ name: 'Banner', mesh: 0, skin: 0 }, { children: [2] }, {}],
    skins: [{ joints: [1, 2] }],
    materials: [{ pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1] } }],
    meshes: [
      { primitives: [{ attributes: { POSITION: 0, NORMAL: 1, JOINTS_0: 2, WEIGHTS_0: 3 }, mode: 5, material: 0 }] },
    ],
  },
  [
    ['VEC3', Float32Array.of(0, 40, 0, 0, 0, 0, 40, 40, 0, 40, 0, 0)],
    ['VEC3', Float32Array.of(0, 0, 1, 0, 0, 1, 0.6, 0, 0.8, 0.6, 0, 0.8)],
    ['VEC4', Uint8Array.from([0, 0, 1, 1].flatMap((joint) => [joint, 0, 0, 0]))],
    ['VEC4', Float32Array.from([1, 1, 1, 1].flatMap((weight) => [weight, 0, 0, 0]))],
  ],
)

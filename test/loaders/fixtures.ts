import type { LoadedModel } from 'lambent/loaders'

export type Point = readonly number[]

export const utf8 = (text: string) => new TextEncoder().encode(text)
export const join = (...pieces: ArrayLike<number>[]) => Uint8Array.from(pieces.flatMap((piece) => Array.from(piece)))
export const bytesOf = (array: ArrayBufferView) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)

/** A right triangle with legs of 2 and 3. */
export const TRIANGLE = [[0, 0, 0], [2, 0, 0], [0, 3, 0]] // prettier-ignore
export const TRIANGLE_OBJ = 'v 0 0 0\nv 2 0 0\nv 0 3 0\nf 1 2 3\n'

/** A 2 × 4 × 6 box with a corner at the origin, wound outwards: its lid, at the top, and the rest. */
export const CRATE_OBJ = `# A crate
mtllib crate.mtl
v 0 0 0
v 2 0 0
v 2 4 0
v 0 4 0
v 0.0 0.0 6.0
v 2.0 0.0 6.0
v 2.0 4.0 6.0
v 0.0 4.0 6.0
o Body
usemtl Red paint
f 4 3 2 1
f 5 6 7 8
f 1 2 6 5
f 2 3 7 6
f 1 5 8 4
o Lid
usemtl Blue
f 3 4 8 7
`
export const CRATE_MTL = 'newmtl Red paint\nKd 1 0 0\nnewmtl Blue\nKd 0 0 1\n'

export const textStl = (triangles: Point[][], name = 'part') =>
  [
    `solid ${name}`,
    ...triangles.flatMap((corners) => [
      'facet normal 0 0 0',
      'outer loop',
      ...corners.map((corner) => `vertex ${corner.join(' ')}`),
      'endloop',
      'endfacet',
    ]),
    `endsolid ${name}\n`,
  ].join('\n')

export function binaryStl(triangles: Point[][], header: ArrayLike<number> = [], attributes: number[] = []) {
  const head = new Uint8Array(80)
  head.set(header)
  const facets = triangles.map((corners, index) =>
    join(bytesOf(Float32Array.of(0, 0, 0, ...corners.flat())), bytesOf(Uint16Array.of(attributes[index] ?? 0))),
  )
  return join(head, bytesOf(Uint32Array.of(triangles.length)), ...facets)
}

const COMPONENT_TYPES = { Int8Array: 5120, Uint8Array: 5121, Int16Array: 5122, Uint16Array: 5123, Float32Array: 5126 }
const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 }

export type Data = [type: keyof typeof WIDTHS, array: ArrayBufferView & ArrayLike<number>, fields?: object]

/** A glTF document with an accessor for each of `data`, and by default one node that draws the first as triangles. */
export function gltf(data: Data[] = [['VEC3', Float32Array.from(TRIANGLE.flat())]], fields: object = {}) {
  const chunks = data.map(([, array]) => pad(bytesOf(array), 0))
  const binary = join(...chunks)
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    buffers: [{ byteLength: binary.length }],
    bufferViews: data.map(([, { byteLength }], index) => {
      return { buffer: 0, byteOffset: join(...chunks.slice(0, index)).length, byteLength }
    }),
    accessors: data.map(([type, array, extra], bufferView) => {
      const componentType = COMPONENT_TYPES[array.constructor.name as keyof typeof COMPONENT_TYPES]
      return { bufferView, type, componentType, count: array.length / WIDTHS[type], ...extra }
    }),
    ...fields,
  }
  const embedded = `data:application/octet-stream;base64,${btoa(String.fromCharCode(...binary))}`
  const text = (uri = embedded) => JSON.stringify({ ...json, buffers: [{ ...json.buffers[0], uri }] }, null, 1)
  return { json, binary, text, glb: glb(json, binary) }
}

export function glb(json: object, binary: Uint8Array) {
  const text = pad(utf8(JSON.stringify(json)), 32)
  const header = Uint32Array.of(0x46546c67, 2, 28 + text.length + binary.length, text.length, 0x4e4f534a)
  return join(bytesOf(header), text, bytesOf(Uint32Array.of(binary.length, 0x004e4942)), binary)
}

const pad = (bytes: Uint8Array, filler: number) => join(bytes, new Array(-bytes.length & 3).fill(filler))

export const LOGO_SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">
<path id="frame" fill="#ff0000" fill-rule="evenodd" d="M0 0H40V20H0Z M10 5H30V15H10Z"/>
</svg>`

/** Every triangle of a model, as its three corners. */
export const trianglesOf = ({ parts }: LoadedModel): number[][][] =>
  parts.flatMap(({ geometry: { positions, triangles } }) =>
    Array.from({ length: triangles.length / 3 }, (_, index) =>
      [...triangles.subarray(index * 3, index * 3 + 3)].map((at) => [...positions.subarray(at * 3, at * 3 + 3)]),
    ),
  )

/** For each triangle, its area as seen from +z: negative if it faces away. */
export const areasOf = (model: LoadedModel) =>
  trianglesOf(model).map(([a, b, c]) => ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2)

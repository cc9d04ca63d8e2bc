// The scenes as plain numbers, so that every library draws the same faces from the same place.
export const WIDTH = 1280
export const HEIGHT = 720
export const FOV = (Math.atan(0.5) * 360) / Math.PI
export const COLOR = '#5fa8ff'
export const AMBIENT = 0.2

export const lightAt = (time) => [400 * Math.cos(time), 200 * Math.sin(time), 400]

/**
 * `positions` and `triangles`; `move(positions, rest, time)` if the vertices move; `turn(time)` in radians about x and y if the
 * whole does; `edges` in place of faces for a wireframe, and `lineWidth` in CSS pixels where the library's own will not do.
 */
export const scenes = {
  sheet: () => sheet(125, 80),
  'small sheet': () => sheet(40, 25),
  'large sheet': () => sheet(400, 250),
  solid: () => knot(160, 12),
  wireframe: () => ({ ...knot(125, 8), wireframe: true }),
  'thin wireframe': () => ({ ...scenes.wireframe(), lineWidth: 0.5 }),
  'wide wireframe': () => ({ ...scenes.wireframe(), lineWidth: 1 }),
}

function sheet(columns, rows) {
  const vertexAt = (x, y) => [(x / columns - 0.5) * WIDTH, (y / rows - 0.5) * HEIGHT, 0]
  const height = 1.25 * (WIDTH / columns)
  const pitch = columns / 5000
  return {
    ...grid(columns, rows, vertexAt, false),
    move(positions, rest, time) {
      for (let i = 0; i < positions.length; i += 3) {
        positions[i + 2] = height * Math.sin(rest[i] * pitch + time) * Math.cos(rest[i + 1] * pitch + time)
      }
    },
  }
}

/** A tube around a trefoil, which hides parts of itself from every side. */
function knot(along, around) {
  const spine = (t) => [
    (2 + Math.cos(3 * t)) * Math.cos(2 * t),
    (2 + Math.cos(3 * t)) * Math.sin(2 * t),
    Math.sin(3 * t),
  ]
  const cross = (a, b) => [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3])
  const unit = (vector) => vector.map((value) => value / Math.hypot(...vector))
  const vertexAt = (x, y) => {
    const [t, angle] = [x / along, y / around].map((share) => share * 2 * Math.PI)
    const center = spine(t)
    const tangent = spine(t + 1e-4).map((value, k) => value - center[k])
    const outward = unit(cross(tangent, [0, 0, 1]))
    const upward = unit(cross(outward, tangent))
    return center.map((value, k) => value * 80 + 45 * (outward[k] * Math.cos(angle) + upward[k] * Math.sin(angle)))
  }
  return { ...grid(along, around, vertexAt, true), turn: (time) => [time * 0.4, time * 0.7] }
}

function grid(columns, rows, vertexAt, closed) {
  const [across, down] = closed ? [columns, rows] : [columns + 1, rows + 1]
  const index = (x, y) => (y % down) * across + (x % across)
  const [positions, triangles, edges] = [[], [], []]
  for (let y = 0; y < down; y++) {
    for (let x = 0; x < across; x++) {
      positions.push(...vertexAt(x, y))
      if (x === columns || y === rows) continue
      triangles.push(
        index(x, y),
        index(x + 1, y),
        index(x + 1, y + 1),
        index(x, y),
        index(x + 1, y + 1),
        index(x, y + 1),
      )
      edges.push(index(x, y), index(x + 1, y), index(x, y), index(x, y + 1))
    }
  }
  return {
    positions: new Float32Array(positions),
    triangles: new Uint32Array(triangles),
    edges: new Uint32Array(edges),
  }
}

/** Half a million triangles, smooth and Phong, which each library makes with its own shape. */
export const TORUS = { radius: 200, tube: 80, segments: [1000, 250], turn: (time) => [time * 0.4, time * 0.7, 0] }

export const BOX_SIZE = 7
export const boxPositions = Array.from({ length: 5000 }, (_, i) => [
  ((i % 100) - 49.5) * 12.5,
  (Math.floor(i / 100) - 24.5) * 14,
  0,
])

/** Splits a flat list of indices into lists of `size`. */
export const chunks = (list, size) =>
  Array.from({ length: list.length / size }, (_, i) => [...list.subarray(i * size, (i + 1) * size)])

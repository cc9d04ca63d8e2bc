// Importing this module is what lets `triangulate` cut concave polygons and holes. `lambent/lite` does so only on demand.
import earcut from 'earcut'
import { flatten, provideEarCutter, turn, type AddTriangle } from './triangulate.ts'

provideEarCutter(cutEars)

export function cutEars(positions: Float32Array, rings: ArrayLike<number>[], add: AddTriangle): void {
  const vertices: number[] = []
  const following: number[] = []
  const ringStarts = rings.map((ring) => {
    const start = vertices.length
    for (let i = 0; i < ring.length; i++) {
      vertices.push(ring[i])
      following.push(start + ((i + 1) % ring.length))
    }
    return start
  })
  const flat = flatten(positions, rings)
  const ears = earcut(flat, ringStarts.slice(1))
  const onRing = (a: number, b: number) => Number(following[a] === b || following[b] === a)
  mendJunctions(ears, flat, vertices.length + 2 * rings.length - 4, onRing)
  for (let i = 0; i < ears.length; i += 3) {
    const a = ears[i]
    const flipped = turn(flat, a, ears[i + 1], ears[i + 2]) < 0
    const b = ears[flipped ? i + 2 : i + 1]
    const c = ears[flipped ? i + 1 : i + 2]
    add(vertices[a], vertices[b], vertices[c], onRing(a, b) | (onRing(b, c) << 1) | (onRing(c, a) << 2))
  }
}

/** earcut skips a corner in line with its neighbours, leaving it on some triangle's side. This splits that side there. */
function mendJunctions(ears: number[], flat: number[], whole: number, onRing: (a: number, b: number) => number): void {
  if (ears.length >= whole * 3) return
  const count = flat.length / 2
  const after = (corner: number) => corner + (corner % 3 === 2 ? -2 : 1)
  const sides = new Set(ears.map((a, corner) => a * count + ears[after(corner)]))
  for (let corner = 0; corner < ears.length; corner++) {
    const a = ears[corner]
    for (let v = 0; v < count && ears.length < whole * 3; v++) {
      const b = ears[after(corner)]
      if (onRing(a, b) || sides.has(b * count + a)) break
      const along = (axis: number) =>
        (flat[v * 2 + axis] - flat[a * 2 + axis]) * (flat[b * 2 + axis] - flat[v * 2 + axis])
      if (turn(flat, a, v, b) || along(0) + along(1) <= 0) continue
      ears.push(v, b, ears[after(after(corner))])
      ears[after(corner)] = v
    }
  }
}

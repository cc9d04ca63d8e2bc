import type { Geometry } from 'lambent/core'

export const pointsOf = ({ positions }: Geometry) =>
  Array.from({ length: positions.length / 3 }, (_, i) => [...positions.subarray(i * 3, i * 3 + 3)])

function sumOverTriangles(geometry: Geometry, term: (corner: number[], cross: number[]) => number): number {
  const points = pointsOf(geometry)
  let sum = 0
  for (let i = 0; i < geometry.triangles.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => points[geometry.triangles[i + k]])
    const [u, v] = [b, c].map((point) => point.map((value, k) => value - a[k]))
    sum += term(a, [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]])
  }
  return sum
}

/** Above 0 if the faces are wound outward. */
export const volumeOf = (geometry: Geometry) =>
  sumOverTriangles(geometry, (a, n) => (a[0] * n[0] + a[1] * n[1] + a[2] * n[2]) / 6)

export const areaOf = (geometry: Geometry) => sumOverTriangles(geometry, (_, n) => Math.hypot(...n) / 2)

/** The area seen from +z. */
export const frontAreaOf = (geometry: Geometry) => sumOverTriangles(geometry, (_, n) => Math.max(0, n[2]) / 2)

/** The triangle sides that are not met by as many running the other way: none on a watertight solid. */
export function openEdgesOf({ triangles }: Geometry): string[] {
  const counts = new Map<string, number>()
  triangles.forEach((from, i) => {
    const side = `${from} ${triangles[i % 3 === 2 ? i - 2 : i + 1]}`
    counts.set(side, (counts.get(side) ?? 0) + 1)
  })
  return [...counts.keys()].filter((side) => counts.get(side.split(' ').reverse().join(' ')) !== counts.get(side))
}

/** The area of a regular polygon. */
export const polygonArea = (radius: number, sides: number) =>
  (sides / 2) * radius ** 2 * Math.sin((2 * Math.PI) / sides)

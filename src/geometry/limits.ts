import { describeValue, LambentError } from '../errors/lambent-error.ts'

/** The most triangles, lines or vertices in one geometry. */
export const GEOMETRY_LIMIT = 10_000_000

/** Call with the size that `prop` would lead to, before allocating for it. */
export function checkGeometrySize(element: string, prop: string, value: unknown, count: number, unit = 'triangles') {
  if (count <= GEOMETRY_LIMIT) return
  const spell = (n: number) => n.toLocaleString('en')
  throw new LambentError(
    `<${element}> cannot take ${prop}={${describeValue(value)}}: that is ${spell(count)} ${unit}, ` +
      `and the limit is ${spell(GEOMETRY_LIMIT)}. Use fewer, or several meshes.`,
  )
}

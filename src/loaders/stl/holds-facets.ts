import { vec3 } from 'gl-matrix'
import { STL_FACET_SIZE, STL_HEADER_SIZE } from '../detect-format.ts'

const MOST_SAMPLES = 100

/** Text, whole numbers and floats that are out of step mostly read as absurdly large or small. */
const isOrdinary = (value: number) => value === 0 || (Math.abs(value) > 1e-25 && Math.abs(value) < 1e12)

/**
 * Whether the bytes after a binary STL's header look like its facets. Many files have a small number at byte 80, so where the
 * length does not bear that count out, the content must.
 */
export function holdsFacets(view: DataView, count: number): boolean {
  let [sound, unsound] = [0, 0]
  for (let facet = 0; facet < count; facet += Math.ceil(count / MOST_SAMPLES)) {
    const at = STL_HEADER_SIZE + facet * STL_FACET_SIZE
    const [normal, a, b, c] = [0, 12, 24, 36].map((start) =>
      [0, 4, 8].map((axis) => view.getFloat32(at + start + axis, true)),
    )
    const facing = vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a))
    const length = vec3.length(normal)
    // Writers leave a normal out as zeros or NaN. One that is given has a length of 1, or at least stands on its triangle.
    const isNormal =
      !length || Math.abs(length - 1) < 0.01 || Math.abs(vec3.dot(normal, facing)) >= 0.9 * length * vec3.length(facing)
    if (!isNormal || ![...a, ...b, ...c].every(isOrdinary)) unsound++
    else if (vec3.length(facing)) sound++
  }
  return sound > unsound * 4
}

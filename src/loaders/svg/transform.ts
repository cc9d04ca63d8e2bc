import { mat2d } from 'gl-matrix'
import type { Vec2 } from '../../geometry/vector.ts'

/** `[a, b, c, d, e, f]`, as in SVG's `matrix()`. */
export type Matrix = number[]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y]

export const multiply = (outer: Matrix, inner: Matrix): Matrix => mat2d.multiply([], outer, inner) as Matrix

export const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Vec2): Vec2 => [a * x + c * y + e, b * x + d * y + f]

/** `null` for a matrix that squashes the plane flat. */
export const invert = (matrix: Matrix): Matrix | null => mat2d.invert([], matrix) as Matrix | null

/** About the most by which a matrix lengthens anything. */
export const stretchOf = ([a, b, c, d]: Matrix): number => Math.max(Math.hypot(a, b), Math.hypot(c, d))

import { doubles } from '../memory/doubles.ts'

export type Vec2 = [x: number, y: number]
export type Vec3 = [x: number, y: number, z: number]
export type Quat = [x: number, y: number, z: number, w: number]

/** Sixteen numbers, column by column. A plain array: doubles, and far cheaper to make than a typed one. */
export type Mat4 = number[]

/** Three numbers as a prop takes them: any array will do, and is copied. */
export type Vec3Like = ArrayLike<number> | readonly number[] | Springable

/** No value has this type. react-spring's types allow a spring only for a prop whose type has a member like it. */
type Springable = number & ArrayLike<number>

export const ORIGIN: Readonly<Vec3> = [0, 0, 0]

export const createVec3 = (): Vec3 => doubles([0, 0, 0])
export const createQuat = (): Quat => doubles([0, 0, 0, 1])
export const createMat4 = (): Mat4 => doubles([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1])

export const clamp = (value: number, min: number, max: number): number =>
  value < min ? min : value > max ? max : value

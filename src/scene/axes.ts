import type { Vec3 } from '../geometry/vector.ts'

/** `[x, y, z]`, whose numbers also go by name. A write by name asks for a frame. */
export type Axes = Vec3 & { x: number; y: number; z: number }

interface Owner {
  announce(): void
}

const OWNER = /* @__PURE__ */ Symbol('owner')
type Owned = Axes & { [OWNER]?: Owner }

const axis = (index: number) => ({
  get(this: Owned) {
    return this[index]
  },
  set(this: Owned, value: number) {
    this[index] = value
    this[OWNER]?.announce()
  },
})
const NAMES = /* @__PURE__ */ (() => ({ x: axis(0), y: axis(1), z: axis(2) }))()

/** Adds the names, unless it has them. They are not enumerable, so the vector still equals a plain array. */
export function withAxes(vector: Vec3, owner: Owner): Axes {
  // A plain write may have put anything here. The frame reports that.
  if ((vector as Owned | null)?.[OWNER] || !Object.isExtensible(vector)) return vector as Axes
  return Object.defineProperties(vector, { ...NAMES, [OWNER]: { value: owner } }) as Axes
}

/** Gives a class of things that have a `position` its numbers by name. */
export function nameAxes(prototype: { position: Axes }): void {
  for (const name of ['x', 'y', 'z'] as const) {
    Object.defineProperty(prototype, name, {
      get(this: typeof prototype) {
        return this.position[name]
      },
      set(this: typeof prototype, value: number) {
        this.position[name] = value
      },
    })
  }
}

/** Animation libraries write a list that they are blending as text, such as "0,75.5,0", and a number as "1.5". */
export function readBlended<Value>(value: Value | string): Value {
  if (typeof value !== 'string') return value
  const numbers = value.split(',').map((text) => (text.trim() ? Number(text) : NaN))
  return (numbers.some(Number.isNaN) ? value : numbers.length > 1 ? numbers : numbers[0]) as Value
}

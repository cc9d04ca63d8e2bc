type UniformType = 'bool' | 'int' | 'float' | 'vec2' | 'vec3' | 'vec4' | 'sampler2D' | 'highp sampler2DShadow'

/**
 * A value that TypeScript sets and GLSL reads. A shader lists its own by name: `near` in that list is `_near` in its code.
 * All contexts share the value, so it holds only for the frame that is being drawn.
 */
export class Uniform {
  readonly type: UniformType
  /** Above 1 for an array of `vec4`. */
  readonly count: number
  readonly values: Float32Array
  /** Rises when the values change, so that a program is sent only what is new to it. */
  version = 0

  constructor(type: UniformType, count: number) {
    this.type = type
    this.count = count
    this.values = new Float32Array(count * 4)
  }

  set(x: number | boolean, y = 0): void {
    this.setAt(0, +x)
    this.setAt(1, y)
  }

  /** Takes the first numbers of a list, such as a colour's. */
  copy(list: ArrayLike<number>): void {
    for (let i = 0; i < list.length && i < this.values.length; i++) this.setAt(i, list[i])
  }

  setAt(index: number, value: number): void {
    if (this.values[index] === Math.fround(value)) return
    this.values[index] = value
    this.version++
  }
}

/* @__NO_SIDE_EFFECTS__ */
export const uniform = (type: UniformType, count = 1): Uniform => new Uniform(type, count)

import type { Theme } from '../color/color.ts'
import { callback, checkThat, string } from '../errors/checks.ts'
import { cornerUvsOf } from '../geometry/uvs.ts'
import type { Vec2, Vec3 } from '../geometry/vector.ts'
import { Material, MATERIAL_PROPS, type MaterialOptions } from './material.ts'
import { announceWrites, type PropTable } from './props.ts'
import type { Surface } from './surface.ts'
import { runVertexShader } from './vertex-stage.ts'

/** Values for both shaders. In GLSL a number is a `float`, and a list of two to four a `vec2` to `vec4`. */
export type Uniforms = Record<string, number | readonly number[]>

/** One vertex, in the geometry's own space. The same object is passed for every vertex. */
export interface ShaderVertex {
  /** Write to it to move the vertex. */
  readonly position: Vec3
  readonly normal: Vec3
  /** Texture coordinates. On a seam, where a vertex has several, one of them. */
  readonly uv: Vec2
  /** Four numbers, at first 0, to hand to the fragment shader, interpolated. */
  readonly varying: [number, number, number, number]
  index: number
  /** The frame's time in seconds. */
  time: number
}

/** One point of a face. The same object is passed for every point. */
export interface ShaderFragment {
  /** RGBA in 0–1, at first as the material lights it. Write to it. */
  readonly color: [number, number, number, number]
  /** Set it to the character that text backends should show. At first empty. */
  glyph: string
  /** In the world. */
  readonly position: Vec3
  /** In the world, of unit length, on the side that is seen. */
  readonly normal: Vec3
  /** The geometry's texture coordinates, from `[0, 0]` at an image's bottom left. */
  readonly uv: Vec2
  readonly varying: [number, number, number, number]
  /** CSS pixels from the top left of the viewport. */
  x: number
  y: number
  /** The frame's time in seconds. */
  time: number
}

export interface ShaderOptions extends MaterialOptions {
  /** Runs for each vertex of each frame, on every backend. Default: none. */
  vertex?(vertex: ShaderVertex, uniforms: Uniforms): void
  /** Runs for each text cell or canvas pixel; SVG, and WebGL without `glsl`, run it at corners and blend. Default: none. */
  fragment?(fragment: ShaderFragment, uniforms: Uniforms): void
  /** Handed to both shaders, and read anew each frame. Default: none. */
  uniforms?: Uniforms
  /**
   * GLSL ES 3.00 that WebGL runs for each pixel in place of `fragment`. It defines `vec4 fragment(Fragment f)`, where `f` has
   * `color`, `position`, `normal`, `uv`, `data` (the varying), `x`, `y` and `time`. Uniforms are declared for you. Default: none.
   */
  glsl?: string
}

const SHADER_PROPS: PropTable = {
  ...MATERIAL_PROPS,
  vertex: [null, callback],
  fragment: [null, callback],
  uniforms: [{}, (...given) => ({ ...checkThat<object>((value) => typeof value === 'object', 'an object')(...given) })],
  glsl: [null, string],
}

/** A material with your own vertex and fragment functions. */
export class ShaderMaterial extends Material {
  static {
    announceWrites(this.prototype, ['vertex', 'fragment', 'uniforms', 'glsl'])
  }

  declare vertex: NonNullable<ShaderOptions['vertex']> | null
  declare fragment: NonNullable<ShaderOptions['fragment']> | null
  declare uniforms: Uniforms
  declare glsl: string | null
  readonly fields = { vertex: null, fragment: null, uniforms: {}, glsl: null }
  /** Reached through the material, so that an app without shaders does not carry them. */
  readonly runVertexShader = runVertexShader
  readonly uvsOf = cornerUvsOf

  constructor(options?: ShaderOptions) {
    super()
    if (options) this.set(options)
  }

  override get element(): string {
    return 'shader'
  }

  override get propTable(): PropTable {
    return SHADER_PROPS
  }

  override set(options: ShaderOptions): this {
    return super.set(options)
  }

  protected override isShareable(): boolean {
    return false
  }

  protected override createSurface(theme: Theme | undefined): Surface {
    return { ...super.createSurface(theme), shader: this }
  }
}

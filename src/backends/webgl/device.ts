import { LambentError } from '../../errors/lambent-error.ts'

import { HEADER, SAMPLERS, VALUE_COUNT } from './glsl.ts'

export interface Program {
  readonly handle: WebGLProgram
  /** Where the array of all our own uniforms is, and what it holds. */
  readonly location: WebGLUniformLocation | null
  readonly values: Float32Array
  /** Where a user's uniforms are. */
  readonly custom: Map<string, WebGLUniformLocation | null>
}

export const REPLACE = 0
export const OVER = 1
export const ADDITIVE = 2

const MOST_PROGRAMS = 100

/** Returns `null` where the browser gives no WebGL 2 context. */
export function openDevice(canvas: HTMLCanvasElement): Device | null {
  const gl = canvas.getContext('webgl2')
  return gl && !gl.isContextLost() ? new Device(gl) : null
}

/** One life of a context: its programs, and its state, so that no call repeats what is already set. */
export class Device {
  readonly gl: WebGL2RenderingContext
  /** Pixels by which the rasteriser's rounding of corners can put two faces of one plane out of step. */
  readonly snap: number
  private readonly programs = new Map<string, Program>()
  private readonly textures: (WebGLTexture | null)[] = []
  private unit = 0
  private program: Program | null = null
  private blending = REPLACE
  private writesDepth = true
  private offset = 0
  private clearDepth = 1

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl
    this.snap = 2 ** (1 - Math.min(8, gl.getParameter(gl.SUBPIXEL_BITS) as number))
    gl.enable(gl.DEPTH_TEST)
    gl.depthFunc(gl.LEQUAL)
    gl.enable(gl.POLYGON_OFFSET_FILL)
  }

  /** Compiles on first use. `source` holds both stages, and tells them apart by `VERTEX`. */
  programFor(source: string): Program {
    let program = this.programs.get(source)
    // GLSL that is edited live would pile up. The browser collects a forgotten program once no part holds it.
    if (!program && this.programs.size >= MOST_PROGRAMS) this.programs.clear()
    if (!program) this.programs.set(source, (program = this.link(source)))
    return program
  }

  use(program: Program, values = program.values): void {
    if (this.program !== program) this.gl.useProgram((this.program = program).handle)
    let same = 0
    while (same < VALUE_COUNT && program.values[same] === values[same]) same++
    if (same === VALUE_COUNT) return
    program.values.set(values)
    this.gl.uniform4fv(program.location, values)
  }

  /** Pass `editing` to make the unit the active one even if it already has the texture. */
  bind(unit: number, texture: WebGLTexture | null, editing?: boolean): void {
    const { gl, textures } = this
    const stale = textures[unit] !== texture
    if ((stale || editing) && this.unit !== unit) gl.activeTexture(gl.TEXTURE0 + (this.unit = unit))
    if (stale) gl.bindTexture(gl.TEXTURE_2D, (textures[unit] = texture))
  }

  setBlending(blending: number, writesDepth: boolean): void {
    const { gl } = this
    if (this.writesDepth !== writesDepth) gl.depthMask((this.writesDepth = writesDepth))
    if (this.blending === blending) return
    this.blending = blending
    if (blending === REPLACE) return gl.disable(gl.BLEND)
    gl.enable(gl.BLEND)
    gl.blendFunc(gl.ONE, blending === OVER ? gl.ONE_MINUS_SRC_ALPHA : gl.ONE)
  }

  /** Sets what is drawn back by its slope times this many pixels. */
  setOffset(pixels: number): void {
    if (this.offset !== pixels) this.gl.polygonOffset((this.offset = pixels), pixels && 4)
  }

  setClearDepth(depth: number): void {
    if (this.clearDepth !== depth) this.gl.clearDepth((this.clearDepth = depth))
  }

  /** Hands the context back at once, with all that it holds, instead of when it is collected. */
  close(): void {
    this.gl.getExtension('WEBGL_lose_context')?.loseContext()
  }

  private link(source: string): Program {
    const { gl } = this
    const handle = gl.createProgram()
    const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((type, fragment) => {
      const shader = gl.createShader(type) as WebGLShader
      if (!shader) return shader
      gl.shaderSource(shader, `#version 300 es\n#define VERTEX ${1 - fragment}\n${HEADER}${source}`)
      gl.compileShader(shader)
      gl.attachShader(handle, shader)
      return shader
    })
    gl.linkProgram(handle)
    const failed = !gl.getProgramParameter(handle, gl.LINK_STATUS) && !gl.isContextLost()
    const log = failed && shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') + gl.getProgramInfoLog(handle)
    for (const shader of shaders) gl.deleteShader(shader)
    if (log !== false) {
      gl.deleteProgram(handle)
      // The log counts lines from the mark that precedes a user's code.
      const lines = source
        .slice(source.indexOf('#line 1\n') + 8)
        .replace(/\n#endif$/, '')
        .split('\n')
      const listing = lines.map((line, index) => `${index + 1}: ${line}`).join('\n')
      throw new LambentError(`<shader> cannot compile its glsl. Correct this:\n${log.replaceAll('\0', '')}${listing}`)
    }
    gl.useProgram(handle)
    this.program = null
    SAMPLERS.forEach((name, unit) => gl.uniform1i(gl.getUniformLocation(handle, `_${name}`), unit))
    return {
      handle,
      location: gl.getUniformLocation(handle, '_values'),
      values: new Float32Array(VALUE_COUNT),
      custom: new Map(),
    }
  }
}

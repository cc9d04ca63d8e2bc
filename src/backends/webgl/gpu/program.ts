import { LambentError } from '../../../errors/lambent-error.ts'
import { uniformsOf, type Recipe } from '../shaders/shader.ts'
import type { Uniform } from '../shaders/uniform.ts'
import { DeviceFailure } from './device-failure.ts'

interface ActiveUniform {
  readonly uniform: Uniform
  readonly location: WebGLUniformLocation
  sentVersion: number
}

/** A linked pair of shaders. Linking starts when it is made, and nothing waits for that until `finish`. */
export class Program {
  readonly handle: WebGLProgram
  /** The texture unit of each sampler that it reads, by the name of the uniform or stream. */
  readonly units: Record<string, number> = {}
  linked = false
  private readonly gl: WebGL2RenderingContext
  private readonly recipe: Recipe
  private readonly shaders: WebGLShader[] = []
  private readonly active: ActiveUniform[] = []
  private readonly locations = new Map<string, WebGLUniformLocation | null>()

  constructor(gl: WebGL2RenderingContext, recipe: Recipe, sources: string[]) {
    this.gl = gl
    this.recipe = recipe
    this.handle = gl.createProgram()
    sources.forEach((source, stage) => {
      const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)
      // A context that has just been lost makes none.
      if (!shader) return
      gl.shaderSource(shader, source)
      gl.compileShader(shader)
      gl.attachShader(this.handle, shader)
      this.shaders.push(shader)
    })
    gl.linkProgram(this.handle)
  }

  /** Waits for the link, and throws if it failed. */
  check(): void {
    const { gl, handle, shaders } = this
    if (gl.getProgramParameter(handle, gl.LINK_STATUS) || gl.isContextLost()) return
    const logs = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(handle)]
    const log = logs.join('').replaceAll('\0', '')
    const { userCode } = this.recipe
    if (!userCode) throw new DeviceFailure(`a program did not link: ${log}`)
    // The log counts lines from the mark that ends the declarations of the user's uniforms.
    const lines = userCode.slice(userCode.indexOf('#line 1\n')).split('\n')
    const listing = lines.map((line, number) => `${number}: ${line}`).slice(1)
    throw new LambentError(`<shader> cannot compile its glsl. Correct this:\n${log}${listing.join('\n')}`)
  }

  /** Finds the uniforms, and numbers the samplers. The program must be checked, and in use. */
  finish(): void {
    const { gl, recipe } = this
    let unit = 0
    const addSampler = (name: string, location: WebGLUniformLocation | null) => {
      if (location) gl.uniform1i(location, (this.units[name] = unit++))
    }
    for (const [name, uniform] of uniformsOf(recipe.shaders)) {
      const location = this.locate(`_${name}`)
      if (uniform.type.includes('sampler')) addSampler(name, location)
      else if (location) this.active.push({ uniform, location, sentVersion: -1 })
    }
    for (const { name } of recipe.streams) addSampler(name, this.locate(`_${name}List`))
    for (const shader of this.shaders) gl.deleteShader(shader)
    this.linked = true
  }

  /** `null` if the program does not read that uniform. */
  locate(name: string): WebGLUniformLocation | null {
    if (!this.locations.has(name)) this.locations.set(name, this.gl.getUniformLocation(this.handle, name))
    return this.locations.get(name) ?? null
  }

  /** Sends the uniforms that have changed since it was last drawn with. It must be in use. */
  sendUniforms(): void {
    const { gl, active } = this
    for (let i = 0; i < active.length; i++) {
      const { uniform, location, sentVersion } = active[i]
      const { type, values, version } = uniform
      if (sentVersion === version) continue
      active[i].sentVersion = version
      if (type === 'vec4') gl.uniform4fv(location, values)
      else if (type === 'vec3') gl.uniform3fv(location, values, 0, 3)
      else if (type === 'vec2') gl.uniform2fv(location, values, 0, 2)
      else if (type === 'float') gl.uniform1fv(location, values, 0, 1)
      else gl.uniform1i(location, values[0])
    }
  }
}

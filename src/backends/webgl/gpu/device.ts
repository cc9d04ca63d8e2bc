import type { Side } from '../../../scene/surface.ts'
import { assemble, type Recipe } from '../shaders/shader.ts'
import { Program } from './program.ts'

/** With `cover`, a colour replaces as large a share of a pixel's samples as its alpha says. */
export type Blending = 'replace' | 'cover' | 'over' | 'add'

const MOST_PROGRAMS = 100
/** The last of the 32 texture units that every context has. No program reads it, so textures are edited there. */
const EDITING_UNIT = 31

/** Returns `null` where the browser gives no WebGL 2 context. */
export function openDevice(canvas: HTMLCanvasElement): Device | null {
  // Antialiasing is the standard's default, but not that of Firefox on Android.
  const gl = canvas.getContext('webgl2', { antialias: true })
  return gl && !gl.isContextLost() ? new Device(gl) : null
}

/** One life of a context: its limits, its programs, and its state, so that no call repeats what is already set. */
export class Device {
  readonly gl: WebGL2RenderingContext
  /** Pixels by which the rasteriser's rounding of corners can put two faces of one plane out of step. */
  readonly snap: number
  /** The most texels along a side of a texture: at least 2,048. */
  readonly textureLimit: number
  /** A list that is kept in a texture has 2 to this power entries in a row. */
  readonly rowBits: number
  /** How many programs it has begun to link. */
  links = 0
  private readonly parallel: KHR_parallel_shader_compile | null
  private readonly programs = new Map<string, Program>()
  private readonly textures: (WebGLTexture | null)[] = []
  private unit = 0
  private program: Program | null = null
  private vertexArray: WebGLVertexArrayObject | null = null
  private blending: Blending = 'replace'
  private writesDepth = true
  private side: Side = 'double'
  private mirrored = false
  private offset = 0

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl
    this.snap = 2 ** (1 - Math.min(8, gl.getParameter(gl.SUBPIXEL_BITS) as number))
    this.textureLimit = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number
    this.rowBits = Math.floor(Math.log2(this.textureLimit))
    this.parallel = gl.getExtension('KHR_parallel_shader_compile')
    gl.enable(gl.DEPTH_TEST)
    gl.depthFunc(gl.LEQUAL)
    gl.enable(gl.POLYGON_OFFSET_FILL)
    // The anchor: a single 0 as attribute 0 of the default vertex array, for programs that would otherwise read no attribute.
    // Firefox on macOS makes one up for those, as long as the draw, and refuses draws of over 10 million vertices.
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer())
    gl.bufferData(gl.ARRAY_BUFFER, 4, gl.STATIC_DRAW)
    gl.enableVertexAttribArray(0)
    gl.vertexAttribPointer(0, 1, gl.FLOAT, false, 0, 0)
    gl.vertexAttribDivisor(0, 1)
  }

  /** Begins to link on first use. */
  programFor(recipe: Recipe): Program {
    const sources = assemble({ ...recipe, switches: { ...recipe.switches, ROW_BITS: this.rowBits } })
    const key = sources.join()
    let program = this.programs.get(key)
    if (program) return program
    // GLSL that is edited live would pile up. The browser collects a forgotten program once no part holds it.
    if (this.programs.size >= MOST_PROGRAMS) this.programs.clear()
    this.programs.set(key, (program = new Program(this.gl, recipe, sources)))
    this.links++
    return program
  }

  /** Whether using a program now would make the page wait. Without the extension there is no telling. */
  isLinking({ linked, handle }: Program): boolean {
    const { gl, parallel } = this
    return !linked && parallel !== null && !gl.getProgramParameter(handle, parallel.COMPLETION_STATUS_KHR)
  }

  /** Waits for the link if need be, and throws if that failed. */
  use(program: Program): void {
    if (!program.linked) program.check()
    if (this.program !== program) this.gl.useProgram((this.program = program).handle)
    if (!program.linked) program.finish()
  }

  /** Gives a texture to a sampler of the program in use, if it reads that one. */
  setSampler(name: string, texture: WebGLTexture | null): void {
    const unit = this.program?.units[name]
    if (unit !== undefined && this.textures[unit] !== texture) this.bind(unit, texture)
  }

  /** Makes a texture the one that calls on `TEXTURE_2D` change. */
  edit(texture: WebGLTexture): void {
    this.bind(EDITING_UNIT, texture)
  }

  /** `null` is the array that holds only the anchor. */
  setVertexArray(array: WebGLVertexArrayObject | null): void {
    if (this.vertexArray !== array) this.gl.bindVertexArray((this.vertexArray = array))
  }

  setBlending(blending: Blending, writesDepth: boolean): void {
    const { gl } = this
    if (this.writesDepth !== writesDepth) gl.depthMask((this.writesDepth = writesDepth))
    if (this.blending === blending) return
    this.blending = blending
    gl[blending === 'cover' ? 'enable' : 'disable'](gl.SAMPLE_ALPHA_TO_COVERAGE)
    if (blending === 'replace') return gl.disable(gl.BLEND)
    gl.enable(gl.BLEND)
    // Alpha is added, or the page would show through an edge that has something solid behind it.
    if (blending === 'cover') gl.blendFuncSeparate(gl.ONE, gl.ZERO, gl.ONE, gl.ONE)
    else gl.blendFunc(gl.ONE, blending === 'over' ? gl.ONE_MINUS_SRC_ALPHA : gl.ONE)
  }

  /** Says which side of triangles is drawn. The front of a mirrored one is clockwise. */
  setSide(side: Side, mirrored: boolean): void {
    const { gl } = this
    if (this.mirrored !== mirrored) gl.frontFace(mirrored ? gl.CW : gl.CCW)
    this.mirrored = mirrored
    if (this.side === side) return
    this.side = side
    if (side === 'double') return gl.disable(gl.CULL_FACE)
    gl.enable(gl.CULL_FACE)
    gl.cullFace(side === 'front' ? gl.BACK : gl.FRONT)
  }

  /** Sets what is drawn back by its slope times this many pixels. */
  setOffset(pixels: number): void {
    if (this.offset !== pixels) this.gl.polygonOffset((this.offset = pixels), pixels && 4)
  }

  /** Hands the context back at once, with all that it holds, instead of when it is collected. */
  close(): void {
    this.gl.getExtension('WEBGL_lose_context')?.loseContext()
  }

  /** Gives a texture to a unit. Programs number theirs from 0. */
  bind(unit: number, texture: WebGLTexture | null): void {
    const { gl } = this
    if (this.unit !== unit) gl.activeTexture(gl.TEXTURE0 + (this.unit = unit))
    gl.bindTexture(gl.TEXTURE_2D, (this.textures[unit] = texture))
  }
}

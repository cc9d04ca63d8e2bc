const GL = WebGL2RenderingContext

/** What WebGL 2 guarantees, from the tables of OpenGL ES 3.0. */
const MINIMUM = {
  [GL.MAX_TEXTURE_SIZE]: 2048,
  [GL.MAX_RENDERBUFFER_SIZE]: 2048,
  [GL.MAX_VERTEX_ATTRIBS]: 16,
  [GL.MAX_TEXTURE_IMAGE_UNITS]: 16,
  [GL.MAX_VERTEX_TEXTURE_IMAGE_UNITS]: 16,
  [GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS]: 32,
  [GL.MAX_VERTEX_UNIFORM_VECTORS]: 256,
  [GL.MAX_FRAGMENT_UNIFORM_VECTORS]: 224,
  [GL.MAX_VARYING_VECTORS]: 15,
}

/** Without the second, a slanting texture is only blurrier. */
const HARMLESS = ['WEBGL_lose_context', 'EXT_texture_filter_anisotropic']

/**
 * Holds every WebGL 2 context to the least that a device may offer, and to no extension that a picture could depend on.
 * The context stays real. A call that is over a limit is listed in `refused`, and reaches it with an argument that it must reject.
 * Some devices' other rules are kept too: no three-channel float texture, and no draw without an array as attribute 0.
 */
export function holdToMinimumLimits() {
  const { prototype } = GL
  const refused: string[] = []
  const wrap = (name, replacement) => {
    const real = prototype[name]
    prototype[name] = function (...given) {
      return replacement((...passed) => real.apply(this, passed), given, this)
    }
  }
  const refuse = (name, spoiled: number, isOver) =>
    wrap(name, (call, given, gl) => {
      if (!isOver(given, gl)) return call(...given)
      refused.push(`${name}(${given.filter((value) => typeof value === 'number').join(', ')})`)
      return call(...given.with(spoiled, -1))
    })
  const isTooLarge = (width, height) => Math.max(width, height) > MINIMUM[GL.MAX_TEXTURE_SIZE]
  const lacksAttribute = (_, gl) => !gl.isContextLost() && !gl.getVertexAttrib(0, GL.VERTEX_ATTRIB_ARRAY_ENABLED)

  wrap('getParameter', (call, [name]) => MINIMUM[name] ?? call(name))
  wrap('getExtension', (call, [name]) => (HARMLESS.includes(name) ? call(name) : null))
  for (const name of ['texStorage2D', 'texImage2D'])
    refuse(name, 3, ([, , format, width, height]) => format === GL.RGB32F || isTooLarge(width, height))
  refuse('renderbufferStorage', 2, ([, , width, height]) => isTooLarge(width, height))
  refuse('activeTexture', 0, ([unit]) => unit - GL.TEXTURE0 >= MINIMUM[GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS])
  refuse('vertexAttribPointer', 0, ([location]) => location >= MINIMUM[GL.MAX_VERTEX_ATTRIBS])
  for (const name of ['drawArrays', 'drawArraysInstanced', 'drawElements', 'drawElementsInstanced'])
    refuse(name, 0, lacksAttribute)
  wrap('getProgramParameter', (call, [program, name], gl) => {
    const answer = call(program, name)
    if (name !== GL.LINK_STATUS || !answer || fitsLimits(gl, program)) return answer
    refused.push('linkProgram')
    return false
  })
  return { refused }
}

/** Stricter than a device: both stages together must fit in the smaller one's limits, with nothing packed. */
function fitsLimits(gl: WebGL2RenderingContext, program: WebGLProgram): boolean {
  const count = gl.getProgramParameter(program, GL.ACTIVE_UNIFORMS)
  const uniforms = Array.from({ length: count }, (_, i) => gl.getActiveUniform(program, i)!)
  const samplers = uniforms.filter(({ type }) => type === GL.SAMPLER_2D).length
  const vectors = uniforms.reduce((sum, { size }) => sum + size, 0)
  const declared = gl.getShaderSource(gl.getAttachedShaders(program)![0])!.match(/VARYING \w+ [^;\n]+;/g) ?? []
  return (
    gl.getActiveAttrib(program, 0) !== null &&
    samplers <= MINIMUM[GL.MAX_TEXTURE_IMAGE_UNITS] &&
    vectors <= MINIMUM[GL.MAX_FRAGMENT_UNIFORM_VECTORS] &&
    declared.join().split(',').length <= MINIMUM[GL.MAX_VARYING_VECTORS]
  )
}

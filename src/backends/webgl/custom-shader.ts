import { invalidProp } from '../../errors/lambent-error.ts'
import { faceFramesOf } from '../../geometry/normals.ts'
import { faceOfTriangle } from '../../geometry/topology.ts'
import { FragmentSampler } from '../../pipeline/fragment-sampler.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { ShaderMaterial } from '../../scene/shader-material.ts'
import type { Batch } from './batch.ts'
import type { Program } from './device.ts'
import { isTurnedAway, locateEye } from './eye.ts'

/** A shader's GLSL behind declarations of its uniforms, with line numbers that start at its own first line. */
export function declareUniforms({ uniforms, glsl }: ShaderMaterial): string {
  const declarations = Object.entries(uniforms).map(([name, value]) => {
    const size = typeof value === 'number' ? 1 : value?.length
    if (/^[a-z]\w*$/i.test(name) && (typeof value === 'number' || (size > 1 && size < 5))) {
      return `uniform ${size > 1 ? `vec${size}` : 'float'} ${name};`
    }
    throw invalidProp('shader', `uniforms.${name}`, value, 'a GLSL name, with a number or a list of two to four')
  })
  return `${declarations.join('')}\n#line 1\n${glsl}`
}

export function setUniforms(gl: WebGL2RenderingContext, program: Program, { uniforms }: ShaderMaterial): void {
  for (const name in uniforms) {
    const value = uniforms[name]
    if (!program.custom.has(name)) program.custom.set(name, gl.getUniformLocation(program.handle, name))
    const location = program.custom.get(name) ?? null
    if (typeof value === 'number') gl.uniform1f(location, value)
    else if (value.length > 3) gl.uniform4fv(location, value)
    else if (value.length > 2) gl.uniform3fv(location, value)
    else gl.uniform2fv(location, value)
  }
}

const shaded = /* @__PURE__ */ new WeakMap<Batch, { colors: Float32Array; sampler: FragmentSampler; version: number }>()

/** Runs a JavaScript fragment function at each corner of each triangle, once a frame. Returns RGBA for each. */
export function shadeCorners(batch: Batch, frame: Frame): Float32Array {
  const { item } = batch
  const count = item.buffers.topology.outlines.length
  let state = shaded.get(batch)
  if (!state)
    shaded.set(batch, (state = { colors: new Float32Array(count * 12), sampler: new FragmentSampler(), version: -1 }))
  const { colors, sampler } = state
  if (state.version === frame.version) return colors
  state.version = frame.version
  const frames = faceFramesOf(item.buffers)
  sampler.begin(frame)
  locateEye(item, frame.view)
  for (let triangle = 0, at = 0; triangle < count; triangle++) {
    sampler.selectTriangle(item, triangle, isTurnedAway(frames, faceOfTriangle(item.buffers.topology, triangle)))
    for (let corner = 0; corner < 3; corner++) {
      const sample = sampler.atCorner(corner)
      colors[at++] = sample.red
      colors[at++] = sample.green
      colors[at++] = sample.blue
      colors[at++] = sample.alpha
    }
  }
  return colors
}

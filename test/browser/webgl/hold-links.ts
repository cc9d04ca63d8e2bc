import { vi } from 'vitest'

const { prototype } = WebGL2RenderingContext
const COMPLETION_STATUS_KHR = 0x91b1

/** The real context links; this only decides when it says that it has finished. */
export function holdLinks() {
  const links = { done: false }
  const { getExtension, getProgramParameter } = prototype
  vi.spyOn(prototype, 'getExtension').mockImplementation(function (name) {
    return name === 'KHR_parallel_shader_compile' ? { COMPLETION_STATUS_KHR } : getExtension.call(this, name)
  })
  vi.spyOn(prototype, 'getProgramParameter').mockImplementation(function (program, name) {
    return name === COMPLETION_STATUS_KHR ? links.done : getProgramParameter.call(this, program, name)
  })
  return links
}

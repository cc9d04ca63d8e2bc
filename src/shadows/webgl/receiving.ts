import type { Extension } from '../../backends/webgl/extensions/extension.ts'
import type { Device } from '../../backends/webgl/gpu/device.ts'
import type { Program } from '../../backends/webgl/gpu/program.ts'
import { sunShadow, sunUniforms as uniforms } from '../../backends/webgl/shaders/sun-shadow.ts'
import { facetSizeOf } from '../facet-size.ts'
import { discPoints } from '../sun.ts'
import type { ShadowMap } from './shadow-map.ts'

/** A point is looked up this many texels off its surface, which clears what lies over a crease from it. */
const LIFT = 0.6
/** The most that a shadow blurs to either side, as a share of the map. Any wider, and the search for its caster is too sparse. */
const WIDEST_BLUR = 0.06
/** No program numbers a texture unit this high, so a sampler object can stay on it. */
const DEPTHS_UNIT = 30
const DISC = /* @__PURE__ */ discPoints(16).filter((_, i) => i % 4 < 2)

/** Makes faces show the shadows in a map. `sunIndex` is the sun's place among their lights. */
export const receiving = (map: ShadowMap, soft: boolean, lights: { readonly sunIndex: number }): Extension => ({
  perFace: true,
  shader: sunShadow(soft),

  prepare: (_item, frame, resources) => map.prepare(frame, resources),

  bind(item, frame, { device }, program) {
    const { fromEye, extent, size } = map
    uniforms.sunIndex.set(lights.sunIndex)
    for (let i = 0; i < 12; i++) uniforms.sunRows.setAt(i, fromEye[(i & 3) * 4 + (i >> 2)])
    uniforms.sunExtent.copy(extent)
    uniforms.sunLift.set(LIFT / size)
    uniforms.sunPixel.set(frame.pixelScale === 1)
    if (item.surface.smooth) uniforms.sunFacet.set(facetSizeOf(item))
    device.setSampler('sunMap', map.target.texture)
    if (soft) bindBlur(map, device, program)
  },
})

function bindBlur({ sun, extent, size, target }: ShadowMap, device: Device, program: Program): void {
  const blur = sun.spread * extent[2]
  uniforms.sunBlur.set(blur / extent[0], blur / extent[1])
  uniforms.sunBlur.setAt(2, (WIDEST_BLUR * Math.max(extent[0], extent[1])) / blur)
  uniforms.sunBlur.setAt(3, 1 / size)
  uniforms.sunDisc.copy(DISC)
  device.bind(DEPTHS_UNIT, target.texture)
  device.gl.bindSampler(DEPTHS_UNIT, target.depths)
  device.gl.uniform1i(program.locate('_sunDepths'), DEPTHS_UNIT)
}

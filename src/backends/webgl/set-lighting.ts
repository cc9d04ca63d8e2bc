import { TRANSPARENT } from '../../color/color.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import { LIGHT_STRIDE, type LightSet } from '../../pipeline/light-set.ts'
import type { CameraView } from '../../pipeline/camera-view.ts'
import { QUADRUPLES, TRIPLES, uploadList } from './gpu/lists.ts'
import type { Resources } from './gpu/resources.ts'
import { fog } from './shaders/fog.ts'
import { FEW_LIGHTS, lighting } from './shaders/lighting.ts'

/** Sets the uniforms that light a mesh's faces. Their program must be in use. */
export function setLighting(resources: Resources, { surface, lights }: DrawItem, view: CameraView): void {
  const { device } = resources
  const { uniforms } = lighting
  uniforms.specular.copy(surface.specular)
  uniforms.shininess.set(surface.shininess)
  uniforms.metallic.set(surface.metallic)
  uniforms.minSaturation.set(surface.minSaturation)
  uniforms.minLightness.set(surface.minLightness)
  if (surface.ramp) device.setSampler('ramp', uploadList(resources, surface.ramp, TRIPLES))
  if (surface.rim) uniforms.rim.copy(surface.rim)
  setAmbientLight(lights, view, surface.shading === 'ambient')
  uniforms.lightCount.set(lights.count)
  const list = lightsInEyeSpace(lights, view)
  if (lights.count <= FEW_LIGHTS) uniforms.fewLights.copy(list)
  else device.setSampler('manyLights', uploadList(resources, list, QUADRUPLES, lights.version + view.version))
}

/** Sets the fog's uniforms for a mesh. Additive light fades to nothing instead of to the fog's colour. */
export function setFog({ surface }: DrawItem, view: CameraView): void {
  const { uniforms } = fog
  uniforms.foggy.set(view.fog !== null)
  if (!view.fog) return
  uniforms.fogColor.copy(surface.additive ? TRANSPARENT : view.fog)
  uniforms.fogStart.set(view.fogStart)
  uniforms.fogRate.set(1 / Math.max(1e-9, view.fogEnd - view.fogStart))
}

function setAmbientLight({ ambient, slopes }: LightSet, { worldToEye: m }: CameraView, even: boolean): void {
  const { ambientLight } = lighting.uniforms
  for (let channel = 0; channel < 3; channel++) {
    const at = channel * 3
    for (let i = 0; i < 3; i++) {
      const slope = m[i] * slopes[at] + m[4 + i] * slopes[at + 1] + m[8 + i] * slopes[at + 2]
      ambientLight.setAt(channel * 4 + i, even ? 0 : slope)
    }
    ambientLight.setAt(channel * 4 + 3, ambient[channel])
  }
}

const eyeLights = /* @__PURE__ */ new WeakMap<LightSet, Float32Array>()

function lightsInEyeSpace(lights: LightSet, { worldToEye: m }: CameraView): Float32Array {
  const { direct, count } = lights
  let list = eyeLights.get(lights)
  if (list?.length !== count * LIGHT_STRIDE) eyeLights.set(lights, (list = new Float32Array(count * LIGHT_STRIDE)))
  for (let at = 0; at < list.length; at += LIGHT_STRIDE) {
    for (let i = 0; i < 3; i++) {
      list[at + i] =
        m[i] * direct[at] + m[4 + i] * direct[at + 1] + m[8 + i] * direct[at + 2] + m[12 + i] * direct[at + 3]
    }
    for (let i = 3; i < LIGHT_STRIDE; i++) list[at + i] = direct[at + i]
  }
  return list
}

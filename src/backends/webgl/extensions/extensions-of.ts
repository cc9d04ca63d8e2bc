import type { DrawItem } from '../../../pipeline/draw-item.ts'
import type { Shadows } from '../../../pipeline/shadows.ts'
import type { Surface } from '../../../scene/surface.ts'
import type { Texture } from '../../../scene/texture.ts'
import { take, type Kits } from '../kits/kits.ts'
import { emission } from './emission.ts'
import type { Extension } from './extension.ts'
import { uvs } from './uvs.ts'

/** A texture carries the code that draws it, so that an app with none goes without. */
export interface WebglTexture extends Texture {
  webglMaps(surface: Surface): Extension
}

/** So do shadows. */
export interface WebglShadows extends Shadows {
  readonly extension: Extension
}

/** The extensions that a mesh's faces need, in the order in which they work on a pixel. */
export function extensionsOf(item: DrawItem, { extras, userShaders }: Kits): Extension[] {
  const { surface } = item
  const { shader, map, emissiveMap, emissive } = surface
  if (shader?.fragment && !shader.glsl) return [take(userShaders).cornerColors(item)]
  const texture = (map ?? emissiveMap) as WebglTexture | null
  const shadows = item.lights.shadows as WebglShadows | null
  const extensions = shadows ? [shadows.extension] : []
  if (texture || (shader?.glsl && take(userShaders).readsUv(shader.glsl))) extensions.push(uvs)
  if (surface.picture) extensions.push(take(extras).picture)
  else {
    if (texture) extensions.push(texture.webglMaps(surface))
    if (surface.alphaTest > 0) extensions.push(take(extras).cutOut)
    if (emissiveMap || emissive[0] + emissive[1] + emissive[2] > 0) extensions.push(emission)
  }
  if (shader?.glsl) extensions.push(take(userShaders).userGlsl(item, shader))
  return extensions
}

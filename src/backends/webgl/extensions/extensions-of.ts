import type { DrawItem } from '../../../pipeline/draw-item.ts'
import type { Surface } from '../../../scene/surface.ts'
import type { Texture } from '../../../scene/texture.ts'
import { cornerColors } from './corner-colors.ts'
import { cutOut } from './cut-out.ts'
import { emission } from './emission.ts'
import type { Extension } from './extension.ts'
import { picture } from './picture.ts'
import { readsUv, userGlsl } from './user-glsl.ts'
import { uvs } from './uvs.ts'

/** A texture carries the code that draws it, so that an app with none goes without. */
export interface WebglTexture extends Texture {
  webglMaps(surface: Surface): Extension
}

/** The extensions that a mesh's faces need, in the order in which they work on a pixel. */
export function extensionsOf(item: DrawItem): Extension[] {
  const { surface } = item
  const { shader, map, emissiveMap, emissive } = surface
  if (shader?.fragment && !shader.glsl) return [cornerColors(item)]
  const texture = (map ?? emissiveMap) as WebglTexture | null
  const glows = emissiveMap !== null || emissive[0] + emissive[1] + emissive[2] > 0
  const own = surface.picture
    ? [picture]
    : [texture?.webglMaps(surface), surface.alphaTest > 0 && cutOut, glows && emission]
  return [(texture || readsUv(shader?.glsl)) && uvs, ...own, shader?.glsl && userGlsl(item, shader)].filter(
    (extension): extension is Extension => Boolean(extension),
  )
}

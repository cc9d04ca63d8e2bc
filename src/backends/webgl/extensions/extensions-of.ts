import type { DrawItem } from '../../../pipeline/draw-item.ts'
import { cornerColors } from './corner-colors.ts'
import type { Extension } from './extension.ts'
import { picture } from './picture.ts'
import { userGlsl } from './user-glsl.ts'

/** The extensions that a mesh's faces need, in the order in which they work on a pixel. */
export function extensionsOf(item: DrawItem): Extension[] {
  const { surface } = item
  const { shader } = surface
  if (shader?.fragment && !shader.glsl) return [cornerColors(item)]
  const extensions = surface.picture ? [picture] : []
  if (shader?.glsl) extensions.push(userGlsl(item, shader))
  return extensions
}

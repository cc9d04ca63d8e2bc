import '../src/color/rare-syntaxes.ts'
import '../src/geometry/cut-ears.ts'

export type { AnimationClip, AnimationPlayer, AnimationTarget, PlayOptions, Rig } from '../src/loaders/animation.ts'
export { loadModel } from '../src/loaders/load-model.ts'
export type { LoadedModel, LoadModelOptions, ModelPart, ModelSource } from '../src/loaders/model.ts'
export { loadTexture, type LoadTextureOptions, type TextureSource } from '../src/loaders/load-texture.ts'
export { svgOutline, type SvgOutlineOptions } from '../src/loaders/svg/svg-outline.ts'

import type { GeometryBuffers } from '../../../geometry/buffers.ts'
import type { DrawItem } from '../../../pipeline/draw-item.ts'
import type { Frame } from '../../../pipeline/frame.ts'
import type { Program } from '../gpu/program.ts'
import type { Resources } from '../gpu/resources.ts'
import type { Part } from '../part.ts'
import type { Shader } from '../shaders/shader.ts'
import type { Stream } from '../streams.ts'

/** Something that changes the colour of faces, with all the code that it takes. One serves one batch. */
export interface Extension {
  readonly shader: Shader
  readonly streams?: Stream[]
  /** Whether it gives a flat face one colour, so that such a face can still be lit at its corners, not at each pixel. */
  readonly perFace?: boolean
  /** Whether faces go without lighting. */
  readonly unlit?: boolean
  /** Whether a pixel may come out less opaque than its material and geometry are, so that faces must be sorted and blended. */
  readonly altersAlpha?: boolean
  /** Whether it turns the alpha of geometry and textures into the share of a pixel that is covered, which needs no sorting. */
  readonly cutsOut?: boolean
  /** See `Recipe`. */
  readonly userCode?: string
  /** Runs before anything of the frame is drawn, once for each batch. It may draw into a framebuffer of its own. */
  prepare?(item: DrawItem, frame: Frame, resources: Resources): void
  /** Sets its uniforms and samplers before each call. The program is in use. */
  bind?(item: DrawItem, frame: Frame, resources: Resources, program: Program): void
}

/** Poses faces in the vertex stage, from attributes that never change. What it does not suit is posed on the CPU. */
export interface Posing extends Pick<Extension, 'shader' | 'bind'> {
  suits(part: Part, frame: Frame): boolean
  /** Takes the place of the part's `attributes`. */
  streamsOf(part: Pick<Part, 'attributes'>): Stream[]
  /** The geometry that those describe. */
  restOf(item: DrawItem): GeometryBuffers
}

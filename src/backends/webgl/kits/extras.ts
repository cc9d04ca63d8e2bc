import { BlendOrder } from '../blend-order.ts'
import { rankDecals } from '../decals.ts'
import { cutOut } from '../extensions/cut-out.ts'
import { picture } from '../extensions/picture.ts'
import { ChunkyTarget } from '../gpu/chunky-target.ts'
import { vastFaces } from '../shaders/vast-faces.ts'
import { setStrokes, strokeShadersOf } from '../strokes.ts'

/** For meshes that overlap or blend, lines, points, pictures, cut-outs, chunky pixels and vast faces. */
export const extras = { rankDecals, BlendOrder, strokeShadersOf, setStrokes, picture, cutOut, ChunkyTarget, vastFaces }

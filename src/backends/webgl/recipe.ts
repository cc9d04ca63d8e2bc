import { EDGES, FACES, POINTS } from './elements.ts'
import { take } from './kits/kits.ts'
import { altersAlpha, type Part } from './part.ts'
import { camera } from './shaders/camera.ts'
import { common } from './shaders/common.ts'
import { faces } from './shaders/faces.ts'
import { fog } from './shaders/fog.ts'
import { indexedFaces } from './shaders/indexed-faces.ts'
import { FEW_LIGHTS, lighting } from './shaders/lighting.ts'
import { mesh } from './shaders/mesh.ts'
import { pixel } from './shaders/pixel.ts'
import { pulledFaces } from './shaders/pulled-faces.ts'
import { pulling } from './shaders/pulling.ts'
import type { Recipe, Shader } from './shaders/shader.ts'
import { edges, facePlanes, lines, triangles, type Stream } from './streams.ts'
import type { Conditions } from './technique.ts'

/** Lists the shaders, switches and streams of the program that draws a part. */
export function recipeFor(part: Part, conditions: Conditions): Recipe {
  const { kind, extensions, lit } = part
  const { surface, buffers } = part.batch.item
  const { pulled, lights, posing } = conditions
  const polygons =
    pulled && (kind === FACES || part.outlines) && buffers.topology.faceStarts.some((start, face) => start !== face)
  return {
    shaders: [common, camera, fog, mesh, ...(pulled ? [pulling] : []), ...shadersOf(part, conditions)],
    streams: pulled ? pulledStreamsOf(part, polygons) : (posing?.streamsOf(part) ?? part.attributes),
    userCode: extensions.map(({ userCode }) => userCode).join(''),
    switches: {
      PULLED: pulled,
      SORTED: conditions.sorted,
      VAST: conditions.vast,
      HAIRLINES: conditions.hairlines,
      // Whether some faces are more than one triangle.
      POLYGONS: polygons,
      // Whether only a pixel can tell which side of its face is seen.
      EITHER_SIDE: kind === FACES && !pulled && surface.side !== 'front',
      PER_PIXEL: part.perPixel || posing !== null,
      SMOOTH: part.smooth,
      ALPHA_VARIES: extensions.some(altersAlpha),
      BY_COVERAGE: part.byCoverage,
      TINTS: part.tints !== null,
      VERTEX_COLORS: part.vertexColors !== null,
      OUTLINES: part.outlines,
      STROKE_COLOR: part.hasStrokeColor,
      RINGS: kind === POINTS && surface.points === 'outlined',
      LIT: lit,
      LIGHTS: lights,
      MANY_LIGHTS: lights > FEW_LIGHTS,
      PHONG: lit && surface.shading === 'phong',
      RIM: lit && surface.rim !== null,
      HSL: lit && surface.shading === 'hsl',
      RAMP: lit && surface.ramp !== null,
    },
  }
}

function shadersOf({ kind, extensions, batch: { kits } }: Part, { pulled, vast, posing }: Conditions): Shader[] {
  if (kind !== FACES) return [pixel, ...take(kits.extras).strokeShadersOf(kind, pulled)]
  const added = (posing ? [posing, ...extensions] : extensions).map(({ shader }) => shader)
  return [
    ...added,
    lighting,
    pixel,
    faces,
    ...(vast ? [take(kits.extras).vastFaces] : []),
    pulled ? pulledFaces : indexedFaces,
  ]
}

/** A triangle's plane follows from its corners, so only polygons have theirs uploaded. */
function pulledStreamsOf({ kind, attributes, outlines }: Part, polygons: boolean): Stream[] {
  const streams = attributes.filter((stream) => !facePlanes.includes(stream))
  if (polygons) streams.push(...facePlanes)
  if (kind === FACES || (outlines && !polygons)) streams.push(triangles)
  if (kind !== FACES && kind !== POINTS) streams.push(kind === EDGES ? edges : lines)
  return streams
}

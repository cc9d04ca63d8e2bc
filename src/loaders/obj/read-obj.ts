import { describeValue } from '../../errors/lambent-error.ts'
import { createBuffers, type GeometryBuffers } from '../../geometry/buffers.ts'
import { Geometry } from '../../geometry/geometry.ts'
import { triangleTopology } from '../../geometry/topology.ts'
import { Material } from '../../scene/material.ts'
import { cutPolygons } from '../mesh/cut-polygons.ts'
import { normalsDiffer, toUnitNormals } from '../mesh/given-normals.ts'
import { PLAIN_GREY } from '../mesh/plain-grey.ts'
import { gather, VertexPicker } from '../mesh/vertex-picker.ts'
import type { ModelFile } from '../model-file.ts'
import type { ModelPart } from '../model.ts'
import { Scanner } from '../text/scanner.ts'
import { readColorMap } from './color-map.ts'
import { ObjParser, type Batch } from './obj-parser.ts'
import { unwrapFaces } from './obj-uvs.ts'
import type { ObjVertices } from './obj-vertices.ts'
import { readLibraries } from './read-mtl.ts'
import { sideOf } from './side-of.ts'

/** What decides a batch's normals: the file's own, its smoothing groups, or each face alone. */
type Smoothing = 'normals' | 'groups' | 'flat'

/** One part for each pair of a group or object and a material. */
export async function readObj(file: ModelFile, bytes: Uint8Array): Promise<ModelPart[]> {
  const { vertices, batches, libraries } = new ObjParser(new Scanner(file, bytes)).parse()
  const { materials, isComplete } = await readLibraries(file, libraries)
  const picker = new VertexPicker(vertices.count)
  const built = [...batches.values()].map((batch) => {
    const smoothing = batch.kind === 'face' ? chooseSmoothing(batch, vertices) : 'flat'
    if (batch.material && isComplete && !materials.has(batch.material)) {
      file.warn(`The material ${describeValue(batch.material)} is not defined, so it is drawn grey.`)
    }
    const buffers = buildBuffers(batch, smoothing, vertices, picker)
    const { options: look, colorMap } = materials.get(batch.material) ?? {}
    if (colorMap && batch.kind === 'face' && !buffers.unwrap) {
      file.warn(`The texture ${describeValue(colorMap.name)} was skipped on faces that have no texture coordinates.`)
    }
    return { name: batch.name, buffers, smooth: smoothing !== 'flat', look, colorMap: buffers.unwrap && colorMap }
  })
  const maps = await Promise.all(built.map(({ colorMap }) => colorMap && readColorMap(file, colorMap)))
  // Through a clear part the inside of the others shows, so the opaque ones have to be closed by themselves.
  const side = sideOf(built.filter(({ look }) => (look?.opacity ?? 1) === 1).map(({ buffers }) => buffers))
  return built.map(({ name, buffers, smooth, look }, index) => ({
    name,
    geometry: new Geometry(buffers),
    material: new Material({
      ...look,
      color: look?.color ?? (buffers.vertexColors || maps[index] ? [1, 1, 1] : PLAIN_GREY),
      map: maps[index] ?? undefined,
      side: (look?.opacity ?? 1) === 1 ? side : 'double',
      smooth,
    }),
  }))
}

function chooseSmoothing({ normals, sizes, groups }: Batch, vertices: ObjVertices): Smoothing {
  let isCurved = false
  let isComplete = true
  for (let face = 0, at = 0; face < sizes.length; face++) {
    for (const first = normals.items[at], end = at + sizes.items[face]; at < end; at++) {
      const normal = normals.items[at]
      if (normal < 0 || normal >= vertices.normalCount) isComplete = false
      else if (!isCurved && first >= 0) isCurved = normalsDiffer(vertices.normals.items, first, normal)
    }
  }
  if (isComplete) return isCurved ? 'normals' : 'flat'
  return groups.items.some(Boolean) ? 'groups' : 'flat'
}

function buildBuffers(
  batch: Batch,
  smoothing: Smoothing,
  vertices: ObjVertices,
  picker: VertexPicker,
): GeometryBuffers {
  const corners = pickCorners(batch, smoothing, picker)
  const positions = gather(vertices.positions.items, 3, picker.sources)
  const topology =
    batch.kind === 'face'
      ? cutPolygons(positions, corners, batch.sizes)
      : triangleTopology(new Uint32Array(0), batch.kind === 'line' ? toSegments(corners, batch) : undefined)
  return createBuffers(positions, topology, {
    normals: smoothing === 'normals' ? toUnitNormals(gather(vertices.normals.items, 3, picker.variants)) : null,
    unwrap:
      batch.kind === 'face' && batch.uvs.length && vertices.uvs.length
        ? unwrapFaces(corners, batch, vertices.uvs)
        : null,
    vertexColors: vertices.colors.length ? gather(vertices.colors.items, 4, picker.sources) : null,
  })
}

/** Faces share a vertex only where they share its normal too, which is what keeps an edge sharp. */
function pickCorners({ vertices, normals, sizes, groups }: Batch, smoothing: Smoothing, picker: VertexPicker) {
  const corners = new Uint32Array(vertices.length)
  picker.reset()
  if (smoothing === 'groups') {
    for (let face = 0, at = 0; face < sizes.length; face++) {
      const group = groups.items[face] || ~face
      for (const end = at + sizes.items[face]; at < end; at++) corners[at] = picker.pick(vertices.items[at], group)
    }
  } else {
    const byNormal = smoothing === 'normals'
    for (let at = 0; at < corners.length; at++) {
      corners[at] = picker.pick(vertices.items[at], byNormal ? normals.items[at] : 0)
    }
  }
  return corners
}

function toSegments(corners: Uint32Array, { sizes }: Batch): Uint32Array {
  const segments = new Uint32Array((corners.length - sizes.length) * 2)
  for (let line = 0, at = 0, out = 0; line < sizes.length; line++, at++) {
    for (const last = at + sizes.items[line] - 1; at < last; at++) {
      segments[out++] = corners[at]
      segments[out++] = corners[at + 1]
    }
  }
  return segments
}

import { color, isPageColor, toRgba, type Color } from '../color/color.ts'
import { checkThat, nonNegative, triple } from '../errors/checks.ts'
import { invalidProp, isList } from '../errors/lambent-error.ts'
import { createBuffers, type GeometryBuffers, type GeometryColors, type PageColor } from './buffers.ts'
import { checkGeometrySize } from './limits.ts'
import { storeUnit } from './normals.ts'
import { triangleTopology, type Topology } from './topology.ts'
import { countTriangles, ringsOf, triangulate, type Face } from './triangulate.ts'

type Rows = readonly ArrayLike<number>[] | ArrayLike<number>

/** One colour an item, or a flat `Float32Array` of RGB or RGBA in 0–1. */
export type ColorList = readonly Color[] | Float32Array

export interface GeometryData {
  /** Positions, as `[x, y, z]` triples or one flat array. Default: none. */
  vertices?: Rows
  /** Polygons as lists of vertex indices, counter-clockwise from the front. A flat array is read as triangles. Default: none. */
  faces?: readonly Face[] | ArrayLike<number>
  /** Pairs of vertex indices, or one flat array of them. A longer list is a polyline. Default: none. */
  lines?: Rows
  /** One normal a vertex, for `smooth` materials. Default: computed from the faces. */
  normals?: Rows
  /** One `[u, v]` a vertex, or one flat array, from an image's bottom left. Default: the image lies on each side of the bounds. */
  uvs?: Rows
  /** Radians. Computed normals keep an edge sharp where its faces meet at more than this. Default: π, never. */
  creaseAngle?: number
  /** One colour a face, multiplied with the material's. Default: none. */
  faceColors?: ColorList
  /** One colour a vertex, blended across faces and multiplied with the material's. Default: none. */
  vertexColors?: ColorList
  /** One colour for each entry of `lines`, multiplied with the material's. Default: none. */
  lineColors?: ColorList
}

const ELEMENT = 'geometry'
const list = checkThat<ArrayLike<unknown>>(isList, 'an array')
const isFlat = (rows: ArrayLike<unknown>) => typeof rows[0] === 'number' || ArrayBuffer.isView(rows)

/** Checks a user's lists and copies them into typed arrays. */
export function readGeometry(data: GeometryData): GeometryBuffers {
  const positions = readTriples('vertices', data.vertices ?? [])
  const vertexCount = positions.length / 3
  const { lines, owners, lineCount } = readLines(data.lines ?? [], vertexCount)
  const topology = readFaces(data.faces ?? [], positions, lines)
  const pageColors: PageColor[] = []
  return createBuffers(positions, topology, {
    normals: data.normals && readNormals(data.normals, vertexCount),
    uvs: data.uvs && readUvs(data.uvs, vertexCount),
    creaseAngle: nonNegative(ELEMENT, 'creaseAngle', data.creaseAngle ?? Math.PI),
    faceColors: readColors('faceColors', data, topology.faceStarts.length - 1, pageColors),
    vertexColors: readColors('vertexColors', data, vertexCount, pageColors),
    lineColors: readColors('lineColors', data, lineCount, pageColors, owners),
    pageColors,
  })
}

function readTriples(prop: string, value: unknown): Float32Array {
  const rows = list(ELEMENT, prop, value)
  const flat = isFlat(rows)
  if (flat && rows.length % 3) throw invalidProp(ELEMENT, prop, rows, `three numbers a vertex (${rows.length} given)`)
  const count = flat ? rows.length / 3 : rows.length
  checkGeometrySize(ELEMENT, prop, rows, count, 'vertices')
  const numbers = new Float32Array(count * 3)
  for (let i = 0; i < numbers.length; i++) {
    const row = flat ? rows : rows[Math.floor(i / 3)]
    if (!flat && (!isList(row) || row.length !== 3)) triple(ELEMENT, `${prop}[${i / 3}]`, row)
    const number = (row as ArrayLike<unknown>)[flat ? i : i % 3]
    numbers[i] = typeof number === 'number' ? number : NaN
    if (!Number.isFinite(numbers[i])) {
      const at = flat ? i : Math.floor(i / 3)
      throw invalidProp(ELEMENT, `${prop}[${at}]`, rows[at], 'finite numbers below 1e38')
    }
  }
  return numbers
}

function readNormals(value: unknown, vertexCount: number): Float32Array {
  const normals = readTriples('normals', value)
  if (normals.length !== vertexCount * 3) {
    throw invalidProp(ELEMENT, 'normals', value, `one for each of the ${vertexCount} vertices`)
  }
  for (let i = 0; i < normals.length; i += 3) storeUnit(normals, i, normals[i], normals[i + 1], normals[i + 2])
  return normals
}

function readUvs(value: unknown, vertexCount: number): Float32Array {
  const rows = list(ELEMENT, 'uvs', value)
  const flat = isFlat(rows)
  if (rows.length !== vertexCount * (flat ? 2 : 1)) {
    throw invalidProp(ELEMENT, 'uvs', value, `one [u, v] for each of the ${vertexCount} vertices`)
  }
  return new Float32Array(vertexCount * 2).map((_, i) => {
    const at = flat ? i : i >> 1
    const row = rows[at]
    const number = flat ? row : isList(row) && row.length === 2 && row[i & 1]
    if (typeof number === 'number' && Math.abs(number) < 1e38) return number
    throw invalidProp(ELEMENT, `uvs[${at}]`, row, 'two finite numbers a vertex, [u, v]')
  })
}

/** Checks the indices of entry `entry` of `prop`, or of the whole of a flat list if `entry` is -1. */
function checkIndices(prop: string, entry: number, indices: unknown, fewest: number, vertexCount: number): void {
  if (!isList(indices) || (entry < 0 ? indices.length % fewest : indices.length < fewest)) {
    const fix = entry < 0 ? `${fewest} indices an entry` : `a list of ${fewest} or more vertex indices`
    throw invalidProp(ELEMENT, entry < 0 ? prop : `${prop}[${entry}]`, indices, fix)
  }
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i]
    if (typeof index === 'number' && index >>> 0 === index && index < vertexCount) continue
    const fix = vertexCount
      ? `whole indices from 0 to ${vertexCount - 1}, not ${String(index)}: there are ${vertexCount} vertices`
      : 'it with vertices={[[x, y, z], …]}: there are none to index'
    throw invalidProp(ELEMENT, `${prop}[${entry < 0 ? i : entry}]`, entry < 0 ? index : indices, fix)
  }
}

function readFaces(value: unknown, positions: Float32Array, lines: Uint32Array): Topology {
  const rows = list(ELEMENT, 'faces', value)
  const vertexCount = positions.length / 3
  checkGeometrySize(ELEMENT, 'faces', rows, isFlat(rows) ? Math.floor(rows.length / 3) : rows.length)
  if (isFlat(rows)) {
    checkIndices('faces', -1, rows, 3, vertexCount)
    return triangleTopology(new Uint32Array(rows as ArrayLike<number>), lines)
  }
  const faces = rows as Face[]
  let triangleCount = 0
  for (let i = 0; i < faces.length; i++) {
    const face = faces[i]
    if (!isList(face) && Array.isArray(face?.holes)) {
      for (const ring of ringsOf(face)) checkIndices('faces', i, ring, 3, vertexCount)
    } else checkIndices('faces', i, face, 3, vertexCount)
    checkGeometrySize(ELEMENT, 'faces', rows, (triangleCount += countTriangles(face)))
  }
  return triangulate(positions, faces, lines)
}

/** `owners` names the entry that each segment comes from, where entries may be polylines. */
function readLines(value: unknown, vertexCount: number) {
  const rows = list(ELEMENT, 'lines', value)
  checkGeometrySize(ELEMENT, 'lines', rows, isFlat(rows) ? Math.floor(rows.length / 2) : rows.length, 'lines')
  if (isFlat(rows)) {
    checkIndices('lines', -1, rows, 2, vertexCount)
    return { lines: new Uint32Array(rows as ArrayLike<number>), lineCount: rows.length / 2 }
  }
  const ends: number[] = []
  const owners: number[] = []
  for (let entry = 0; entry < rows.length; entry++) {
    checkIndices('lines', entry, rows[entry], 2, vertexCount)
    const line = rows[entry] as ArrayLike<number>
    checkGeometrySize(ELEMENT, 'lines', rows, owners.length + line.length - 1, 'lines')
    for (let i = 1; i < line.length; i++) {
      ends.push(line[i - 1], line[i])
      owners.push(entry)
    }
  }
  return { lines: new Uint32Array(ends), owners, lineCount: rows.length }
}

function readColors(
  prop: keyof GeometryColors,
  data: GeometryData,
  count: number,
  pageColors: PageColor[],
  owners?: number[],
): Float32Array | null {
  if (!data[prop]) return null
  const given = list(ELEMENT, prop, data[prop])
  const channels = isFlat(given) ? (given.length === count * 4 ? 4 : 3) : 1
  if (given.length !== count * channels) {
    throw invalidProp(ELEMENT, prop, given, `one colour for each ${prop.slice(0, -6)}: there are ${count}`)
  }
  const colors = new Float32Array((owners?.length ?? count) * 4).fill(1)
  for (let index = 0; index < colors.length / 4; index++) {
    const entry = owners?.[index] ?? index
    if (channels === 1) {
      const checked = color(ELEMENT, `${prop}[${entry}]`, given[entry])
      if (isPageColor(checked)) pageColors.push({ list: prop, index, css: checked })
      else colors.set(toRgba(checked), index * 4)
      continue
    }
    for (let at = entry * channels, out = index * 4; at < (entry + 1) * channels; at++, out++) {
      colors[out] = given[at] as number
      if (!(colors[out] >= 0 && colors[out] <= 1)) {
        throw invalidProp(ELEMENT, `${prop}[${at}]`, given[at], 'a number from 0 to 1')
      }
    }
  }
  return colors
}

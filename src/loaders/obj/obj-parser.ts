import { GEOMETRY_LIMIT } from '../../geometry/limits.ts'
import { isControl, USE_A_KNOWN_FORMAT } from '../detect-format.ts'
import { CORNER_LIMIT, overLimit, PART_LIMIT } from '../limits.ts'
import { IntList } from '../mesh/lists.ts'
import { CUT_SHORT, keywordOf, type Scanner } from '../text/scanner.ts'
import { ObjVertices } from './obj-vertices.ts'

const [V, VN, VT, F, FO, L, P, O, G, S, USEMTL, MTLLIB, NEWMTL] = 'v vn vt f fo l p o g s usemtl mtllib newmtl'
  .split(' ')
  .map(keywordOf)
const SLASH = 47
const FEWEST_CORNERS = { face: 3, line: 2, point: 1 }
const MOST_UNKNOWN_NAMED = 8

type Kind = keyof typeof FEWEST_CORNERS

/** The faces, lines or points that share a name and a material. */
export class Batch {
  /** For each corner, an index into the file's vertices. */
  readonly vertices = new IntList()
  /** For each corner, an index into the file's normals, or -1. */
  readonly normals = new IntList()
  /** For each corner, an index into the file's texture coordinates, or -1. It ends at the last corner that has one. */
  readonly uvs = new IntList()
  /** For each element, its number of corners. */
  readonly sizes = new IntList()
  /** For each element, its smoothing group; 0 is off. */
  readonly groups = new IntList()

  constructor(
    readonly kind: Kind,
    readonly name: string,
    readonly material: string,
  ) {}
}

/** Reads an OBJ file's statements into lists. */
export class ObjParser {
  readonly vertices: ObjVertices
  readonly batches = new Map<string, Batch>()
  readonly libraries = new Set<string>()
  private readonly unknown = new Set<number>()
  private batch: Batch | null = null
  private object = ''
  private group = ''
  private material = ''
  private smoothingGroup = 0
  private readonly smoothingGroups = new Map([
    ['', 0],
    ['0', 0],
    ['off', 0],
  ])
  private primitiveCount = 0
  // A face may come before its vertices, so the highest index is checked at the end.
  private highestIndex = 0
  private highestIndexAt = 0

  constructor(private readonly scanner: Scanner) {
    this.vertices = new ObjVertices(scanner)
  }

  parse(): this {
    const { scanner, vertices } = this
    while (scanner.nextWord()) {
      const keyword = scanner.keyword()
      if (keyword === V) vertices.readPosition()
      else if (keyword === F || keyword === FO) this.readElement('face')
      else if (keyword === VN) vertices.readNormal()
      else if (keyword === VT) vertices.readUv()
      else this.readOther(keyword)
      scanner.skipStatement()
    }
    this.finish()
    return this
  }

  private readOther(keyword: number): void {
    const { scanner } = this
    if (keyword === L) return this.readElement('line')
    if (keyword === P) return this.readElement('point')
    if (keyword === S) return this.readSmoothingGroup()
    if (keyword === MTLLIB) return this.readLibraries()
    if (keyword === USEMTL) this.material = scanner.name()
    else if (keyword === G) this.group = scanner.name().replace(/^(default|\(null\))$/, '')
    else if (keyword === O) [this.object, this.group] = [scanner.name(), '']
    else return this.skipUnknown(keyword)
    this.batch = null
  }

  private readSmoothingGroup(): void {
    const { smoothingGroups } = this
    const name = this.scanner.name().toLowerCase()
    if (!smoothingGroups.has(name)) smoothingGroups.set(name, smoothingGroups.size)
    this.smoothingGroup = smoothingGroups.get(name) ?? 0
  }

  /** Spaces may separate names or belong to one, so a name ends only at ".mtl". */
  private readLibraries(): void {
    const names = this.scanner.name().replaceAll('"', '')
    for (const name of names.replace(/(\.mtl) /gi, '$1\n').split('\n')) if (name) this.libraries.add(name)
  }

  private skipUnknown(keyword: number): void {
    const { scanner, unknown } = this
    if (scanner.bytes.subarray(scanner.start, scanner.at).some(isControl)) {
      throw scanner.error(`it has binary data among its text, so it is damaged or no model. ${USE_A_KNOWN_FORMAT}`)
    }
    // Skipping a vertex, as in "v1 2 3", would shift every later index.
    if (/^"(v|vn|f)[-\d.,;]/i.test(scanner.quoteWord())) {
      throw scanner.error(`${scanner.quoteWord()} is no statement. Separate its words with spaces`)
    }
    if (unknown.has(keyword) || unknown.size === MOST_UNKNOWN_NAMED) return
    unknown.add(keyword)
    scanner.file.warn(`${scanner.quoteWord()} statements, first on ${scanner.line()}, were skipped.`)
  }

  private readElement(kind: Kind): void {
    const { scanner } = this
    const batch = this.batch?.kind === kind ? this.batch : this.openBatch(kind)
    let size = 0
    let firstFields = 0
    for (; scanner.hasWord(); size++) {
      const fields = this.readCorner(batch)
      firstFields ||= fields
      if (fields < firstFields && scanner.at === scanner.bytes.length) throw scanner.error(CUT_SHORT)
    }
    const fewest = FEWEST_CORNERS[kind]
    if (size < fewest) {
      const cause = `a ${kind} needs ${fewest} or more vertices, and this one has ${size}`
      throw scanner.error(scanner.at < scanner.bytes.length ? cause : CUT_SHORT)
    }
    if (size > CORNER_LIMIT && kind === 'face') throw scanner.error(overLimit(CORNER_LIMIT, 'corners in one face'))
    this.primitiveCount += size - fewest + 1
    if (this.primitiveCount > GEOMETRY_LIMIT) throw scanner.error(overLimit(GEOMETRY_LIMIT, 'triangles and lines'))
    batch.sizes.push(size)
    batch.groups.push(this.smoothingGroup)
  }

  /** Reads `v`, `v/vt`, `v//vn` or `v/vt/vn`. Returns the position of the last index that it has: 1, 2 or 3. */
  private readCorner(batch: Batch): number {
    const { scanner, vertices } = this
    const { bytes } = scanner
    const written = scanner.integer()
    let fields = 1
    let uv = 0
    let normal = 0
    if (bytes[scanner.at] === SLASH) {
      scanner.at++
      if ((uv = scanner.integer())) fields = 2
      if (bytes[scanner.at] === SLASH) {
        scanner.at++
        if ((normal = scanner.integer())) fields = 3
      }
    }
    const index = written < 0 ? vertices.count + written + 1 : written
    if (index < 1 || !scanner.endsNumber(scanner.at)) {
      const rule = `indices count from 1, or back from -1, and ${vertices.count} vertices come before it`
      throw scanner.error(`${scanner.quoteWord()} names no vertex: ${rule}`)
    }
    if (index > this.highestIndex) {
      this.highestIndex = index
      this.highestIndexAt = scanner.start
    }
    if (uv) {
      while (batch.uvs.length < batch.vertices.length) batch.uvs.push(-1)
      batch.uvs.push(uv < 0 ? vertices.uvs.length / 2 + uv : uv - 1)
    }
    batch.vertices.push(index - 1)
    batch.normals.push(normal < 0 ? vertices.normalCount + normal : normal - 1)
    return fields
  }

  private openBatch(kind: Kind): Batch {
    const name = this.group || this.object
    const key = [kind, this.object, name, this.material].join('\n')
    let batch = this.batches.get(key)
    if (!batch) this.batches.set(key, (batch = new Batch(kind, name, this.material)))
    if (this.batches.size > PART_LIMIT) throw this.scanner.error(overLimit(PART_LIMIT, 'parts'))
    return (this.batch = batch)
  }

  private finish(): void {
    const { scanner, highestIndex } = this
    const { count } = this.vertices
    if (highestIndex > count) {
      throw scanner.error(`it names vertex ${highestIndex}, but the file has ${count}`, this.highestIndexAt)
    }
    if (!count) {
      const cause = this.unknown.has(NEWMTL) ? 'it is an MTL library, not the model' : 'it is text with no vertices'
      throw scanner.error(`${cause}. ${USE_A_KNOWN_FORMAT}`, 0)
    }
    this.vertices.finish()
    if (this.batches.size) return
    if (this.vertices.uvs.length) scanner.file.warn('There are texture coordinates but no faces: is it truncated?')
    const cloud = this.openBatch('point')
    for (let vertex = 0; vertex < count; vertex++) cloud.vertices.push(vertex)
  }
}

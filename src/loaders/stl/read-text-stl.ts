import { overLimit, PART_LIMIT } from '../limits.ts'
import { FloatList } from '../mesh/lists.ts'
import type { ModelFile } from '../model-file.ts'
import type { ModelPart } from '../model.ts'
import { keywordOf, Scanner } from '../text/scanner.ts'
import { createStlPart } from './stl-part.ts'

const SOLID = keywordOf('solid')
const FACET = keywordOf('facet')
const NORMAL = keywordOf('normal')
const OUTER = keywordOf('outer')
const LOOP = keywordOf('loop')
const VERTEX = keywordOf('vertex')
const END = keywordOf('end')
const END_LOOP = keywordOf('endloop')
const END_FACET = keywordOf('endfacet')
const END_SOLID = keywordOf('endsolid')
const COLOR = keywordOf('color')

/** One part for each solid. The limit on bytes is met long before the one on triangles. */
export function readTextStl(file: ModelFile, bytes: Uint8Array): ModelPart[] {
  const scanner = new Scanner(file, bytes)
  const positions = new FloatList()
  const parts: ModelPart[] = []
  for (let isFirst = true; scanner.nextWord(); isFirst = false) {
    const word = scanner.keyword()
    if (word === FACET) scanner.at = scanner.start
    else if (word !== SOLID && !isFirst) {
      file.warn(`What follows the last solid, from ${scanner.line()}, was skipped.`)
      break
    }
    const name = word === FACET ? '' : readName(scanner)
    positions.length = 0
    readSolid(scanner, positions)
    if (positions.length) parts.push(createStlPart(name, positions.items.slice(0, positions.length)))
    if (parts.length > PART_LIMIT) throw scanner.error(overLimit(PART_LIMIT, 'parts'))
  }
  return parts
}

/** A name takes the rest of its line, unless the first facet is on that line too. */
function readName(scanner: Scanner): string {
  const { file, bytes, at: nameAt } = scanner
  for (let previous = 0, previousAt = 0; scanner.hasWord(); previousAt = scanner.start) {
    const word = scanner.keyword()
    if (previous === FACET && word === NORMAL) {
      scanner.at = previousAt
      return new Scanner(file, bytes.subarray(nameAt, previousAt)).name()
    }
    previous = word
  }
  scanner.at = nameAt
  return scanner.name()
}

function readSolid(scanner: Scanner, positions: FloatList): void {
  for (let word; (word = readKeyword(scanner)) !== END_SOLID;) {
    if (word === FACET) readFacet(scanner, positions)
    else if (word === COLOR) scanner.skipLine()
    else throw unexpected(scanner, '"facet" or "endsolid"')
  }
  scanner.skipLine()
}

function readFacet(scanner: Scanner, positions: FloatList): void {
  // The normal is passed over unread: exporters write anything there, "nan" and "-1.#IND" included.
  let word = readKeyword(scanner)
  for (let skipped = 0; word !== OUTER && word !== VERTEX && skipped < 4; skipped++) word = readKeyword(scanner)
  if (word === OUTER) word = readKeyword(scanner)
  if (word === LOOP) word = readKeyword(scanner)
  for (let corner = 0; corner < 3; corner++, word = readKeyword(scanner)) {
    if (word !== VERTEX) throw unexpected(scanner, 'one of a facet\'s three "vertex" lines')
    for (let axis = 0; axis < 3; axis++) {
      scanner.number()
      positions.push(scanner.value)
    }
  }
  if (word !== END_LOOP) throw unexpected(scanner, '"endloop"')
  if (readKeyword(scanner) !== END_FACET) throw unexpected(scanner, '"endfacet"')
}

function readKeyword(scanner: Scanner): number {
  if (!scanner.nextWord()) throw truncated(scanner)
  const word = scanner.keyword()
  if (word !== END || !scanner.hasWord()) return word
  const closed = scanner.keyword()
  return closed === LOOP ? END_LOOP : closed === FACET ? END_FACET : closed === SOLID ? END_SOLID : END
}

const truncated = (scanner: Scanner) => scanner.error('the file ends before "endsolid", so it is truncated')

const unexpected = (scanner: Scanner, expected: string) =>
  scanner.at < scanner.bytes.length
    ? scanner.error(`${scanner.quoteWord()} stands where ${expected} should`)
    : truncated(scanner)

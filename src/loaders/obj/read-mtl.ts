import { describeValue, LambentError } from '../../errors/lambent-error.ts'
import { clamp } from '../../geometry/vector.ts'
import type { MaterialOptions } from '../../scene/material.ts'
import type { ModelFile } from '../model-file.ts'
import { reasonOf } from '../source/read-source.ts'
import { toUtf8 } from '../text/encoding.ts'
import { keywordOf, Scanner } from '../text/scanner.ts'
import { parseColorMap, type ColorMap } from './color-map.ts'

const [NEWMTL, KD, KS, NS, D, TR, ILLUM, MAP_KD, HALO] = 'newmtl kd ks ns d tr illum map_kd -halo'
  .split(' ')
  .map(keywordOf)
const TEXTURE = /^"(map_\w+|bump|disp|decal|refl|norm)"$/i
const MOST_FAULTS = 10
/** Up to here a colour is taken to be over-bright, and beyond it to be in 0–255. */
const BRIGHTEST = 10

interface Statements {
  diffuse?: number[]
  specular?: number[]
  shininess?: number
  dissolve?: number
  transparency?: number
  illumination?: number
  colorMap?: ColorMap
}

/** The materials of every library that can be read. Nothing that is wrong with one stops the model. */
export async function readLibraries(file: ModelFile, names: Set<string>) {
  const materials = new Map<string, { options: MaterialOptions; colorMap?: ColorMap }>()
  let isComplete = true
  for (const name of names) {
    const library = await file.readSideFile(name, ['.mtl'])
    if ('missing' in library) {
      file.warn(`The material library ${describeValue(name)} is missing: ${library.missing}.`)
      isComplete = false
      continue
    }
    for (const [material, statements] of parseLibrary(new Scanner(file, toUtf8(library.bytes)), name)) {
      if (materials.has(material)) continue
      materials.set(material, { options: toOptions(file, material, statements), colorMap: statements.colorMap })
    }
  }
  return { materials, isComplete }
}

function parseLibrary(scanner: Scanner, library: string): Map<string, Statements> {
  const { file } = scanner
  const materials = new Map<string, Statements>()
  let current: Statements = {}
  for (let faults = 0; faults < MOST_FAULTS && scanner.nextWord(); scanner.skipStatement()) {
    const keyword = scanner.keyword()
    try {
      if (keyword === NEWMTL) materials.set(scanner.name(), (current = {}))
      else if (keyword === MAP_KD) current.colorMap = parseColorMap(scanner.name(), library)
      else readStatement(scanner, keyword, current)
    } catch (error) {
      if (!(error instanceof LambentError)) throw error
      const fault = reasonOf(error).replace(`cannot load ${file.name}, `, '')
      const skipped = ++faults < MOST_FAULTS ? 'A statement' : 'The rest'
      file.warn(`${skipped} of ${describeValue(library)} was skipped, at ${fault}.`)
    }
  }
  return materials
}

function readStatement(scanner: Scanner, keyword: number, material: Statements): void {
  if (keyword === KD) material.diffuse = readColor(scanner)
  else if (keyword === KS) material.specular = readColor(scanner)
  else if (keyword === NS) material.shininess = readNumber(scanner)
  else if (keyword === TR) material.transparency = readNumber(scanner)
  else if (keyword === ILLUM) material.illumination = readNumber(scanner)
  else if (keyword === D) {
    if (scanner.hasWord() && scanner.keyword() !== HALO) scanner.at = scanner.start
    material.dissolve = readNumber(scanner)
  } else if (TEXTURE.test(scanner.quoteWord())) {
    scanner.file.warn(`The texture ${describeValue(scanner.name())} was skipped: only map_Kd is drawn.`)
  }
}

function readNumber(scanner: Scanner): number {
  scanner.number()
  return scanner.value
}

/** One number stands for a grey. */
function readColor(scanner: Scanner): number[] {
  const red = readNumber(scanner)
  return scanner.hasWord() ? [red, readNumber(scanner), readNumber(scanner)] : [red, red, red]
}

/** Brings a statement's numbers to 0–1, and says so if they were not. */
function toFractions(file: ModelFile, material: string, keyword: string, values: number[]): number[] {
  if (values.every((value) => value >= 0 && value <= 1)) return values
  const areBytes = values.length === 3 && Math.max(...values) > BRIGHTEST
  const statement = `"${keyword} ${values.join(' ')}"`
  const reading = areBytes ? 'is read as 0–255' : 'is clamped'
  file.warn(`The material ${describeValue(material)} has ${statement}, which ${reading}. Write numbers from 0 to 1.`)
  return values.map((value) => clamp(areBytes ? value / 255 : value, 0, 1))
}

/** `Ka` is left out: exporters write black or white there whatever the colour, which would crush or bleach it. */
function toOptions(file: ModelFile, name: string, statements: Statements): MaterialOptions {
  const { shininess = 0, dissolve, transparency = 0, illumination = 2 } = statements
  const diffuse = statements.diffuse && toFractions(file, name, 'Kd', statements.diffuse)
  const specular = statements.specular && toFractions(file, name, 'Ks', statements.specular)
  let opacity =
    dissolve === undefined
      ? 1 - toFractions(file, name, 'Tr', [transparency])[0]
      : toFractions(file, name, 'd', [dissolve])[0]
  if (dissolve === undefined && transparency === 1) {
    file.warn(`The material ${describeValue(name)} has "Tr 1", which some exporters write for opaque. It is drawn so.`)
    opacity = 1
  }
  // Under a texture the colour is often left black.
  const color = statements.colorMap && !diffuse?.some(Boolean) ? undefined : diffuse
  const shines = illumination >= 2 && shininess > 1 && specular?.some(Boolean)
  return shines ? { color, opacity, shading: 'phong', specular, shininess } : { color, opacity }
}

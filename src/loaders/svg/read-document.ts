import { parseXml, type XmlElement } from '@rgrove/parse-xml'
import type { Rgba } from '../../color/color.ts'
import { LambentError } from '../../errors/lambent-error.ts'
import { spell } from '../limits.ts'
import { diagonalOf, pathDataOf, readLength, type Attributes } from './basic-shapes.ts'
import { readPathData } from './path-data.ts'
import type { Figure } from './regions.ts'
import { childrenOf, localName, readOpacity, Styles, type Warn } from './style.ts'
import { fitViewBox, IDENTITY, multiply, numbersIn, readTransform, type Matrix } from './transform.ts'

export interface PaintedFigure extends Figure {
  name: string
  color: Rgba
}

/** What an element takes from those around it. */
interface Scope {
  inherited: Attributes
  matrix: Matrix
  opacity: number
  viewport: number[]
  name?: string
  depth: number
}

const MOST_ELEMENTS = 20_000
const MOST_SEGMENTS = 200_000
const DEEPEST = 200
const INHERITED = /^(fill|stroke|color$|visibility$)/
const CONTAINERS = ['svg', 'g', 'a', 'switch']
const SKIPPED_ELEMENTS = ['text', 'image', 'foreignObject']
const SKIPPED_EFFECTS = ['clip-path', 'mask', 'filter', 'stroke-dasharray']

/** Every fill and stroke of an SVG file, in painting order. */
export function readDocument(text: string, warn: Warn): PaintedFigure[] {
  const root = parse(text)
  const styles = new Styles(root, warn)
  const figures: PaintedFigure[] = []
  const lineAt = lineFinder(text)
  let elements = 0
  let segments = 0

  function visit(element: XmlElement, outer: Scope, user?: Attributes): void {
    const tag = localName(element)
    const where = `the <${tag}> on line ${lineAt(element.start)}`
    if (++elements > MOST_ELEMENTS) throw tooMany(MOST_ELEMENTS, 'elements')
    if (outer.depth > DEEPEST) throw new LambentError(`${where} refers to itself, or lies over ${DEEPEST} levels deep.`)
    const own = styles.of(element)
    if (own.display === 'none') return
    if (SKIPPED_ELEMENTS.includes(tag)) warn(`<${tag}> is skipped. Convert it to paths.`)
    for (const effect of SKIPPED_EFFECTS) if ((own[effect] ?? 'none') !== 'none') warn(`${effect} is ignored.`)
    const scope: Scope = {
      inherited: {
        ...outer.inherited,
        ...Object.fromEntries(Object.entries(own).filter(([key]) => INHERITED.test(key))),
      },
      matrix: multiply(outer.matrix, readTransform(own.transform ?? '', where)),
      opacity: outer.opacity * readOpacity(own.opacity),
      viewport: outer.viewport,
      name: (element !== root && own.id) || outer.name,
      depth: outer.depth + 1,
    }
    if (element !== root && ['use', 'svg', 'symbol'].includes(tag)) enterViewport(scope, own, user)
    if (tag === 'use') {
      const target = styles.linkOf(element)
      if (target) visit(target, scope, own)
      else warn(`${where} points at nothing in this file.`)
    } else if (CONTAINERS.includes(tag) || (tag === 'symbol' && user)) {
      for (const child of childrenOf(element)) visit(child, scope)
    } else paint(pathDataOf(tag, own, scope.viewport), scope, tag, where)
  }

  function paint(data: string | undefined, scope: Scope, tag: string, where: string): void {
    const { inherited: style, matrix, name = tag } = scope
    if (!data || (style.visibility ?? 'visible') !== 'visible') return
    const subpaths = readPathData(data, `the path data of ${where}`)
    for (const subpath of subpaths) segments += subpath.segments.length
    if (segments > MOST_SEGMENTS) throw tooMany(MOST_SEGMENTS, 'path segments')
    const add = (kind: string, fallback: string, figure: Partial<Figure>) => {
      const [red, green, blue, alpha] = styles.paint(style[kind] ?? fallback, style.color) ?? [0, 0, 0, 0]
      const color: Rgba = [red, green, blue, alpha * scope.opacity * readOpacity(style[`${kind}-opacity`])]
      if (color[3]) figures.push({ name, color, subpaths, matrix, ...figure })
    }
    add('fill', 'black', { evenOdd: style['fill-rule'] === 'evenodd' })
    const width = readLength(style['stroke-width'], diagonalOf(scope.viewport)) ?? 1
    const miterLimit = readLength(style['stroke-miterlimit'], 1) ?? 4
    const stroke = { width, miterLimit, join: style['stroke-linejoin'], cap: style['stroke-linecap'] }
    if (width > 0) add('stroke', 'none', { stroke })
  }

  const { viewBox, width, height } = root.attributes
  const [, , w = readLength(width, 300) ?? 300, h = readLength(height, 150) ?? 150] = numbersIn(viewBox)
  visit(root, { inherited: {}, matrix: IDENTITY, opacity: 1, viewport: [w, h], depth: 0 })
  return figures
}

/** Moves to an element's `x` and `y`, and into its `viewBox`, whose size a `<use>` may set. */
function enterViewport(scope: Scope, own: Attributes, user?: Attributes): void {
  const { viewport } = scope
  const [x, y] = [own.x, own.y].map((text, axis) => readLength(text, viewport[axis]) ?? 0)
  scope.matrix = multiply(scope.matrix, [1, 0, 0, 1, x, y])
  const box = numbersIn(own.viewBox)
  if (!(box[2] > 0 && box[3] > 0)) return
  const [width, height] = ['width', 'height'].map(
    (key, axis) => readLength(user?.[key] ?? own[key], viewport[axis]) ?? viewport[axis],
  )
  scope.matrix = multiply(scope.matrix, fitViewBox(box, width, height, own.preserveAspectRatio))
  scope.viewport = box.slice(2)
}

function parse(text: string): XmlElement {
  let root: XmlElement | null
  try {
    // Some programs write entities of their own, and a template literal puts space before the declaration.
    const xml = text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\r\n]/g, ' '))
    root = parseXml(xml, { ignoreUndefinedEntities: true, includeOffsets: true }).root
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'It is nested too deeply' : (cause as Error).message.split('\n')[0]
    throw new LambentError(`the SVG is not well-formed. ${reason}.`, { cause })
  }
  if (root && localName(root) === 'svg') return root
  throw new LambentError(`expected an SVG file, but its root is <${root?.name}>.`)
}

/** Finds an offset's line by bisection, as every element is asked for. */
function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index)
  return (offset) => {
    let low = 0
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1
      if (ends[middle] < offset) low = middle + 1
      else high = middle
    }
    return low + 1
  }
}

const tooMany = (limit: number, what: string) =>
  new LambentError(`the SVG draws over ${spell(limit)} ${what}, which is the limit. Simplify it.`)
